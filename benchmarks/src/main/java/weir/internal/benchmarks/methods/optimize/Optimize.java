package weir.internal.benchmarks.methods.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import weir.internal.benchmarks.methods.uncertainty.UncertainSamples;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.OptionScatter;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.benchmarks.study.Trials;
import weir.internal.benchmarks.study.Winner;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Status;

/** Searches within bounds for the best value of one metric, under constraints. */
public final class Optimize implements StudyMethod {
    private static final int GENERATIONS = 40;

    @Override
    public String name() {
        return "optimize";
    }

    @Override
    public List<Key> settings() {
        List<Key> keys = new ArrayList<>(List.of(StudyVariable.KEY));
        keys.addAll(Objective.KEYS);
        keys.addAll(List.of(
                Constraints.KEY,
                Key.whole(
                                "population",
                                5,
                                10_000,
                                "options in a generation; by default 8 for each path and 8 more, up to 64")
                        .optional(),
                Key.whole("evaluations", 1, Study.MAX_OPTIONS, "the most options to try; by default 40 generations")
                        .optional(),
                Key.number("tolerance", "", Range.FRACTION, "stop when a generation spans this share of every range")
                        .orElse(0.001),
                DisplayedMetrics.KEY));
        keys.addAll(UncertainSamples.KEYS);
        keys.add(Trials.RELIABILITY);
        return keys;
    }

    @Override
    public Trials trials(ResolvedScenario scenario) {
        return StudyMethod.super.trials(scenario).withSamples(UncertainSamples.of(scenario));
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        Settings settings = study.settings();
        Objective objective = Objective.of(settings);
        SearchSpace space = SearchSpace.of(study, List.of(objective));
        UncertainSamples.check(study);
        int population = (int) settings.number(
                "population", Math.min(64, 8 + 8 * space.variables().size()));
        int evaluations = (int) settings.number("evaluations", Math.min(Study.MAX_OPTIONS, GENERATIONS * population));
        Map<Map<String, Settings>, EvaluatedOption> tried = new LinkedHashMap<>();
        DifferentialEvolutionSearch<EvaluatedOption> minimum = DifferentialEvolutionSearch.of(
                space.search(population, evaluations, option -> tried.putIfAbsent(option.settings(), option)),
                settings.number("tolerance"));
        List<EvaluatedOption> options = List.copyOf(tried.values());
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, options)
                .fact("Search for the " + objective.words() + " by differential evolution: " + options.size()
                        + " options tried, seed " + study.scenario().seed())
                .extra(
                        "search",
                        new TreeMap<>(Map.of("evaluations", minimum.evaluations(), "converged", minimum.converged())));
        EvaluatedOption best = minimum.best().result();
        if (best.failed()) {
            return resultBuilder.result();
        }
        boolean bounded = options.stream().anyMatch(option -> option.status() != Status.OK);
        EvaluatedOption shown = bounded && minimum.best().feasible() ? new RoundedOptimum(space, best).shown() : best;
        if (minimum.best().feasible()) {
            List<EvaluatedOption> others = options.stream()
                    .filter(option -> option.status() == Status.OK
                            && !Double.isNaN(objective.value(option))
                            && !option.settings().equals(best.settings()))
                    .sorted(Comparator.comparingDouble(objective::cost))
                    .toList();
            Function<EvaluatedOption, Winner> winner = first -> Winner.ofSearch(
                    objective,
                    objective::value,
                    Stream.concat(Stream.of(first), others.stream()).toList());
            winner.apply(best).report(space.metrics(), resultBuilder);
            resultBuilder.answer(winner.apply(shown)::verdict);
        } else {
            resultBuilder
                    .status(Status.INFEASIBLE, "no option tried is feasible; at the nearest, " + best.outcome())
                    .answer(words -> words.nearest(best, space.metrics()))
                    .metrics(best.metrics())
                    .showing("Nearest to feasible", () -> study.scenario().with(best.settings()));
        }
        space.variables().stream()
                .filter(variable -> variable.isAtBound(best))
                .forEach(variable -> resultBuilder.finding(
                        new Verdict.Finding(Verdict.Tone.NEUTRAL, variable.path() + " is at an end of its range.")));
        if (!minimum.converged()) {
            resultBuilder.finding(
                    new Verdict.Finding(
                            Verdict.Tone.NEUTRAL,
                            "The search used all its " + evaluations
                                    + " evaluations before its options drew together. More (study.evaluations) may find a better one."));
        }
        UncertainSamples.table(study.scenario(), best)
                .ifPresent(inputs -> resultBuilder.section(
                        Section.of("What is uncertain", inputs).alsoInSummary()));
        return resultBuilder
                .section(Section.of(
                        minimum.best().feasible() ? "Settings found" : "Nearest to feasible",
                        DisplayedMetrics.of(study, space.metrics(), options, 4).column(shown)))
                .section(Section.of("The search", charts(space, minimum, options)))
                .result();
    }

    private static List<Chart> charts(
            SearchSpace space, DifferentialEvolutionSearch<EvaluatedOption> minimum, List<EvaluatedOption> options) {
        Objective objective = space.objectives().get(0);
        Chart.Axis axis = Chart.Axis.linear(DisplayedMetrics.label(objective.name(), options));
        Map<Integer, Candidate<EvaluatedOption>> steps = new TreeMap<>(minimum.improvements());
        steps.put(minimum.evaluations(), minimum.best());
        steps.values().removeIf(candidate -> !candidate.feasible());
        List<Chart> charts = new ArrayList<>();
        if (!steps.isEmpty()) {
            charts.add(Chart.of(
                    "Best feasible value so far",
                    Chart.Axis.linear("evaluations"),
                    axis,
                    Chart.Series.of(
                            objective.name(),
                            Chart.Style.STEPS,
                            steps.keySet().stream().mapToDouble(count -> count).toArray(),
                            steps.values().stream()
                                    .mapToDouble(step -> objective.value(step.result()))
                                    .toArray())));
        }
        Map<String, List<EvaluatedOption>> groups = OptionScatter.byStatus(options);
        groups.put(
                minimum.best().feasible() ? "best" : "nearest",
                List.of(minimum.best().result()));
        space.variables().stream()
                .filter(StudyVariable::isNumeric)
                .forEach(variable -> charts.add(Chart.of(
                        "Options tried, by " + variable.path(),
                        Chart.Axis.linear(variable.label()),
                        axis,
                        OptionScatter.series(groups, EvaluatedOption::label, variable::number, objective::value))));
        return charts;
    }
}
