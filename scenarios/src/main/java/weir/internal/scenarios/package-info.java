/** Scenarios: what to simulate, read from files and checked against what the plants and controllers declare. */
@NullMarked
package weir.internal.scenarios;

import org.jspecify.annotations.NullMarked;
