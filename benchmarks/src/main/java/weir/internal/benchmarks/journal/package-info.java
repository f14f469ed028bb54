/** The record of finished work that lets an interrupted study go on. */
@NullMarked
package weir.internal.benchmarks.journal;

import org.jspecify.annotations.NullMarked;
