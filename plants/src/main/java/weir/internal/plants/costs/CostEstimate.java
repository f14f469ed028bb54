package weir.internal.plants.costs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Range;
import weir.internal.simulator.results.Scorecard;

/**
 * The cost of a whole plant, as metrics and as a part of its report.
 *
 * @param flow m3/d
 */
public record CostEstimate(Costing costing, List<CostLine> lines, double flow) {
    /** The plants that the curves were drawn for, m3/h: 1 to 200 MGD. */
    private static final Range FITTED_FLOWS = Range.between(157, 31_550);

    private static final double DAYS_A_YEAR = 365;

    /** $/yr. */
    public double annual() {
        return costing.annual(lines);
    }

    /** Adds the totals and {@code cost.LINE}, and warns of a flow that the curves do not cover. */
    public void score(Scorecard card) {
        card.put("annual_cost", "$/yr", "annual cost: repayment of capital, operation and chemicals", annual());
        card.put("capital_cost", "$", "the cost of construction", capital());
        card.put("operating_cost", "$/yr", "operating cost: operation, maintenance and chemicals", operating());
        card.put("unit_cost", "$/m3", "annual cost over the water taken in", unitCost());
        for (CostLine line : lines) {
            card.put("cost." + line.name(), "$/yr", "annual cost of " + label(line), costing.annual(line));
        }
        if (!FITTED_FLOWS.contains(flow / 24)) {
            card.warn(new Warning(
                    Code.OUTSIDE_FITTED_RANGE,
                    "annual_cost",
                    "The cost curves cover about 160 to 31,500 m3/h, so the costs at "
                            + Formatting.quantity(flow / 24, "m3/h") + " are extrapolated."));
        }
    }

    /** The breakdown by line, with the price set and what the estimate leaves out. */
    public Section section() {
        List<List<Object>> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(row(label(line), line)));
        rows.add(row("total", new CostLine("total", capital(), operating())));
        return Section.of(
                        "Costs",
                        Element.paragraph(("%s $/m3 at price set %s, with capital repaid over %s years at %s %%. This "
                                        + "is a planning estimate for comparing designs: land, buildings, pumping, "
                                        + "disinfection, the clearwell and sludge handling are not in it.")
                                .formatted(
                                        Formatting.number(unitCost(), 3),
                                        costing.prices().name(),
                                        Formatting.number(costing.years()),
                                        Formatting.number(100 * costing.interest()))),
                        new Table(
                                "Cost by line",
                                List.of("line", "capital, $", "operating, $/yr", "annual, $/yr", "share, %"),
                                rows),
                        chart())
                .alsoInSummary();
    }

    private Chart chart() {
        double[] positions = IntStream.range(0, lines.size()).asDoubleStream().toArray();
        double[] annual = lines.stream().mapToDouble(costing::annual).toArray();
        return Chart.of(
                "Annual cost by line",
                Chart.Axis.categories(
                        "", lines.stream().map(CostEstimate::label).toList()),
                Chart.Axis.linear("$/yr"),
                Chart.Series.of("annual cost", Chart.Style.BARS, positions, annual));
    }

    private List<Object> row(String label, CostLine line) {
        double annual = costing.annual(line);
        return List.of(label, line.capital(), line.operating(), annual, 100 * annual / annual());
    }

    private double capital() {
        return lines.stream().mapToDouble(CostLine::capital).sum();
    }

    private double operating() {
        return lines.stream().mapToDouble(CostLine::operating).sum();
    }

    private double unitCost() {
        return annual() / (DAYS_A_YEAR * flow);
    }

    private static String label(CostLine line) {
        return line.name().replace('_', ' ');
    }
}
