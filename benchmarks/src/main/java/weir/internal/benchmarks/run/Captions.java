package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.ParallelPlot;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;

/** Writes beside each name in a report's tables and charts what it means. */
public record Captions(Meanings meanings) {
    private static final String MEANING = "meaning";

    public List<Section> on(List<Section> sections) {
        return sections.stream()
                .map(section -> new Section(
                        section.title(),
                        section.elements().stream().flatMap(this::on).toList(),
                        section.inSummary()))
                .toList();
    }

    private Stream<Element> on(Element element) {
        if (element instanceof Table table) {
            return Stream.of(ofRows(ofColumns(table)));
        }
        if (element instanceof Chart chart) {
            return Stream.of(on(chart));
        }
        if (element instanceof HeatMap map) {
            return Stream.of(new HeatMap(
                    label(map.title()), on(map.x()), on(map.y()), map.values(), map.classes(), map.marked()));
        }
        if (element instanceof ParallelPlot plot) {
            // Its axes stand too close for longer labels.
            List<String> key = plot.axes().stream()
                    .map(Captions::name)
                    .filter(this::isName)
                    .map(meanings::named)
                    .toList();
            return key.isEmpty()
                    ? Stream.of(plot)
                    : Stream.of(plot, Element.paragraph("Axes: " + String.join("; ", key) + "."));
        }
        return Stream.of(element);
    }

    private Table ofColumns(Table table) {
        Map<String, String> byColumn = new HashMap<>(table.meanings());
        table.columns().stream()
                .filter(column -> isName(name(column)))
                .forEach(column -> byColumn.putIfAbsent(column, meanings.of(name(column))));
        return table.withMeanings(byColumn);
    }

    /** Fills the column of meanings, which is added if the table lists names and has none. */
    private Table ofRows(Table table) {
        OptionalInt names = IntStream.range(0, table.columns().size())
                .filter(column -> 2
                                * table.rows().stream()
                                        .filter(row -> isName(name(row.get(column))))
                                        .count()
                        > table.rows().size())
                .findFirst();
        if (names.isEmpty()) {
            return table;
        }
        List<String> columns = new ArrayList<>(table.columns());
        if (!columns.contains(MEANING)) {
            columns.add(MEANING);
        }
        int at = columns.indexOf(MEANING);
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            List<Object> cells = new ArrayList<>(row);
            String name = name(row.get(names.getAsInt()));
            if (at == cells.size()) {
                cells.add(meanings.brief(name));
            } else if (cells.get(at) instanceof String own
                    && (own.isEmpty() || meanings.of(name).contains(own))) {
                cells.set(at, meanings.of(name));
            }
            rows.add(cells);
        }
        return new Table(table.title(), columns, rows, table.meanings());
    }

    private Chart on(Chart chart) {
        String title = label(chart.title());
        List<Chart.Series> series = chart.series().stream()
                .map(one -> title.contains(meanings.brief(name(one.name())))
                        ? one
                        : new Chart.Series(label(one.name()), one.style(), one.x(), one.y(), one.upper(), one.labels()))
                .toList();
        return new Chart(title, on(chart.x()), on(chart.y()), series, chart.levels(), chart.shades());
    }

    private Chart.Axis on(Chart.Axis axis) {
        return new Chart.Axis(label(axis.label()), axis.scale(), axis.categories());
    }

    /** "AE, kWh/d" becomes "AE (aeration energy), kWh/d", so that the unit stays last. */
    private String label(String text) {
        String name = name(text);
        return isName(name) ? meanings.named(name) + text.substring(name.length()) : text;
    }

    private boolean isName(String text) {
        return !text.isEmpty() && !text.contains(" ") && !meanings.brief(text).isEmpty();
    }

    /** The text of a cell or a label, up to any unit; empty for a number. */
    private static String name(Object cell) {
        Object value = cell instanceof Cell rich ? rich.value() : cell;
        return value instanceof String text ? text.split(", ", 2)[0] : "";
    }
}
