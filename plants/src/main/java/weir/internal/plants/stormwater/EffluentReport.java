package weir.internal.plants.stormwater;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Spacing;
import weir.internal.plants.stormwater.Propagation.Method;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/** What the report shows of the effluent's distribution and of the events. */
record EffluentReport(Basin basin, StormSeries stormSeries, Run run, Metrics metrics) {
    private static final Chart.Axis SOLIDS = Chart.Axis.linear("effluent TSS, mg/L");
    private static final int LISTED = 200;

    List<Section> sections() {
        EventModel typical = basin.event(stormSeries.typical());
        Map<Method, EffluentDistribution> methods = new LinkedHashMap<>();
        Stream.of(Method.values())
                .forEach(method ->
                        methods.put(method, basin.propagation().by(method).through(typical)));
        List<Element> plots = new ArrayList<>();
        if (stormSeries.storms.size() > 1) {
            plots.add(Element.paragraph("For an event of the median loading whose influent is "
                    + typical.inflow().describe() + "."));
        }
        plots.add(comparison(methods));
        if (!typical.isCertain()) {
            plots.add(densities(methods, typical));
        }
        plots.add(againstLoading(typical.inflow()));
        List<Section> sections = new ArrayList<>(List.of(summary(), Section.of("The three methods", plots)));
        if (stormSeries.storms.size() > 1) {
            List<Element> events = new ArrayList<>(List.of(overTime()));
            againstInflow().ifPresent(events::add);
            events.add(events());
            sections.add(Section.of("Events", events));
        }
        return sections;
    }

    private Section summary() {
        List<Element> elements = new ArrayList<>();
        if (basin.removal().isCalifornian()) {
            elements.add(Element.notice("The removal parameters come from 36 events at four basins in California"
                    + " (Park et al. 2011). They describe other basins poorly: fit your own from paired events."));
        }
        if (metrics.has("observed.pairs") && metrics.get("observed.pairs") > 0) {
            double pairs = metrics.get("observed.pairs");
            double inside = metrics.get("observed.pairs_inside_95");
            String text = "Of " + Formatting.number(pairs) + " events measured on both sides, "
                    + Formatting.number(inside) + " ("
                    + Math.round(100 * inside / pairs) + " %) lie in the 95 % band of the scenario's parameters, and "
                    + Formatting.number(metrics.get("observed.pairs_inside_50")) + " in the 50 % band.";
            // Three standard errors of a binomial count below what a true 95 % band would hold.
            boolean poor = inside < 0.95 * pairs - 3 * Math.sqrt(0.95 * 0.05 * pairs);
            elements.add(
                    poor
                            ? Element.notice(text + " These parameters do not describe these events.")
                            : Element.paragraph(text));
        }
        List<String> shown = Stream.of(
                        Stream.of(Basin.SOLIDS + ".mean"),
                        Basin.BANDS.stream().map(p -> Basin.SOLIDS + "." + Basin.percentile(p)),
                        Stream.of(Basin.SOLIDS + ".violation_percent"),
                        Stream.of(Basin.SOLIDS + ".violations", "storms.any_violation_percent")
                                .filter(name -> stormSeries.storms.size() > 1),
                        Stream.of("storms.load_in", "storms.load_out", "storms.removal_percent"))
                .flatMap(names -> names)
                .filter(metrics::has)
                .toList();
        elements.add(metrics.table("Single events, by " + basin.propagation().method().title, shown));
        return Section.of("Effluent solids", elements).alsoInSummary();
    }

    private Table comparison(Map<Method, EffluentDistribution> methods) {
        List<String> columns = new ArrayList<>(List.of("method", "mean", "sd"));
        Basin.BANDS.forEach(p -> columns.add(Formatting.number(100 * p) + " %"));
        columns.add("above the limit, %");
        List<List<Object>> rows = new ArrayList<>();
        methods.forEach((method, effluent) -> {
            List<Object> row = new ArrayList<>(List.of(
                    method.title, effluent.moments().mean(), effluent.moments().sd()));
            Basin.BANDS.forEach(p -> row.add(effluent.quantile(p)));
            row.add(Double.isNaN(basin.limit()) ? Double.NaN : 100 * effluent.exceedance(basin.limit()));
            rows.add(row);
        });
        return new Table("Effluent TSS, mg/L", columns, rows);
    }

    private static Chart densities(Map<Method, EffluentDistribution> methods, EventModel typical) {
        double[] solids =
                Spacing.linear(0, 1.1 * Propagation.EXACT.through(typical).quantile(0.99), 200);
        List<Chart.Series> curves = new ArrayList<>();
        methods.forEach((method, effluent) -> curves.add(Chart.Series.of(
                method.title,
                method == Method.EXACT ? Chart.Style.LINE : Chart.Style.DASHED,
                solids,
                Spacing.map(solids, effluent::density))));
        return Chart.of("Density of the effluent", SOLIDS, Chart.Axis.linear("density, per mg/L"), curves);
    }

