package weir.internal.plants.conventional;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Spacing;
import weir.internal.simulator.plant.design.DesignProblem;
import weir.internal.simulator.plant.design.DesignSearch;
import weir.internal.simulator.plant.design.Designs;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;

/** The dynamic programme as a least-cost study: the optimum, the saving, and their sensitivity to the inputs. */
final class ConventionalSearch implements DesignSearch {
    private static final String CONFIGURATION = "conventional";
    private static final List<Integer> PERCENT_CHANGES = List.of(10, 20, -10, -20);

    /** Raw solids for the plot of cost, mg/L. No settler can take more than 400. */
    private static final double[] RAW_SOLIDS = Spacing.linear(25, 400, 16);

    /** @param metric the middle of its metrics' names */
    private record Change(String input, String metric, int percent, ConventionalSite site) {}

    @Override
    public Designs search(DesignProblem problem) {
        Settings scenario = problem.nominal().scenario();
        ConventionalSite site = ConventionalSite.read(
                scenario, ConventionalRawWater.meanOf(problem.nominal().influent()));
        DynamicProgramme programme = new DynamicProgramme(site);
        if (programme.optimum().isEmpty()) {
            return new Designs(
                    List.of(Designs.Design.infeasible(
                            CONFIGURATION, programme.infeasibility().sentence())),
                    Metrics.NONE,
                    List.of(Section.of("Model", ConventionalPlant.SCREENING), costAgainstSolids(problem, site)),
                    Map.of());
        }
        ConventionalSizing optimum = programme.optimum().orElseThrow();
        Scorecard card = new Scorecard();
        List<Section> sections = List.of(
                saving(ConventionalSizing.of(site, DesignDecisions.read(scenario.get("plant"))), optimum, card),
                sensitivity(problem, optimum, card),
                costAgainstSolids(problem, site),
                filterStage(programme));
        Designs.Design design =
                new Designs.Design(CONFIGURATION, optimum.decisions().settings(), Metrics.NONE, "");
        return new Designs(
                List.of(design),
                card.metrics(),
                sections,
                Map.of("active_constraints", Map.of(CONFIGURATION, optimum.activeBounds())));
    }

    private static Section saving(ConventionalSizing baseline, ConventionalSizing optimum, Scorecard card) {
        double before = baseline.costs().annual();
        double after = optimum.costs().annual();
        Optional<Infeasibility> infeasibility = baseline.infeasibility();
        String verdict;
        if (infeasibility.isPresent()) {
            verdict = "The scenario's own design gives no saving to state. "
                    + infeasibility.get().sentence();
        } else {
            double percent = 100 * (before - after) / before;
            card.put("baseline_cost", "$/yr", "annual cost of the scenario's own design", before);
            card.put("saving_percent", "%", "saving against the scenario's own design", percent);
            verdict = percent >= 0
                    ? "Both designs keep to the limits of good practice."
                    : "The scenario's own design lies between the programme's grid points and is slightly cheaper.";
        }
        List<List<Object>> rows =
                List.of(row(List.of("yours"), baseline, before), row(List.of("optimum"), optimum, after));
        return Section.of(
                        "Saving",
                        Element.paragraph(verdict),
                        new Table("Your design and the optimum", columns(List.of("design"), "cost, $/yr"), rows))
                .alsoInSummary();
    }

    private static Section sensitivity(DesignProblem problem, ConventionalSizing optimum, Scorecard card) {
        List<Change> changes = changes(optimum.site());
        List<Optional<ConventionalSizing>> optima = problem.inParallel(
                changes.size(), i -> new DynamicProgramme(changes.get(i).site()).optimum());
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            String step = (change.percent() > 0 ? "+" : "") + change.percent() + " %";
            double percent = optima.get(i)
                    .map(other ->
                            100 * (other.costs().annual() / optimum.costs().annual() - 1))
                    .orElse(Double.NaN);
            card.put(
                    "sensitivity." + change.metric() + (change.percent() > 0 ? ".plus_" : ".minus_")
                            + Math.abs(change.percent()),
                    "%",
                    "change in the least cost for " + step + " of " + change.input(),
                    percent);
            rows.add(optima.get(i)
                    .map(other -> row(List.of(change.input(), step), other, percent))
                    .orElse(List.of(change.input(), step, "", "", "", "", "infeasible")));
        }
        return Section.of(
                        "Sensitivity",
                        new Table(
                                "The optimum found again with one input changed",
                                columns(List.of("input", "change"), "cost change, %"),
                                rows))
                .alsoInSummary();
    }

    private static List<Change> changes(ConventionalSite site) {
        ConventionalRawWater water = site.water();
        return Stream.of(
                        changes("flow", "flow", by -> site.withWater(by * water.flow(), water.solids())),
                        changes(
                                "alum dose",
                                "alum",
                                by -> site.withAlum(by * site.coagulation().alum())),
                        changes(
                                "head-loss limit",
                                "head_loss",
                                by -> site.withMaxHeadLoss(by * site.filter().maxHeadLoss())))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Change> changes(String input, String metric, Function<Double, ConventionalSite> scaled) {
        return PERCENT_CHANGES.stream()
                .map(percent -> new Change(input, metric, percent, scaled.apply(1 + percent / 100.0)));
    }

    private static List<String> columns(List<String> first, String last) {
        List<String> columns = new ArrayList<>(first);
        columns.addAll(List.of("floc shear, 1/s", "overflow, m/h", "filter run, h", "filter rate, m/h", last));
        return columns;
    }

    private static List<Object> row(List<String> first, ConventionalSizing sizing, double last) {
        DesignDecisions chosen = sizing.decisions();
        List<Object> row = new ArrayList<>(first);
        row.addAll(List.of(chosen.flocShear(), chosen.overflowRate(), chosen.runHours(), sizing.filterRate(), last));
        return row;
    }

    private static Section costAgainstSolids(DesignProblem problem, ConventionalSite site) {
        List<Double> costs = problem.inParallel(RAW_SOLIDS.length, i -> new DynamicProgramme(
                        site.withWater(site.water().flow(), RAW_SOLIDS[i]))
                .optimum()
                .map(optimum -> optimum.costs().annual())
                .orElse(Double.NaN));
        return Section.of(
                "Cost against raw solids",
                Chart.of(
                        "Least annual cost; the line ends where no design is feasible",
                        Chart.Axis.linear("raw solids, mg/L"),
                        Chart.Axis.linear("$/yr"),
                        Chart.Series.line(
                                "least cost",
                                RAW_SOLIDS,
                                costs.stream().mapToDouble(cost -> cost).toArray())));
    }

    private static Section filterStage(DynamicProgramme programme) {
        List<List<Object>> rows = programme.filtering().stream()
                .map(entry -> List.<Object>of(entry.solids(), entry.runHours(), entry.rate(), entry.cost()))
                .toList();
        return Section.of(
                "The programme's filter stage",
                new Table(
                        "The cheapest filter for each settled concentration that one can take",
                        List.of("settled solids, mg/L", "run, h", "rate, m/h", "cost, $/yr"),
                        rows));
    }
}
