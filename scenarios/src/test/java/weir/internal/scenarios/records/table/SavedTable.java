package weir.internal.scenarios.records.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A table with a row a day from 13 January 2024, saved in one of the ways that people save them. */
public record SavedTable(String text, Charset charset) {
    public byte[] bytes() {
        return text.getBytes(charset);
    }

    private static String any(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    public static SavedTable anyhow(SplittableRandom random, List<String> names, double[][] columns) {
        String delimiter = any(random, ",", ";", "\t", "|", "   ", ", ");
        boolean spaces = delimiter.equals("   ");
        String mark = any(random, ".", ",");
        String group = any(random, "", "", mark.equals(".") ? "," : ".", spaces ? "'" : "\u00a0");
        boolean quoteAll = random.nextInt(4) == 0;
        Function<Stream<String>, String> line = cells -> cells.map(
                        cell -> quoteAll || cell.contains(delimiter.substring(0, 1)) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(delimiter));
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                any(
                        random,
                        "yyyy-MM-dd",
                        "dd/MM/yyyy",
                        "M/d/yyyy",
                        "dd.MM.yyyy HH:mm",
                        "d-MMM-yy",
                        "MMM d, yyyy",
                        "yyyyMMdd",
                        "yyyy/MM/dd h:mm:ss a",
                        "yyyy-MM-dd'T'HH:mm"),
                Locale.ENGLISH);
        List<String> lines =
                new ArrayList<>(any(random, "", "Works 7 export\n", "Site: North\nExported 2024-05-01\n", "# logger 3")
                        .lines()
                        .toList());
        lines.add(line.apply(Stream.concat(Stream.of("Date"), names.stream())));
        for (int row = 0; row < columns[0].length; row++) {
            List<String> cells = new ArrayList<>(
                    List.of(dates.format(LocalDate.of(2024, 1, 13).plusDays(row).atStartOfDay())));
            for (double[] column : columns) {
                cells.add(String.format(Locale.ROOT, "%,.2f", column[row])
                        .replace(",", "_")
                        .replace(".", mark)
                        .replace("_", group));
            }
            lines.add(line.apply(cells.stream()));
            if (random.nextInt(20) == 0) {
                lines.add("");
            }
        }
        String charset = any(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        String bom = charset.startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "";
        String end = any(random, "\n", "\r\n", "\r");
        return new SavedTable(
                bom + String.join(end, lines) + any(random, "", end, end + end), Charset.forName(charset));
    }

    /** A sheet of notes, and then one of dates from 1 January 2024 at 06:00 and flows of 1.234. */
    public static byte[] workbook(int rows, String padding) {
        String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String text = "<c r='%s1' t='inlineStr'><is><t>%s</t></is></c>";
        String data = IntStream.range(2, rows + 2)
                .mapToObj(row -> "<row r='N'><c r='AN' s='1'><v>".replace("N", "" + row) + (45_290.25 + row)
                        + "</v></c><c r='B" + row + "'><v>1.234</v></c></row>")
                .collect(Collectors.joining());
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                                + "styles+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='" + relation
                                + "'><sheets><sheet name='Notes' sheetId='1' r:id='a'/><sheet name='Data' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/><Relationship Id='b' Target='worksheets/sheet2.xml'/></Relationships>",
                "xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet><sheetData><row r='1'>" + text.formatted("A", "Read me")
                                + "</row></sheetData></worksheet>",
                "xl/worksheets/sheet2.xml",
                        "<worksheet><sheetData><row r='1'>" + text.formatted("A", "Date") + text.formatted("B", "Flow")
                                + "</row>" + data + padding + "</sheetData></worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDate.of(2024, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
