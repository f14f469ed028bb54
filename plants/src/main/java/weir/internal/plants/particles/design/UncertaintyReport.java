package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.SpearHornberger;
import weir.internal.plants.particles.SiUnits;
import weir.internal.plants.particles.UnitSizes;
import weir.internal.simulator.plant.design.DesignProblem;
import weir.internal.simulator.results.Scorecard;

/**
 * Compares the design for uncertainty with that at the means, in cost and violations, and shows which inputs cause the
 * violations that remain.
 */
record UncertaintyReport(DesignProblem problem, ConfigurationOptimum.Found winner, List<Configuration> configurations) {
    /** Also puts the figures on the card. */
    List<Section> sections(Scorecard card) {
        DesignRequirements requirements = winner.evaluation().requirements();
        List<ConfigurationOptimum> atTheMeans = CheapestTrain.rank(requirements.atTheMeans(), configurations);
        List<Section> sections = new ArrayList<>();
        List<Chart.Series> distributions =
                new ArrayList<>(List.of(distribution("designed for uncertainty", winner.evaluation())));
        if (atTheMeans.get(0) instanceof ConfigurationOptimum.Found deterministic) {
            DesignEvaluation onSamples = requirements.evaluate(
                    deterministic.evaluation().sizes(),
                    requirements.feeds(deterministic.evaluation().sizes()));
            List<Element> elements = new ArrayList<>(value(deterministic, onSamples, card));
            for (ConfigurationOptimum optimum : atTheMeans) {
                if (optimum.configuration() == winner.configuration()
                        && optimum instanceof ConfigurationOptimum.Found same) {
                    elements.add(safetyFactors(same.evaluation().sizes(), card));
                }
            }
            sections.add(
                    Section.of("The value of the stochastic solution", elements).alsoInSummary());
            distributions.add(distribution("designed at the means", onSamples));
        }
        double limit = requirements.bounds().effluent() / SiUnits.MG_PER_L;
        distributions.add(
                Chart.Series.of("limit", Chart.Style.DASHED, new double[] {limit, limit}, new double[] {0, 100}));
        sections.add(Section.of(
                "Effluent over the samples",
                Chart.of(
                                "Distribution of effluent solids",
                                Chart.Axis.linear("effluent.TSS, mg/L"),
                                Chart.Axis.linear("samples at or below, %"),
                                distributions)
                        .withLevel(
                                "reliability", 100 * requirements.reliability().share())));
        sections.add(sensitivity(limit, card));
        return sections;
    }

    private List<Element> value(ConfigurationOptimum.Found deterministic, DesignEvaluation onSamples, Scorecard card) {
        double increase = DesignReport.percentAbove(deterministic, winner);
        card.put("deterministic.annual_cost", "$/yr", "of the cheapest design at the means", deterministic.cost());
        card.put(
                "deterministic.violation_percent",
                "%",
                "samples in which that design is over the limit",
                onSamples.violationPercent());
        card.put("deterministic.worst_effluent", "mg/L", "its worst sample", worst(onSamples));
        card.put(
                "vss",
                "$/yr",
                "value of the stochastic solution: that design's cost less the winner's",
                deterministic.cost() - winner.cost());
        card.put("cost_increase_percent", "%", "the winner's cost over that design's", increase);
        return List.of(
                Element.paragraph(
                        "Designing for uncertainty changes the cost by %s %%, and the samples over the limit from %s %% to %s %%. The value of the stochastic solution, which counts cost alone, is %s $/yr."
                                .formatted(
                                        Formatting.number(increase, 3),
                                        Formatting.number(onSamples.violationPercent(), 3),
                                        Formatting.number(winner.evaluation().violationPercent(), 3),
                                        Formatting.number(deterministic.cost() - winner.cost(), 4))),
                new Table(
                        "Both designs on the same samples",
                        List.of("designed", "configuration", "cost, $/yr", "over the limit, %", "worst effluent, mg/L"),
                        List.of(
                                row("at the means", deterministic.configuration(), onSamples),
                                row("for uncertainty", winner.configuration(), winner.evaluation()))));
    }

    private static List<Object> row(String label, Configuration configuration, DesignEvaluation evaluation) {
        return List.of(
                label, configuration.word(), evaluation.cost(), evaluation.violationPercent(), worst(evaluation));
    }

    private static double worst(DesignEvaluation evaluation) {
        return Arrays.stream(evaluation.effluents()).max().orElseThrow() / SiUnits.MG_PER_L;
    }

    private Table safetyFactors(UnitSizes atTheMeans, Scorecard card) {
        List<List<Object>> rows = new ArrayList<>();
        for (DesignVariable area : List.of(DesignVariable.SETTLER_AREA, DesignVariable.FILTER_AREA)) {
            double needed = area.in(winner.evaluation().sizes());
            if (needed > 0) {
                double factor = needed / area.in(atTheMeans);
                card.put(
                        "safety_factor." + area.stage,
                        "",
                        "the " + area.stage + "'s size over that designed at the means",
                        factor);
                rows.add(List.of(area.stage, area.in(atTheMeans), needed, factor));
            }
        }
        return new Table(
                "Equivalent safety factors, " + winner.configuration().word() + " filtration",
                List.of("unit", "at the means, m2", "for uncertainty, m2", "factor"),
                rows);
    }

    private static Chart.Series distribution(String name, DesignEvaluation evaluation) {
        double[] sorted = Arrays.stream(evaluation.effluents())
                .map(value -> value / SiUnits.MG_PER_L)
                .sorted()
                .toArray();
        double[] percent = IntStream.rangeClosed(1, sorted.length)
                .mapToDouble(i -> 100.0 * i / sorted.length)
                .toArray();
        return Chart.Series.of(name, Chart.Style.STEPS, sorted, percent);
    }

    private Section sensitivity(double limit, Scorecard card) {
        SpearHornberger test = SpearHornberger.of(
                problem.uncertain(), problem.sampleValues(), winner.evaluation().violated());
        for (SpearHornberger.Effect effect : test.effects()) {
            card.put(
                    "sensitivity." + effect.input(),
                    "",
                    "Spear-Hornberger distance: " + effect.verdict().word(),
                    effect.distance());
        }
        return Section.of("Sensitivity", test.report("effluent.TSS at most " + Formatting.quantity(limit, "mg/L")))
                .alsoInSummary();
    }
}
