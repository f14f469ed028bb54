package weir.internal.core.report;

import java.util.List;

/** @param rows each cell is text, a number or a {@link Cell}; numbers are rounded when shown, and NaN is left blank */
public record Table(String title, List<String> columns, List<List<Object>> rows) implements Element {}
