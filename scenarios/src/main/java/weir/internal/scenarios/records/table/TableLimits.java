package weir.internal.scenarios.records.table;

/** The largest tables that are read. Ten years of five-minute data are about a million rows and 60 MB. */
final class TableLimits {
    static final int MAX_COLUMNS = 5_000;
    static final int MAX_ROWS = 20_000_000;
    static final int MAX_LINE_BYTES = 1_000_000;

    /** A workbook is a zip archive. Real ones unpack to 5 to 20 times their size. */
    static final int MAX_WORKBOOK_EXPANSION = 200;

    static final long MAX_WORKBOOK_BYTES = 2_000_000_000;

    /** Of all but the sheets, which are streamed. The rest is held in memory. */
    static final long MAX_WORKBOOK_TEXT_BYTES = 100_000_000;

    private TableLimits() {}
}
