/** What plants, controllers and studies have to show, as plain data. Only {@code cli} knows how it is drawn. */
@NullMarked
package weir.internal.core.report;

import org.jspecify.annotations.NullMarked;
