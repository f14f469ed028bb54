package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.statistics.Reliability;
import weir.internal.core.statistics.Statistics;
import weir.internal.plants.particles.SiUnits;
import weir.internal.plants.particles.TrainReport;
import weir.internal.plants.particles.TrainSignals;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;

/** The metrics of one design, and the comparison of the configurations. */
final class DesignReport {
    private DesignReport() {}

    /** The effluent over the samples, and the quantities that the constraints bound. */
    static Metrics metrics(DesignEvaluation evaluation) {
        Scorecard card = new Scorecard();
        String effluent = TrainSignals.EFFLUENT.name();
        double[] effluents = Arrays.stream(evaluation.effluents())
                .map(value -> value / SiUnits.MG_PER_L)
                .toArray();
        double p95 = new Reliability(0.95).high(effluents);
        double mean = Statistics.mean(effluents);
        Statistics.Spread spread = Statistics.spread(effluents);
        card.put(effluent + ".mean", "mg/L", "mean effluent solids of the samples", mean);
        card.put(effluent + ".min", "mg/L", "lowest effluent solids of the samples", spread.min());
        card.put(effluent + ".p50", "mg/L", "median effluent solids of the samples", spread.p50());
        card.put(effluent + ".p95", "mg/L", "effluent solids that 95 % of the samples keep to", p95);
        card.put(effluent + ".max", "mg/L", "highest effluent solids of the samples", spread.max());
        card.put(effluent + ".violation_percent", "%", "samples over the limit", evaluation.violationPercent());
        card.put(effluent + ".violations", "", "samples over the limit", evaluation.violations());
        card.put(
                "design.effluent",
                "mg/L",
                "effluent solids at the study's reliability",
                evaluation.effluent() / SiUnits.MG_PER_L);
        card.put("design.run_time", "h", "filter run at the study's reliability", evaluation.runTime() / SiUnits.HOUR);
        card.put(
                "design.recycle_ratio",
                "",
                "wash water over filtered water, as a mean over the samples",
                evaluation.recycleRatio());
        return card.metrics();
    }

    /** How much dearer the second is than the first, in percent; NaN unless both are feasible. */
    static double percentAbove(ConfigurationOptimum first, ConfigurationOptimum second) {
        return Double.isFinite(first.cost() + second.cost()) ? 100 * (second.cost() / first.cost() - 1) : Double.NaN;
    }

    /** @param optima cheapest first */
    static double marginPercent(List<ConfigurationOptimum> optima) {
        return optima.size() > 1 ? percentAbove(optima.get(0), optima.get(1)) : Double.NaN;
    }

    /** For each feasible configuration, the bounds that its design sits on. */
    static Map<String, List<String>> activeConstraints(List<ConfigurationOptimum> optima) {
        Map<String, List<String>> active = new LinkedHashMap<>();
        for (ConfigurationOptimum optimum : optima) {
            if (optimum instanceof ConfigurationOptimum.Found found) {
                active.put(found.configuration().word(), found.activeConstraints());
            }
        }
        return active;
    }

    /** @param optima cheapest first */
    static Section comparison(List<ConfigurationOptimum> optima, Scorecard card) {
        card.put("margin_percent", "%", "how much dearer the runner-up is", marginPercent(optima));
        List<List<Object>> sizes = new ArrayList<>();
        List<List<Object>> constraints = new ArrayList<>();
        for (ConfigurationOptimum optimum : optima) {
            if (optimum instanceof ConfigurationOptimum.Found found) {
                String name = found.configuration().word();
                DesignEvaluation evaluation = found.evaluation();
                List<Object> row = new ArrayList<>(List.of(name, found.cost(), percentAbove(optima.get(0), found)));
                Arrays.stream(DesignVariable.values())
                        .map(variable -> variable.in(evaluation.sizes()))
                        .forEach(size -> row.add(size > 0 ? size : Double.NaN));
                sizes.add(row);
                constraints.add(List.of(
                        name,
                        evaluation.effluent() / SiUnits.MG_PER_L,
                        evaluation.runTime() / SiUnits.HOUR,
                        evaluation.recycleRatio(),
                        String.join(", ", found.activeConstraints())));
            }
        }
        if (sizes.isEmpty()) {
            return Section.of("Model", TrainReport.SCREENING).alsoInSummary();
        }
        List<Element> elements = new ArrayList<>();
        elements.add(new Table(
                "Costs and sizes",
                List.of(
                        "configuration",
                        "cost, $/yr",
                        "dearer by, %",
                        "flocculator, m3",
                        "shear, 1/s",
                        "settler, m2",
                        "filters, m2"),
                sizes));
        elements.add(new Table(
                "Constraints",
                List.of("configuration", "effluent, mg/L", "run, h", "recycle ratio", "active"),
                constraints));
        for (ConfigurationOptimum optimum : optima) {
            if (optimum instanceof ConfigurationOptimum.Infeasible infeasible) {
                elements.add(Element.paragraph(
                        "No " + optimum.configuration().word() + " design is feasible. " + infeasible.infeasibility()));
            }
        }
        return Section.of("The configurations compared", elements).alsoInSummary();
    }
}
