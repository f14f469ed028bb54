package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.plants.particles.SiUnits;
import weir.internal.plants.particles.design.RegionMap.Cell;

/** The plots and tables of a {@link RegionMap}. */
record RegionReport(RegionMap map) {
    private static final String SOLIDS = "mean influent solids, mg/L";

    Section section() {
        RegionMap.Plan plan = map.plan();
        List<Element> elements = new ArrayList<>();
        elements.add(Element.paragraph(
                plan.sampled()
                        ? "Each point is designed afresh for the study's uncertainty."
                        : "Each point is designed afresh with nothing uncertain. study.map sets the grid; in a study"
                                + " with uncertain inputs it also maps what they add to the cost."));
        map.rows().forEach(row -> elements.add(costs(row)));
        if (plan.betas().size() > 1) {
            List<String> winners = Stream.concat(Configuration.words().stream(), Stream.of(Cell.NONE))
                    .toList();
            elements.add(heatMap("Least-cost regions", cell -> winners.indexOf(cell.winner()), winners));
        }
        if (plan.sampled()) {
            elements.add(heatMap("Cost added by uncertainty, %", Cell::increasePercent, List.of()));
        }
        if (plan.sampled() && plan.betas().size() > 1) {
            elements.add(contours());
        }
        if (!map.boundaries().isEmpty()) {
            elements.add(boundaries());
        }
        elements.add(cells());
        return Section.of("Cost against the influent", elements);
    }

    /** For result.json: one entry for each point. */
    List<Map<String, Object>> plain() {
        return all().map(cell -> {
                    Map<String, Object> point = new LinkedHashMap<>();
                    point.put("TSS", cell.solids());
                    point.put("beta", cell.beta());
                    point.put("configuration", cell.winner());
                    point.put("annual_cost", cost(cell.optima().get(0)));
                    point.put("margin_percent", DesignReport.marginPercent(cell.optima()));
                    if (map.plan().sampled()) {
                        point.put("cost_increase_percent", cell.increasePercent());
                    }
                    return point;
                })
                .toList();
    }

    /** A logarithmic axis is marked only at decades, which is too seldom for a narrow range. */
    private Chart.Axis solidsAxis() {
        List<Double> solids = map.plan().solids();
        return solids.get(solids.size() - 1) > 20 * solids.get(0) ? Chart.Axis.log(SOLIDS) : Chart.Axis.linear(SOLIDS);
    }

    private Chart costs(List<Cell> row) {
        double[] solids = row.stream().mapToDouble(Cell::solids).toArray();
        Map<Configuration, double[]> costs = new TreeMap<>();
        for (int i = 0; i < solids.length; i++) {
            for (ConfigurationOptimum optimum : row.get(i).optima()) {
                costs.computeIfAbsent(optimum.configuration(), unused -> new double[solids.length])[i] =
                        cost(optimum) / 1e6;
            }
        }
        List<Chart.Series> lines = new ArrayList<>();
        costs.forEach((configuration, values) -> lines.add(Chart.Series.line(configuration.word(), solids, values)));
        return Chart.of(
                "Least cost at beta " + Formatting.number(row.get(0).beta()),
                solidsAxis(),
                Chart.Axis.linear("million $/yr"),
                lines);
    }

    private static double cost(ConfigurationOptimum optimum) {
        return optimum instanceof ConfigurationOptimum.Found ? optimum.cost() : Double.NaN;
    }

    private HeatMap heatMap(String title, ToDoubleFunction<Cell> value, List<String> classes) {
        List<String> sizes = map.rows().stream()
                .map(row -> Formatting.number(row.get(0).beta()) + " ("
                        + Formatting.number(row.get(0).diameter() / SiUnits.MICROMETRE, 3) + " um)")
                .toList();
        return new HeatMap(
                title,
                Chart.Axis.categories(
                        SOLIDS,
                        map.plan().solids().stream().map(Formatting::number).toList()),
                Chart.Axis.categories("beta (mean size)", sizes),
                map.rows().stream()
                        .map(row -> row.stream().map(value::applyAsDouble).toList())
                        .toList(),
                classes);
    }

    /** The winners as points, under lines of equal added cost. */
    private Chart contours() {
        List<Chart.Series> series = new ArrayList<>();
        for (String winner : Configuration.words()) {
            List<Cell> won = all().filter(cell -> cell.winner().equals(winner)).toList();
            if (!won.isEmpty()) {
                series.add(Chart.Series.points(
                        winner,
                        won.stream().mapToDouble(Cell::solids).toArray(),
                        won.stream().mapToDouble(Cell::beta).toArray()));
            }
        }
        Contours contours = new Contours(
                map.plan().solids().stream().map(Math::log).toList(),
                map.plan().betas(),
                heatMap("", Cell::increasePercent, List.of()).values());
        for (double level : contours.levels()) {
            List<Contours.Point> line = contours.at(level);
            series.add(Chart.Series.line(
                    Formatting.quantity(level, "%"),
                    line.stream().mapToDouble(point -> Math.exp(point.x())).toArray(),
                    line.stream().mapToDouble(Contours.Point::y).toArray()));
        }
        return Chart.of(
                "Winners, and contours of the cost added by uncertainty",
                solidsAxis(),
                Chart.Axis.linear("beta"),
                series);
    }

    private Table boundaries() {
        return new Table(
                "Where the winner changes",
                List.of("beta", "from", "to", "between, mg/L", "and, mg/L"),
                map.boundaries().stream()
                        .map(edge -> List.<Object>of(
                                edge.below().beta(),
                                edge.below().winner(),
                                edge.above().winner(),
                                edge.below().solids(),
                                edge.above().solids()))
                        .toList());
    }

    private Table cells() {
        int shown = map.plan().sampled() ? 6 : 5;
        return new Table(
                "The winner at each point",
                List.of(
                                "beta",
                                "solids, mg/L",
                                "winner",
                                "cost, $/yr",
                                "runner-up dearer by, %",
                                "added by uncertainty, %")
                        .subList(0, shown),
                all().map(cell -> List.<Object>of(
                                        cell.beta(),
                                        cell.solids(),
                                        cell.winner(),
                                        cost(cell.optima().get(0)),
                                        DesignReport.marginPercent(cell.optima()),
                                        cell.increasePercent())
                                .subList(0, shown))
                        .toList());
    }

    private Stream<Cell> all() {
        return map.rows().stream().flatMap(List::stream);
    }
}