    private Chart againstLoading(Distribution inflow) {
        double[] loadings =
                Spacing.logarithmic(basin.removal().qMin(), basin.removal().qMax(), 15);
        List<EffluentDistribution> effluents = Arrays.stream(loadings)
                .mapToObj(loading -> basin.propagation().through(basin.removal().of(inflow, loading)))
                .toList();
        List<Chart.Series> series = bands(
                loadings,
                p -> effluents.stream().mapToDouble(one -> one.quantile(p)).toArray());
        List<Storm> observed =
                stormSeries.storms.stream().filter(Storm::isObserved).toList();
        if (!observed.isEmpty()) {
            series.add(Chart.Series.points(
                    "observed",
                    observed.stream().mapToDouble(Storm::loadingOrAssumed).toArray(),
                    observed.stream().mapToDouble(Storm::solidsOut).toArray()));
        }
        return limited(Chart.of("Bands against hydraulic loading", Chart.Axis.log("loading, m/d"), scale(), series));
    }

    /** Where the measured pairs fall among the bands, which are drawn for the typical loading. */
    private Optional<Chart> againstInflow() {
        List<Storm> pairs = stormSeries.storms.stream().filter(Storm::isPaired).toList();
        if (pairs.size() < 2) {
            return Optional.empty();
        }
        double[] measured = pairs.stream().mapToDouble(Storm::solidsIn).toArray();
        double[] inflows = Spacing.logarithmic(StatUtils.min(measured), StatUtils.max(measured), 40);
        double loading = stormSeries.typical().loadingOrAssumed();
        List<Chart.Series> series = bands(
                inflows,
                p -> Spacing.map(inflows, solids -> Propagation.EXACT
                        .through(basin.removal().of(new Distribution.Fixed(solids), loading))
                        .quantile(p)));
        series.add(Chart.Series.points(
                "observed",
                measured,
                pairs.stream().mapToDouble(Storm::solidsOut).toArray()));
        String title = "Bands against the influent, at " + Formatting.number(loading, 3) + " m/d";
        return Optional.of(Chart.of(title, Chart.Axis.log("influent TSS, mg/L"), scale(), series));
    }

    private Chart overTime() {
        double[] numbers = Spacing.linear(1, stormSeries.storms.size(), stormSeries.storms.size());
        List<Chart.Series> series = bands(numbers, p -> run.window("event." + Basin.percentile(p)));
        if (stormSeries.storms.stream().anyMatch(Storm::isObserved)) {
            series.add(Chart.Series.points(
                    "observed",
                    numbers,
                    stormSeries.storms.stream().mapToDouble(Storm::solidsOut).toArray()));
        }
        return limited(Chart.of("Each event's bands", Chart.Axis.linear("event"), scale(), series));
    }

    /** Measured solids span decades. */
    private Chart.Axis scale() {
        return stormSeries.storms.stream().anyMatch(Storm::isObserved) ? Chart.Axis.log(SOLIDS.label()) : SOLIDS;
    }

    private Table events() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("loading, m/d", run.window("basin.loading"));
        columns.put("TSS in", run.window("influent.TSS"));
        Basin.BANDS.forEach(
                p -> columns.put(Formatting.number(100 * p) + " %", run.window("event." + Basin.percentile(p))));
        columns.put("observed", run.window("influent.TSS_out"));
        columns.put("above the limit, %", Spacing.map(run.window(Basin.CHANCE), chance -> Math.rint(10 * chance) / 10));
        columns.put("solids in, kg", run.window("influent.load"));
        columns.put("solids out, kg", run.window("effluent.load"));
        columns.values().removeIf(values -> Arrays.stream(values).allMatch(Double::isNaN));
        List<String> names = new ArrayList<>(List.of("event"));
        names.addAll(columns.keySet());
        names.add("note");
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(LISTED, stormSeries.storms.size()); i++) {
            String date = run.influent()
                    .dateAt(run.trace().millis(run.first() + i))
                    .map(time -> ", " + time.toLocalDate())
                    .orElse("");
            List<Object> row = new ArrayList<>(List.of((i + 1) + date));
            for (double[] values : columns.values()) {
                row.add(values[i]);
            }
            row.add(basin.removal().covers(stormSeries.storms.get(i).loadingOrAssumed()) ? "" : "extrapolated");
            rows.add(row);
        }
        String which = rows.size() < stormSeries.storms.size() ? "The first " + LISTED + " events" : "All events";
        return new Table(which + "; solids in mg/L", names, rows);
    }

    private static List<Chart.Series> bands(double[] x, DoubleFunction<double[]> quantiles) {
        return new ArrayList<>(List.of(
                Chart.Series.band("95 % band", x, quantiles.apply(0.025), quantiles.apply(0.975)),
                Chart.Series.band("50 % band", x, quantiles.apply(0.25), quantiles.apply(0.75)),
                Chart.Series.line("median", x, quantiles.apply(0.5))));
    }

    private Chart limited(Chart chart) {
        return Double.isNaN(basin.limit()) ? chart : chart.withLevel("limit", basin.limit());
    }
}
