package weir.internal.scenarios.records.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.report.WarningSink;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;

/** The rows of one sheet of an xlsx workbook. Cells formatted as dates or times become ISO 8601 text. */
final class SheetRows implements Rows {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]{3,}\\]|[\\\\_*].|General");

    /** A cell beyond the last possible column, up to which the library would allocate every column. */
    private static final Pattern FAR_COLUMN = Pattern.compile("<c r=[\"'][A-Z]{4}");

    private final String name;
    private final byte[] bytes;
    private final String sheet;

    private SheetRows(String name, byte[] bytes, String sheet) {
        this.name = name;
        this.bytes = bytes;
        this.sheet = sheet;
    }

    /** The sheet asked for, or else the first that holds a table and not just notes. */
    static SheetRows of(String name, byte[] bytes, String wanted, WarningSink sink) {
        List<Sheet> sheets = reading(name, () -> {
            refuseExpansion(name, bytes);
            try (ReadableWorkbook book = open(bytes)) {
                return book.getSheets().toList();
            }
        });
        if (!wanted.isEmpty()) {
            List<String> names = sheets.stream().map(Sheet::getName).toList();
            return names.stream()
                    .filter(wanted::equalsIgnoreCase)
                    .findFirst()
                    .map(found -> new SheetRows(name, bytes, found))
                    .orElseThrow(() -> new BadInputException(name + ": there is no sheet " + CellText.quote(wanted)
                            + "; " + Formatting.suggest(wanted, names)));
        }
        Map<String, Long> values = new LinkedHashMap<>();
        sheets.stream()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .forEach(each -> values.put(each.getName(), new SheetRows(name, bytes, each.getName()).rowsOfValues()));
        long most = values.values().stream().max(Long::compare).orElse(0L);
        List<String> tables = values.keySet().stream()
                .filter(each -> most > 0 && values.getOrDefault(each, 0L) >= Math.min(most, 5))
                .toList();
        if (tables.isEmpty()) {
            throw new BadInputException(name + ": no sheet holds a table of numbers");
        }
        if (tables.size() > 1) {
            sink.warn(new Warning(
                    Code.DATA_LEFT_OUT,
                    name,
                    name + ": the sheets " + String.join(", ", tables)
                            + " all hold tables, and only the first was read; `sheet` chooses another"));
        }
        return new SheetRows(name, bytes, tables.get(0));
    }

    private long rowsOfValues() {
        return first(100).stream()
                .filter(row -> row.filled().filter(CellText::isValue).count() > 1)
                .count();
    }

    /** Unpacks and counts, since the sizes that an archive declares need not be true. */
    private static void refuseExpansion(String name, byte[] bytes) throws IOException {
        long allowed = Math.min(
                TableLimits.MAX_WORKBOOK_BYTES, 10_000_000 + (long) TableLimits.MAX_WORKBOOK_EXPANSION * bytes.length);
        long total = 0;
        long text = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                boolean held =
                        entry.getName().endsWith(".xml") && !entry.getName().contains("worksheets/");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        if (!held
                                && FAR_COLUMN
                                        .matcher(new String(buffer, 0, count, StandardCharsets.ISO_8859_1))
                                        .find()) {
                            throw new IOException("a cell lies beyond the last column of any sheet");
                        }
                        text += held ? count : 0;
                        if (Math.max(total, entry.getSize()) > allowed || text > TableLimits.MAX_WORKBOOK_TEXT_BYTES) {
                            throw new BadInputException(name + ": the workbook unpacks to more than the limit ("
                                    + TableLimits.MAX_WORKBOOK_EXPANSION + " times its size, "
                                    + TableLimits.MAX_WORKBOOK_BYTES / 1_000_000
                                    + " MB in all, " + TableLimits.MAX_WORKBOOK_TEXT_BYTES / 1_000_000
                                    + " MB of text); save the sheet as CSV");
                        }
                    }
                }
            }
        }
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    }

    /** The library reports damage with many kinds of exception. */
    private static <T> T reading(String name, Callable<T> step) {
        try {
            return step.call();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            throw new BadInputException(
                    name + ": the file is damaged, or is an archive but no xlsx workbook; save it again as xlsx or CSV",
                    e);
        }
    }

    @Override
    public String description() {
        return "xlsx workbook, sheet " + CellText.quote(sheet);
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        Map<String, String> formats = new HashMap<>();
        try (ReadableWorkbook book = reading(name, () -> open(bytes));
                var stream =
                        reading(name, () -> book.findSheet(sheet).orElseThrow().openStream())) {
            var rows = stream.iterator();
            while (reading(name, rows::hasNext)) {
                Row row = reading(name, () -> convert(rows.next(), formats));
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row convert(org.dhatim.fastexcel.reader.Row row, Map<String, String> formats) {
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        for (Cell cell : row) {
            if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
                cells.add(
                        cell == null
                                ? ""
                                : Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
                continue;
            }
            String codes = formats.computeIfAbsent(
                    Objects.toString(cell.getDataFormatString(), ""),
                    format -> LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT));
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            // Formats 27 to 36 and 50 to 58 are the built-in dates of East Asian editions.
            boolean date =
                    codes.contains("y") || codes.contains("d") || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            double serial = number.doubleValue();
            if ((date || codes.contains("h") || codes.contains("s")) && serial >= 0 && serial < 1e6) {
                LocalDateTime stamp = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
                cells.add(serial < 1 ? stamp.toLocalTime().toString() : stamp.toString());
            } else {
                numbers.set(cells.size());
                cells.add(number.toString());
            }
        }
        return new Row(row.getRowNum(), cells, numbers);
    }
}
