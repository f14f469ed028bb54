package weir.internal.benchmarks.methods.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.benchmarks.methods.decision.OptionSelection;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.OptionScatter;
import weir.internal.benchmarks.study.Overview;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** Runs every combination of the values under {@code vary}. The last path changes fastest. */
public final class Grid implements StudyMethod {
    private static final int ROWS_IN_SUMMARY = 40;
    private static final int LEADERS = 10;
    private static final int METRICS_SHOWN = 6;

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public List<Key> settings() {
        return Stream.concat(Stream.of(StudyVariable.KEY.optional()), OptionSelection.KEYS.stream())
                .toList();
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        List<StudyVariable> variables = StudyVariable.all(study.settings());
        OptionSelection selection = new OptionSelection(study.settings(), study.trials());
        List<EvaluatedOption> options = study.evaluate(combinations(variables, study.settings()), selection::score);
        StudyResultBuilder resultBuilder =
                new StudyResultBuilder(study, options).fact(describe(options, study.settings()));
        if (options.stream().allMatch(EvaluatedOption::failed)) {
            return resultBuilder.result();
        }
        Optional<EvaluatedOption> best = selection.choose(options, resultBuilder);
        boolean scored = !selection.criteria().isEmpty();
        DisplayedMetrics shown = DisplayedMetrics.of(study, selection.metrics(), options, scored ? 0 : METRICS_SHOWN);
        if (!selection.chooses() && options.stream().anyMatch(option -> option.status() == Status.OK)) {
            resultBuilder.answer(words -> Overview.of(words, study.settings(), shown.metrics()));
        }
        boolean listedWhole = !(scored && best.isPresent()) && summarize(options, selection, shown, resultBuilder);
        Map<String, ToDoubleFunction<EvaluatedOption>> quantities = new LinkedHashMap<>();
        if (scored) {
            quantities.put(
                    options.stream().allMatch(option -> option.status() == Status.OK)
                            ? "score"
                            : "score of the feasible options",
                    option -> option.status() == Status.OK ? option.score() : Double.NaN);
        }
        selection
                .criteria()
                .forEach((name, meaning) -> quantities.put(
                        name + ": " + meaning, option -> option.criteria().getOrDefault(name, Double.NaN)));
        shown.metrics()
                .forEach(metric ->
                        quantities.put(DisplayedMetrics.label(metric, options), option -> option.value(metric)));
        List<Element> plots = new GridSlice(variables, options, best.map(options::indexOf)).plots(quantities);
        if (!plots.isEmpty()) {
            resultBuilder.section(Section.of("Across the grid", plots));
        }
        return (listedWhole ? resultBuilder : resultBuilder.section(shown.everyOption(options))).result();
    }

    /** Lists a short grid whole, and of a long one the leaders or a sample. Returns whether it was whole. */
    private static boolean summarize(
            List<EvaluatedOption> options,
            OptionSelection selection,
            DisplayedMetrics shown,
            StudyResultBuilder resultBuilder) {
        boolean whole = options.size() <= ROWS_IN_SUMMARY;
        List<EvaluatedOption> leaders =
                selection.ranked(options).stream().limit(LEADERS).toList();
        boolean sample = whole || leaders.isEmpty();
        List<EvaluatedOption> some = sample ? OptionScatter.spread(options, ROWS_IN_SUMMARY) : leaders;
        resultBuilder.section(Section.of(
                        sample ? "Options" : "Leading options",
                        shown.table(DisplayedMetrics.partOf(some, options), some))
                .alsoInSummary());
        return whole;
    }

    private static String describe(List<EvaluatedOption> options, Settings study) {
        Set<String> conditions = study.entries("conditions").keySet();
        long infeasible = options.stream()
                .filter(option -> option.status() != Status.OK && !option.failed())
                .count();
        return "Grid of " + options.size() + (options.size() == 1 ? " option" : " options")
                + (infeasible == 0 ? "" : " (" + infeasible + " infeasible)")
                + (conditions.isEmpty() ? "" : ", each also under " + String.join(", ", conditions));
    }

    /** How far apart two options are that differ by one step of this variable. */
    static int stride(List<StudyVariable> variables, StudyVariable variable) {
        return (int) size(variables.subList(variables.indexOf(variable) + 1, variables.size()));
    }

    private static double size(List<StudyVariable> variables) {
        return variables.stream().mapToDouble(StudyVariable::count).reduce(1, (a, b) -> a * b);
    }

    private static List<Map<String, Settings>> combinations(List<StudyVariable> variables, Settings study) {
        double size = size(variables);
        if (size > Study.MAX_OPTIONS) {
            String sides = variables.stream()
                    .map(variable -> Formatting.number(variable.count(), 12))
                    .collect(Collectors.joining(" x ", " (", ")"));
            throw study.get(StudyVariable.KEY.name())
                    .error("that is a grid of " + Formatting.number(size, 12) + " options"
                            + (variables.size() > 1 ? sides : "") + ", and a grid may have " + Study.MAX_OPTIONS
                            + "; take longer steps, or use method: optimize");
        }
        List<Map<String, Settings>> options = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Map<String, Settings> option = new LinkedHashMap<>();
            for (StudyVariable variable : variables) {
                option.put(variable.path(), variable.value(i / stride(variables, variable) % (int) variable.count()));
            }
            options.add(option);
        }
        return options;
    }
}
