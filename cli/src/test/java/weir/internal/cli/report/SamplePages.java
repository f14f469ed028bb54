package weir.internal.cli.report;

import java.io.IOException;
import java.io.StringWriter;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Chart.Axis;
import weir.internal.core.report.Chart.Series;
import weir.internal.core.report.Chart.Style;
import weir.internal.core.report.Element;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.ParallelPlot;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Pipe;
import weir.internal.core.report.PlantDiagram.Symbol;
import weir.internal.core.report.PlantDiagram.Unit;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.core.report.Ranking;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Metrics;

/** Made-up reports. */
final class SamplePages {
    private SamplePages() {}

    static Page of(Element... elements) {
        return dated(null, elements);
    }

    static Page dated(ZonedDateTime start, Element... elements) {
        List<Section> sections = List.of(Section.of("Results", elements).alsoInSummary());
        return new Page("Title", null, List.of(), List.of(), sections, start, "", Metrics.NONE);
    }

    static String html(Page page) throws IOException {
        StringWriter out = new StringWriter();
        HtmlReport.write(page, out);
        return out.toString();
    }

    static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    static Chart week(String title) {
        double[] days = values(673, i -> i / 96.0);
        Series series = Series.line(title, days, values(673, i -> 2 + Math.sin(i / 15.0)));
        return Chart.of(title, Axis.RUN_TIME, Axis.linear("mg/L"), series);
    }

    /** Every kind of element, with {@code text} in every place that can hold a user's words. */
    static Page everything(String text) {
        double[] days = values(673, i -> i / 96.0);
        double[] few = {1, 2, 4, 8};
        List<String> names = List.of(text + 1, text + 2, text + 3);
        Axis named = Axis.categories(text, names);
        List<List<Double>> grid =
                List.of(List.of(0.0, 1.0, 2.0), List.of(1.0, 1.0, 2.0), List.of(0.0, Double.NaN, 0.0));
        Series bars = Series.of(text, Style.BARS, new double[] {0, 1, 2}, new double[] {3, 1, 2});
        Section section = Section.of(
                text,
                Element.notice(text),
                Element.paragraph(text),
                Element.snippet(text),
                train(text, 8),
                new Table(text, List.of(text, text), List.of(List.of(text, 1.5))),
                Chart.of(
                                text,
                                Axis.RUN_TIME,
                                Axis.linear(text),
                                Series.line(text, days, values(673, i -> 2 + Math.sin(i / 15.0))),
                                Series.of(text, Style.STEPS, few, few),
                                Series.of(text, Style.DASHED, few, new double[] {1, 1, Double.NaN, 1}))
                        .withLevel(text, 9)
                        .withShades(List.of(new Chart.Shade(text, 2, 3))),
                Chart.of(
                        text,
                        Axis.log(text),
                        Axis.log(text),
                        Series.points(text, few, few).labelled(List.of(text, text, text, text)),
                        Series.band(text, few, values(4, i -> few[i] / 2), values(4, i -> few[i] * 2))),
                Chart.of(text, named, Axis.linear(text), bars),
                new HeatMap(text, named, named, grid, List.of(), 4),
                new HeatMap(text, named, named, grid, names),
                new ParallelPlot(text, names, grid, names),
                new Ranking(
                        text,
                        names,
                        List.of(1.0, 1.0, 2.0),
                        grid.stream().map(row -> new Ranking.Entry(text, row)).toList()));
        Metrics metrics =
                new Metrics(new Metrics.Names(List.of(Metrics.Metric.headline(text, text, text))), new double[] {1});
        return new Page(
                text,
                new Verdict(
                        Verdict.Tone.BAD,
                        text,
                        List.of(new Verdict.Finding(Verdict.Tone.GOOD, text)),
                        List.of(new Verdict.Figure(text, text, 1, text))),
                List.of(text),
                List.of(new Warning(Warning.Code.GENERAL, text, text + "!")),
                List.of(section, Section.of("Long", train(text, 24))),
                null,
                text,
                metrics);
    }

    /** A train with recycles, step feed, wastage and a loop. */
    static PlantDiagram train(String text, int count) {
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Symbol symbol = i == 0 || i == count - 1
                    ? Symbol.TERMINAL
                    : i == count - 2 ? Symbol.SETTLER : List.of(Symbol.values()).get(1 + i % 5);
            units.add(new Unit(text + i, symbol, List.of(Value.words(text), Value.of(1000, "m3"))));
        }
        String last = text + (count - 3);
        String settler = text + (count - 2);
        return new PlantDiagram(
                units,
                List.of(
                        new Pipe(
                                last,
                                text + 1,
                                new Value(text, 5, "m3/d", "recycle.flow", PlantDiagram.Source.CONTROLLED)),
                        new Pipe(settler, text + 1, Value.words(text)),
                        new Pipe(text + 0, text + 3, Value.words(text)),
                        Pipe.leaving(settler, text)),
                List.of(new PlantDiagram.Control(
                        text, text, List.of(last + ".SO"), List.of("recycle.flow"), List.of())));
    }

    /** A broken limit, with the thirty slightest warnings given before the gravest. */
    static Page failing(Element... elements) {
        Verdict verdict = new Verdict(
                Verdict.Tone.BAD,
                "1 of 2 limits is broken.",
                List.of(
                        new Verdict.Finding(Verdict.Tone.BAD, "TTHM is 238 against 80."),
                        new Verdict.Finding(Verdict.Tone.GOOD, "pH is kept.")),
                List.of(new Verdict.Figure("AE", "aeration energy", 3698.4, "kWh/d")));
        List<Warning> warnings = new ArrayList<>();
        IntStream.range(0, 30)
                .forEach(i -> warnings.add(new Warning(Warning.Code.OUTSIDE_FITTED_RANGE, "", "range " + i)));
        warnings.add(new Warning(Warning.Code.WASHOUT, "", "washout"));
        return new Page(
                "Title",
                verdict,
                List.of("a fact"),
                warnings,
                of(elements).sections(),
                null,
                "name: Title",
                Metrics.NONE);
    }

    /** A kept and a broken limit, whose results stand in the last of many columns. */
    static Table limits(int numbers) {
        List<String> columns = new ArrayList<>(List.of("signal"));
        List<Object> kept = new ArrayList<>(List.of("pH"));
        List<Object> broken = new ArrayList<>(List.of("TTHM"));
        for (int i = 0; i < numbers; i++) {
            columns.add("statistic" + i);
            kept.add(i);
            broken.add(100 + i);
        }
        columns.add("result");
        kept.add(Cell.marked("kept", Cell.Mark.KEPT));
        broken.add(Cell.marked("broken", Cell.Mark.BROKEN));
        return new Table("", columns, List.of(kept, broken));
    }
}
