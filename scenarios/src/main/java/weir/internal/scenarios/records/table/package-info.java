/** Tables in text files and workbooks: encoding, delimiter, header and numbers. It knows nothing of plants or dates. */
@NullMarked
package weir.internal.scenarios.records.table;

import org.jspecify.annotations.NullMarked;
