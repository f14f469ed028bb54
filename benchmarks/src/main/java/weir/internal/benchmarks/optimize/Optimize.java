package weir.internal.benchmarks.optimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.search.Candidate;
import weir.internal.benchmarks.search.Minimum;
import weir.internal.benchmarks.study.Aim;
import weir.internal.benchmarks.study.BrokenLimits;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Scatter;
import weir.internal.benchmarks.study.Shown;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.Variable;
import weir.internal.benchmarks.uncertainty.Chance;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Chart;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;

/** Searches within bounds for the best value of one metric, under constraints. */
public final class Optimize implements StudyMethod {
    private static final int GENERATIONS = 40;

    @Override
    public String name() {
        return "optimize";
    }

    @Override
    public List<Key> settings() {
        List<Key> keys = new ArrayList<>(List.of(Variable.KEY));
        keys.addAll(Aim.KEYS);
        keys.addAll(List.of(
                Constraints.KEY,
                Key.whole(
                                "population",
                                5,
                                10_000,
                                "options in a generation; by default 8 for each path and 8 more, up to 64")
                        .optional(),
                Key.whole("evaluations", 1, Study.MOST_OPTIONS, "the most options to try; by default 40 generations")
                        .optional(),
                Key.number("tolerance", "", Range.FRACTION, "stop when a generation spans this share of every range")
                        .orElse(0.001),
                Shown.KEY));
        keys.addAll(Chance.KEYS);
        return keys;
    }

    @Override
    public Result carryOut(Study study) {
        Settings settings = study.settings();
        Aim aim = Aim.of(settings);
        Space space = Space.of(study, List.of(aim));
        int population = (int) settings.number(
                "population", Math.min(64, 8 + 8 * space.variables().size()));
        int evaluations = (int) settings.number("evaluations", Math.min(Study.MOST_OPTIONS, GENERATIONS * population));
        Map<Map<String, Settings>, Option> tried = new LinkedHashMap<>();
        Minimum<Option> minimum = Minimum.of(
                space.search(population, evaluations, option -> tried.putIfAbsent(option.settings(), option)),
                settings.number("tolerance"));
        List<Option> options = List.copyOf(tried.values());
        Findings findings = new Findings(study, options)
                .fact("Search for the " + aim.words() + " by differential evolution: " + options.size()
                        + " options tried, seed " + study.scenario().seed())
                .extra(
                        "search",
                        new TreeMap<>(Map.of("evaluations", minimum.evaluations(), "converged", minimum.converged())));
        Option best = minimum.best().result();
        if (best.failed()) {
            return findings.result();
        }
        List<Element> answer = new ArrayList<>(
                List.of(Shown.of(study, space.metrics(), options, 4).column(best)));
        if (minimum.best().feasible()) {
            BrokenLimits.warn(best, space.metrics(), findings.best(best)).ifPresent(answer::add);
        } else {
            findings.verdict(Status.INFEASIBLE, "no option tried is feasible; at the nearest, " + best.outcome())
                    .metrics(best.metrics())
                    .showing("Nearest to feasible", () -> study.scenario().with(best.settings()));
        }
        space.variables().stream()
                .filter(variable -> variable.isAtBound(best))
                .forEach(variable -> answer.add(Element.paragraph(variable.path() + " is at an end of its range.")));
        if (!minimum.converged()) {
            answer.add(
                    Element.paragraph(
                            "The search used all its " + evaluations
                                    + " evaluations before its options drew together. More (study.evaluations) may find a better one."));
        }
        answer.addAll(Chance.report(study, best));
        return findings.section(Section.of(minimum.best().feasible() ? "Best option" : "Nearest to feasible", answer)
                        .alsoInSummary())
                .section(Section.of("The search", charts(space, minimum, options)))
                .result();
    }

    private static List<Chart> charts(Space space, Minimum<Option> minimum, List<Option> options) {
        Aim aim = space.aims().get(0);
        Chart.Axis objective = Chart.Axis.linear(Shown.label(aim.name(), options));
        Map<Integer, Candidate<Option>> steps = new TreeMap<>(minimum.improvements());
        steps.put(minimum.evaluations(), minimum.best());
        steps.values().removeIf(candidate -> !candidate.feasible());
        List<Chart> charts = new ArrayList<>();
        if (!steps.isEmpty()) {
            charts.add(Chart.of(
                    "Best feasible value so far",
                    Chart.Axis.linear("evaluations"),
                    objective,
                    Chart.Series.of(
                            aim.name(),
                            Chart.Style.STEPS,
                            steps.keySet().stream().mapToDouble(count -> count).toArray(),
                            steps.values().stream()
                                    .mapToDouble(step -> aim.value(step.result()))
                                    .toArray())));
        }
        Map<String, List<Option>> groups = Scatter.byStatus(options);
        groups.put(
                minimum.best().feasible() ? "best" : "nearest",
                List.of(minimum.best().result()));
        space.variables().stream()
                .filter(Variable::isNumeric)
                .forEach(variable -> charts.add(Chart.of(
                        "Options tried, by " + variable.path(),
                        Chart.Axis.linear(variable.label()),
                        objective,
                        Scatter.series(groups, Option::label, variable::number, aim::value))));
        return charts;
    }
}
