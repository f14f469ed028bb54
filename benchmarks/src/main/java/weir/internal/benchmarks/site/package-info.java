/** The study that fits the by-product models of the water-chemistry plant to a site's measurements. */
@NullMarked
package weir.internal.benchmarks.site;

import org.jspecify.annotations.NullMarked;
