/** One run of a scenario: assembling it, taking it through the protocol, and scoring it. */
@NullMarked
package weir.internal.benchmarks.run;

import org.jspecify.annotations.NullMarked;
