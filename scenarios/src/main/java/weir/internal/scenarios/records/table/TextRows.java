package weir.internal.scenarios.records.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;
import weir.internal.core.settings.BadInputException;

/** The rows of delimited text. */
final class TextRows implements Rows {
    private static final int SAMPLE_ROWS = 120;
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|\\[[^\\]]{0,30}\\]|\\([^)]{0,30}\\)|\\S+");
    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d.*|[AaPp][Mm]");

    private final String name;
    private final byte[] bytes;
    final Encoding encoding;
    final Delimiter delimiter;

    private TextRows(String name, byte[] bytes, Encoding encoding, Delimiter delimiter) {
        this.name = name;
        this.bytes = bytes;
        this.encoding = encoding;
        this.delimiter = delimiter;
    }

    /** Takes the delimiter that yields the most numbers and dates, which punctuation in a header cannot mislead. */
    static TextRows of(String name, byte[] bytes, TableOptions options) {
        Encoding encoding = Encoding.of(name, bytes, options.encoding());
        refuseLongLines(name, bytes);
        if (!options.delimiter().isEmpty()) {
            return new TextRows(
                    name, bytes, encoding, Delimiter.valueOf(options.delimiter().toUpperCase(Locale.ROOT)));
        }
        TextRows best = new TextRows(name, bytes, encoding, Delimiter.COMMA);
        CellCounts bestCounts = new CellCounts(0, Long.MAX_VALUE);
        for (Delimiter delimiter : Delimiter.values()) {
            TextRows rows = new TextRows(name, bytes, encoding, delimiter);
            CellCounts counts = rows.counts();
            // Spaces also occur inside cells, so they must do better on both counts.
            if (counts.values > bestCounts.values
                    && (delimiter != Delimiter.SPACES || counts.words < bestCounts.words)) {
                best = rows;
                bestCounts = counts;
            }
        }
        return best;
    }

    private record CellCounts(long values, long words) {}

    private CellCounts counts() {
        List<Row> rows = new ArrayList<>();
        try {
            scan(row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
        } catch (BadInputException e) {
            // Quotes fall in the wrong places under a wrong delimiter. Under the right one, reading reports it.
            if (rows.isEmpty()) {
                return new CellCounts(0, 0);
            }
        }
        List<String> cells = rows.stream()
                .skip(rows.size() / 2)
                .filter(row -> row.width() > 1)
                .flatMap(Row::filled)
                .toList();
        return new CellCounts(
                cells.stream().filter(CellText::isValue).count(),
                cells.stream().filter(CellText::isWord).count());
    }

    private static void refuseLongLines(String name, byte[] bytes) {
        int start = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '\n' || bytes[i] == '\r') {
                start = i;
            } else if (i - start > TableLimits.MAX_LINE_BYTES) {
                throw new BadInputException(
                        name + ": a line is longer than " + TableLimits.MAX_LINE_BYTES + " bytes, which is the limit");
            }
        }
    }

    @Override
    public String description() {
        return encoding.charset().name() + " text, separated by " + delimiter.plural;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        if (delimiter == Delimiter.SPACES) {
            scanWords(visitor);
        } else {
            scanCsv(visitor);
        }
    }

    private void scanCsv(Predicate<Row> visitor) {
        CsvFactory factory =
                CsvFactory.builder().enable(CsvReadFeature.TRIM_SPACES).build();
        CsvSchema schema = CsvSchema.emptySchema().withColumnSeparator(delimiter.character);
        ObjectReadContext context = new ObjectReadContext.Base() {
            @Override
            public CsvSchema getSchema() {
                return schema;
            }
        };
        int line = 1;
        int breaks = 0;
        List<String> cells = new ArrayList<>();
        try (JsonParser parser = factory.createParser(context, encoding.open(bytes))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    Row row = new Row(line, cells);
                    if (row.width() > 0 && !visitor.test(row)) {
                        return;
                    }
                    line += 1 + breaks;
                    breaks = 0;
                    cells.clear();
                } else if (token != JsonToken.START_ARRAY) {
                    String cell = parser.getString();
                    breaks += cell.indexOf('\n') < 0
                            ? 0
                            : (int) cell.chars().filter(c -> c == '\n').count();
                    cells.add(cell);
                }
            }
        } catch (JacksonException e) {
            throw new BadInputException(
                    name + ", line " + line + ", column " + (cells.size() + 1)
                            + ": a quotation mark opens the cell, and none closes it at its end",
                    e);
        }
    }

    private void scanWords(Predicate<Row> visitor) {
        try (BufferedReader reader = new BufferedReader(encoding.open(bytes))) {
            int line = 0;
            boolean clockHasColumn = false;
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                Row row = new Row(++line, words(text, clockHasColumn));
                clockHasColumn |= line <= SAMPLE_ROWS && namesDateAndTime(row);
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean namesDateAndTime(Row row) {
        String names = row.filled().map(CellText::key).collect(Collectors.joining(" "));
        return names.contains("date time") || names.contains("datum zeit") || names.contains("datum uhrzeit");
    }

    /** A time of day stays with its date, and a unit in brackets with its name. */
    private static List<String> words(String text, boolean clockHasColumn) {
        List<String> cells = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group(1) != null ? token.group(1) : token.group();
            String before = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
            boolean unit = isBracketed(word) && CellText.isWord(before) && !isBracketed(before);
            boolean clock = (word.length() == 2 || (!clockHasColumn && word.contains(":")))
                    && CLOCK.matcher(word).matches()
                    && CellText.isDateOrTime(before);
            if (unit || clock) {
                cells.set(cells.size() - 1, before + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells;
    }

    private static boolean isBracketed(String word) {
        return word.startsWith("[") || word.startsWith("(");
    }
}
