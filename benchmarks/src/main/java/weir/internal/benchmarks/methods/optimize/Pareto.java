package weir.internal.benchmarks.methods.optimize;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.internal.benchmarks.methods.ensemble.FrontValidation;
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
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** Searches for the trade-offs between several metrics, under constraints. Its options are the front that it found. */
public final class Pareto implements StudyMethod {
    private static final int MAX_OBJECTIVES = 10;
    private static final int ROWS_IN_SUMMARY = 12;

    /** More settings side by side are too wide to read, and options.csv has them. */
    private static final int MAX_SETTINGS_SHOWN = 4;

    private static final int POINTS_OF_HISTORY = 200;

    @Override
    public String name() {
        return "pareto";
    }

    @Override
    public List<Key> settings() {
        List<Key> objective = new ArrayList<>(Objective.KEYS);
        objective.add(
                Key.number("epsilon", "", Range.POSITIVE, "the least difference that matters, in the metric's unit"));
        objective.add(Key.number(
                        "worst",
                        "",
                        Range.ANY,
                        "where the hypervolume is measured from; by default just past the front")
                .optional());
        return List.of(
                StudyVariable.KEY,
                Key.list("objectives", "the metrics to trade against each other", objective),
                Constraints.KEY,
                Trials.RELIABILITY,
                Key.whole("population", 8, 10_000, "options in a generation").orElse(48),
                Key.whole("evaluations", 1, 10_000_000, "the number of options to try")
                        .orElse(1200),
                DisplayedMetrics.KEY);
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        Settings settings = study.settings();
        List<Settings> items = settings.items("objectives");
        List<Objective> objectives = items.stream().map(Objective::of).toList();
        if (objectives.size() < 2
                || objectives.size() > MAX_OBJECTIVES
                || objectives.stream().map(Objective::name).distinct().count() < objectives.size()) {
            throw settings.get("objectives")
                    .error("it needs from 2 to " + MAX_OBJECTIVES
                            + " different metrics; for one, use method: optimize");
        }
        SearchSpace space = SearchSpace.of(study, objectives);
        Failures failures = new Failures();
        ParetoSearch<EvaluatedOption> front = ParetoSearch.of(
                space.search(settings.whole("population"), settings.whole("evaluations"), failures),
                items.stream().mapToDouble(item -> item.number("epsilon")).toArray());
        List<EvaluatedOption> options =
                front.members().stream().map(Candidate::result).toList();
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, options)
                .fact("Search for the "
                        + objectives.stream().map(Objective::words).collect(Collectors.joining(", ")) + ": "
                        + front.evaluations() + " evaluations, seed "
                        + study.scenario().seed())
                .extra("search", new TreeMap<>(Map.of("evaluations", front.evaluations(), "failed", failures.count)));
        DisplayedMetrics shown = DisplayedMetrics.of(study, space.metrics(), options, 0);
        if (options.get(0).failed()) {
            return resultBuilder.result();
        }
        failures.warning().ifPresent(warning -> resultBuilder
                .warn(warning)
                .finding(new Verdict.Finding(
                        Verdict.Tone.DOUBTFUL,
                        failures.count + " of the options tried failed, and could not be compared.")));
        if (!front.members().get(0).feasible()) {
            return resultBuilder
                    .status(
                            Status.INFEASIBLE,
                            "no option tried is feasible; at the nearest, "
                                    + options.get(0).outcome())
                    .answer(words -> words.nearest(options.get(0), space.metrics()))
                    .section(Section.of("Nearest to feasible", shown.column(options.get(0))))
                    .result();
        }
        resultBuilder
                .answer(words -> FrontVerdict.of(words, objectives, options))
                .section(summary(space, shown, options))
                .section(Section.of("Trade-offs", plots(space, options)));
        FrontValidation.test(study, objectives, options, resultBuilder);
        hypervolume(front, objectives, items, resultBuilder);
        return (options.size() > ROWS_IN_SUMMARY ? resultBuilder.section(shown.everyOption(options)) : resultBuilder)
                .result();
    }

    /** Options off the front are not kept, so their failures are counted as they come. */
    private static final class Failures implements Consumer<EvaluatedOption> {
        private int count;
        private String first = "";

        @Override
        public void accept(EvaluatedOption option) {
            if (option.failed() && count++ == 0) {
                first = "(" + option.label() + ") because " + option.outcome();
            }
        }

        Optional<Warning> warning() {
            return count == 0
                    ? Optional.empty()
                    : Optional.of(new Warning(
                            Code.OPTIONS_FAILED, "", count + " of the options tried failed, the first " + first));
        }
    }

    private static Section summary(SearchSpace space, DisplayedMetrics shown, List<EvaluatedOption> front) {
        List<EvaluatedOption> some = OptionScatter.spread(front, ROWS_IN_SUMMARY);

        List<EvaluatedOption> rows = space.variables().size() <= MAX_SETTINGS_SHOWN
                ? some
                : some.stream()
                        .map(option -> option.withSettings(
                                EvaluatedOption.settings(Map.of("option", front.indexOf(option) + 1))))
                        .toList();
        String title =
                some.size() < front.size() ? some.size() + " options spread along it; options.csv has them all" : "";
        return Section.of("Pareto front", shown.table(title, rows)).alsoInSummary();
    }

    private static List<Element> plots(SearchSpace space, List<EvaluatedOption> front) {
        Map<String, ToDoubleFunction<EvaluatedOption>> axes = new LinkedHashMap<>();
        space.objectives()
                .forEach(objective -> axes.put(DisplayedMetrics.label(objective.name(), front), objective::value));
        Map<String, ToDoubleFunction<EvaluatedOption>> settings = new LinkedHashMap<>();
        space.variables().stream()
                .filter(StudyVariable::isNumeric)
                .forEach(variable -> settings.put(variable.label(), variable::number));
        IdentityHashMap<EvaluatedOption, String> labels = new IdentityHashMap<>();
        front.forEach(option -> labels.put(
                option,
                space.variables().size() <= MAX_SETTINGS_SHOWN ? option.label() : "option " + (labels.size() + 1)));
        Function<EvaluatedOption, String> label = option -> Objects.requireNonNull(labels.get(option));
        List<Element> plots = new ArrayList<>();
        if (settings.size() <= MAX_SETTINGS_SHOWN) {
            // On one plot, a range picked out of an objective shows the settings that give it.
            Map<String, ToDoubleFunction<EvaluatedOption>> both = new LinkedHashMap<>(axes);
            both.putAll(settings);
            plots.add(OptionScatter.parallel("Objectives and settings of the front", front, label, both));
        } else {
            plots.add(OptionScatter.parallel("Objectives of the front", front, label, axes));
            plots.add(OptionScatter.parallel("Settings of the front", front, label, settings));
        }
        plots.addAll(OptionScatter.pairs(Map.of("front", front), label, axes));
        return plots;
    }

    /** The box reaches from the best value of each objective to a tenth past its worst on the front. */
    private static void hypervolume(
            ParetoSearch<EvaluatedOption> front,
            List<Objective> objectives,
            List<Settings> items,
            StudyResultBuilder resultBuilder) {
        double[] best = new double[objectives.size()];
        double[] worst = new double[objectives.size()];
        Map<String, List<Double>> box = new LinkedHashMap<>();
        for (int j = 0; j < objectives.size(); j++) {
            Objective objective = objectives.get(j);
            double[] costs = front.members().stream()
                    .mapToDouble(member -> objective.cost(member.result()))
                    .sorted()
                    .toArray();
            double last = costs[costs.length - 1];
            double margin = Math.max(0.1 * (last - costs[0]), items.get(j).number("epsilon"));
            worst[j] = objective.signed(items.get(j).number("worst", objective.signed(last + margin)));
            best[j] = Math.min(costs[0], worst[j] - items.get(j).number("epsilon"));
            box.put(objective.name(), List.of(objective.signed(best[j]), objective.signed(worst[j])));
        }
        NavigableMap<Integer, Double> history = Hypervolume.history(front.admitted(), best, worst);
        history.put(front.evaluations(), history.lastEntry().getValue());
        List<Integer> times = OptionScatter.spread(List.copyOf(history.keySet()), POINTS_OF_HISTORY);
        List<Double> shares = times.stream().map(history::get).toList();
        // Unlike the share, the volume can be compared between searches that state the same `worst`.
        double size = IntStream.range(0, best.length)
                .mapToDouble(j -> worst[j] - best[j])
                .reduce(1, (a, b) -> a * b);
        List<Double> volumes = shares.stream().map(share -> share * size).toList();
        resultBuilder
                .extra(
                        "hypervolume",
                        new TreeMap<>(Map.of("box", box, "evaluations", times, "share", shares, "volume", volumes)))
                .section(Section.of(
                        "The search",
                        Element.paragraph("The share of a box round the front that the options found so far dominate."
                                + " If it is still rising at the end, more evaluations will improve the front."),
                        Chart.of(
                                "Hypervolume",
                                Chart.Axis.linear("evaluations"),
                                Chart.Axis.linear("share of the box"),
                                Chart.Series.of(
                                        "hypervolume",
                                        Chart.Style.STEPS,
                                        times.stream().mapToDouble(time -> time).toArray(),
                                        shares.stream()
                                                .mapToDouble(share -> share)
                                                .toArray()))));
    }
}
