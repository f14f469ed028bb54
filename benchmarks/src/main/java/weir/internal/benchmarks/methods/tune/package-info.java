/** Tunes one loop: a step test, the rules, a search on the full plant, and a check on what the search did not see. */
@NullMarked
package weir.internal.benchmarks.methods.tune;

import org.jspecify.annotations.NullMarked;
