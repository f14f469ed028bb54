package weir.internal.cli.units;

import java.util.List;
import java.util.stream.IntStream;
import weir.internal.cli.units.Conversions.Label;
import weir.internal.core.report.Chart;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.ParallelPlot;

/** Converts plots. Values take their unit from their axis's label or, where that is empty or absent, from the title. */
record ChartUnits(Conversions conversions, TextUnits text) {
    Chart convert(Chart chart) {
        Label title = label(chart.title(), "");
        Label x = label(chart.x().label(), chart.title());
        Label y = chart.y().label().isEmpty()
                ? new Label("", title.conversion())
                : label(chart.y().label(), chart.title());
        Conversion across = ofValues(chart.x(), x);
        Conversion up = ofValues(chart.y(), y);
        return new Chart(
                title.text(),
                axis(chart.x(), x),
                axis(chart.y(), y),
                chart.series().stream()
                        .map(series -> new Chart.Series(
                                label(series.name(), "").text(),
                                series.style(),
                                across.of(series.x()),
                                up.of(series.y()),
                                up.of(series.upper()),
                                series.labels().stream().map(text::convert).toList()))
                        .toList(),
                chart.levels().stream()
                        .map(level ->
                                new Chart.Level(levelLabel(level.label(), chart.title(), up), up.of(level.value())))
                        .toList(),
                chart.shades().stream()
                        .map(shade -> new Chart.Shade(shade.label(), across.of(shade.from()), across.of(shade.to())))
                        .toList());
    }

    HeatMap convert(HeatMap map) {
        Label title = label(map.title(), "");
        return new HeatMap(
                title.text(),
                axis(map.x(), label(map.x().label(), "")),
                axis(map.y(), label(map.y().label(), "")),
                map.classes().isEmpty()
                        ? map.values().stream()
                                .map(row -> row.stream()
                                        .map(value -> title.conversion().of(value))
                                        .toList())
                                .toList()
                        : map.values(),
                map.classes(),
                map.marked());
    }

    ParallelPlot convert(ParallelPlot plot) {
        List<Label> axes = plot.axes().stream().map(axis -> label(axis, "")).toList();
        return new ParallelPlot(
                text.convert(plot.title()),
                axes.stream().map(Label::text).toList(),
                plot.rows().stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> axes.get(i).conversion().of(row.get(i)))
                                .toList())
                        .toList(),
                plot.labels().stream().map(text::convert).toList());
    }

    private String levelLabel(String label, String about, Conversion conversion) {
        String converted = text.convert(label, about);
        return converted.equals(label) && conversion.factor() != 1 ? text.bare(label, conversion) : converted;
    }

    private Label label(String label, String about) {
        return conversions
                .label(label, about)
                .filter(found -> !text.isUsers(label))
                .map(found -> new Label(text.convert(found.text()), found.conversion()))
                .orElseGet(() -> new Label(text.convert(label), Conversion.none("")));
    }

    /** The values along an axis of categories are positions. */
    private static Conversion ofValues(Chart.Axis axis, Label label) {
        return axis.scale() == Chart.Scale.CATEGORY ? Conversion.none("") : label.conversion();
    }

    private Chart.Axis axis(Chart.Axis axis, Label label) {
        // Categories that are settings as the user listed them may carry their own units.
        boolean bare = axis.categories().stream().allMatch(category -> category.matches("[-\\d.e]+"));
        return new Chart.Axis(
                bare ? label.text() : axis.label(),
                axis.scale(),
                axis.categories().stream()
                        .map(category -> bare && label.conversion().factor() != 1
                                ? text.bare(category, label.conversion())
                                : text.convert(category))
                        .toList());
    }
}
