/** The harness's executor on Apache Spark. */
@NullMarked
package weir.internal.cluster;

import org.jspecify.annotations.NullMarked;
