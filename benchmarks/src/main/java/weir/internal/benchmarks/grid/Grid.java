package weir.internal.benchmarks.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.decision.Choice;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Scatter;
import weir.internal.benchmarks.study.Shown;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.Variable;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Words;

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
        return Stream.concat(Stream.of(Variable.KEY.optional()), Choice.KEYS.stream())
                .toList();
    }

    @Override
    public Result carryOut(Study study) {
        List<Variable> variables = Variable.all(study.settings());
        Choice choice = new Choice(study.settings());
        List<Option> options = study.evaluate(combinations(variables, study.settings()), choice::judge);
        Findings findings = new Findings(study, options).fact(describe(options, study.settings()));
        if (options.stream().allMatch(Option::failed)) {
            return findings.result();
        }
        Optional<Option> best = choice.choose(options, findings);
        boolean scored = !choice.criteria().isEmpty();
        Shown shown = Shown.of(study, choice.metrics(), options, scored ? 0 : METRICS_SHOWN);
        boolean listedWhole = !(scored && best.isPresent()) && summarize(options, choice, shown, findings);
        Map<String, ToDoubleFunction<Option>> quantities = new LinkedHashMap<>();
        if (scored) {
            quantities.put(
                    options.stream().allMatch(option -> option.status() == Status.OK)
                            ? "score"
                            : "score of the feasible options",
                    option -> option.status() == Status.OK ? option.score() : Double.NaN);
        }
        choice.criteria()
                .forEach((name, meaning) -> quantities.put(
                        name + ": " + meaning, option -> option.criteria().getOrDefault(name, Double.NaN)));
        shown.metrics().forEach(metric -> quantities.put(Shown.label(metric, options), option -> option.value(metric)));
        List<Element> plots = new Slice(variables, options, best.map(options::indexOf)).plots(quantities);
        if (!plots.isEmpty()) {
            findings.section(Section.of("Across the grid", plots));
        }
        return (listedWhole ? findings : findings.section(shown.everyOption(options))).result();
    }

    /** Lists a short grid whole, and of a long one the leaders or a sample. Returns whether it was whole. */
    private static boolean summarize(List<Option> options, Choice choice, Shown shown, Findings findings) {
        boolean whole = options.size() <= ROWS_IN_SUMMARY;
        List<Option> leaders = choice.ranked(options).stream().limit(LEADERS).toList();
        boolean sample = whole || leaders.isEmpty();
        List<Option> some = sample ? Scatter.spread(options, ROWS_IN_SUMMARY) : leaders;
        findings.section(
                Section.of(sample ? "Options" : "Leading options", shown.table(Shown.partOf(some, options), some))
                        .alsoInSummary());
        return whole;
    }

    private static String describe(List<Option> options, Settings study) {
        Set<String> conditions = study.entries("conditions").keySet();
        long infeasible = options.stream()
                .filter(option -> option.status() != Status.OK && !option.failed())
                .count();
        return "Grid of " + options.size() + (options.size() == 1 ? " option" : " options")
                + (infeasible == 0 ? "" : " (" + infeasible + " infeasible)")
                + (conditions.isEmpty() ? "" : ", each also under " + String.join(", ", conditions));
    }

    /** How far apart two options are that differ by one step of this variable. */
    static int stride(List<Variable> variables, Variable variable) {
        return (int) size(variables.subList(variables.indexOf(variable) + 1, variables.size()));
    }

    private static double size(List<Variable> variables) {
        return variables.stream().mapToDouble(Variable::count).reduce(1, (a, b) -> a * b);
    }

    private static List<Map<String, Settings>> combinations(List<Variable> variables, Settings study) {
        double size = size(variables);
        if (size > Study.MOST_OPTIONS) {
            String sides = variables.stream()
                    .map(variable -> Words.number(variable.count(), 12))
                    .collect(Collectors.joining(" x ", " (", ")"));
            throw study.get(Variable.KEY.name())
                    .error("that is a grid of " + Words.number(size, 12) + " options"
                            + (variables.size() > 1 ? sides : "") + ", and a grid may have " + Study.MOST_OPTIONS
                            + "; take longer steps, or use method: optimize");
        }
        List<Map<String, Settings>> options = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Map<String, Settings> option = new LinkedHashMap<>();
            for (Variable variable : variables) {
                option.put(variable.path(), variable.value(i / stride(variables, variable) % (int) variable.count()));
            }
            options.add(option);
        }
        return options;
    }
}
