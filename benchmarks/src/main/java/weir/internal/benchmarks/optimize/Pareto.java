package weir.internal.benchmarks.optimize;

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
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.ensemble.Unseen;
import weir.internal.benchmarks.search.Candidate;
import weir.internal.benchmarks.search.Front;
import weir.internal.benchmarks.search.Hypervolume;
import weir.internal.benchmarks.study.Aim;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Scatter;
import weir.internal.benchmarks.study.Shown;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.Variable;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Chart;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;

/** Searches for the trade-offs between several metrics, under constraints. Its options are the front that it found. */
public final class Pareto implements StudyMethod {
    private static final int MOST_OBJECTIVES = 10;
    private static final int ROWS_IN_SUMMARY = 12;

    /** More settings side by side are too wide to read, and options.csv has them. */
    private static final int MOST_SETTINGS_SHOWN = 4;

    private static final int POINTS_OF_HISTORY = 200;

    @Override
    public String name() {
        return "pareto";
    }

    @Override
    public List<Key> settings() {
        List<Key> objective = new ArrayList<>(Aim.KEYS);
        objective.add(
                Key.number("epsilon", "", Range.POSITIVE, "the least difference that matters, in the metric's unit"));
        objective.add(Key.number(
                        "worst",
                        "",
                        Range.ANY,
                        "where the hypervolume is measured from; by default just past the front")
                .optional());
        return List.of(
                Variable.KEY,
                Key.list("objectives", "the metrics to trade against each other", objective),
                Constraints.KEY,
                Key.whole("population", 8, 10_000, "options in a generation").orElse(48),
                Key.whole("evaluations", 1, 10_000_000, "the number of options to try")
                        .orElse(1200),
                Shown.KEY);
    }

    @Override
    public Result carryOut(Study study) {
        Settings settings = study.settings();
        List<Settings> objectives = settings.items("objectives");
        List<Aim> aims = objectives.stream().map(Aim::of).toList();
        if (aims.size() < 2
                || aims.size() > MOST_OBJECTIVES
                || aims.stream().map(Aim::name).distinct().count() < aims.size()) {
            throw settings.get("objectives")
                    .error("it needs from 2 to " + MOST_OBJECTIVES
                            + " different metrics; for one, use method: optimize");
        }
        Space space = Space.of(study, aims);
        Failures failures = new Failures();
        Front<Option> front = Front.of(
                space.search(settings.whole("population"), settings.whole("evaluations"), failures),
                objectives.stream()
                        .mapToDouble(objective -> objective.number("epsilon"))
                        .toArray());
        List<Option> options = front.members().stream().map(Candidate::result).toList();
        Findings findings = new Findings(study, options)
                .fact("Search for the " + aims.stream().map(Aim::words).collect(Collectors.joining(", ")) + ": "
                        + front.evaluations() + " evaluations, seed "
                        + study.scenario().seed())
                .extra("search", new TreeMap<>(Map.of("evaluations", front.evaluations(), "failed", failures.count)));
        Shown shown = Shown.of(study, space.metrics(), options, 0);
        if (options.get(0).failed()) {
            return findings.result();
        }
        failures.warning().ifPresent(findings::warn);
        if (!front.members().get(0).feasible()) {
            return findings.verdict(
                            Status.INFEASIBLE,
                            "no option tried is feasible; at the nearest, "
                                    + options.get(0).outcome())
                    .section(Section.of("Nearest to feasible", shown.column(options.get(0)))
                            .alsoInSummary())
                    .result();
        }
        findings.section(summary(space, shown, options)).section(Section.of("Trade-offs", plots(space, options)));
        Unseen.test(study, aims, options, findings);
        hypervolume(front, aims, objectives, findings);
        return (options.size() > ROWS_IN_SUMMARY ? findings.section(shown.everyOption(options)) : findings).result();
    }

    /** Options off the front are not kept, so their failures are counted as they come. */
    private static final class Failures implements Consumer<Option> {
        private int count;
        private String first = "";

        @Override
        public void accept(Option option) {
            if (option.failed() && count++ == 0) {
                first = "(" + option.label() + ") because " + option.outcome();
            }
        }

        Optional<String> warning() {
            return count == 0
                    ? Optional.empty()
                    : Optional.of(count + " of the options tried failed, the first " + first);
        }
    }

    private static Section summary(Space space, Shown shown, List<Option> front) {
        List<Option> some = Scatter.spread(front, ROWS_IN_SUMMARY);

        List<Option> rows = space.variables().size() <= MOST_SETTINGS_SHOWN
                ? some
                : some.stream()
                        .map(option ->
                                option.withSettings(Option.settings(Map.of("option", front.indexOf(option) + 1))))
                        .toList();
        String count = front.size() == 1 ? "One option is" : front.size() + " options are";
        String listed = some.size() < front.size() ? " These are spread along it; options.csv has them all." : "";
        return Section.of("Pareto front", Element.paragraph(count + " on the front." + listed), shown.table("", rows))
                .alsoInSummary();
    }

    private static List<Element> plots(Space space, List<Option> front) {
        Map<String, ToDoubleFunction<Option>> objectives = new LinkedHashMap<>();
        space.aims().forEach(aim -> objectives.put(Shown.label(aim.name(), front), aim::value));
        Map<String, ToDoubleFunction<Option>> settings = new LinkedHashMap<>();
        space.variables().stream()
                .filter(Variable::isNumeric)
                .forEach(variable -> settings.put(variable.label(), variable::number));
        IdentityHashMap<Option, String> labels = new IdentityHashMap<>();
        front.forEach(option -> labels.put(
                option,
                space.variables().size() <= MOST_SETTINGS_SHOWN ? option.label() : "option " + (labels.size() + 1)));
        Function<Option, String> label = option -> Objects.requireNonNull(labels.get(option));
        List<Element> plots = new ArrayList<>();
        if (settings.size() <= MOST_SETTINGS_SHOWN) {
            // On one plot, a range picked out of an objective shows the settings that give it.
            Map<String, ToDoubleFunction<Option>> both = new LinkedHashMap<>(objectives);
            both.putAll(settings);
            plots.add(Scatter.parallel("Objectives and settings of the front", front, label, both));
        } else {
            plots.add(Scatter.parallel("Objectives of the front", front, label, objectives));
            plots.add(Scatter.parallel("Settings of the front", front, label, settings));
        }
        plots.addAll(Scatter.pairs(Map.of("front", front), label, objectives));
        return plots;
    }

    /** The box reaches from the best value of each objective to a tenth past its worst on the front. */
    private static void hypervolume(Front<Option> front, List<Aim> aims, List<Settings> objectives, Findings findings) {
        double[] best = new double[aims.size()];
        double[] worst = new double[aims.size()];
        Map<String, List<Double>> box = new LinkedHashMap<>();
        for (int j = 0; j < aims.size(); j++) {
            Aim aim = aims.get(j);
            double[] costs = front.members().stream()
                    .mapToDouble(member -> aim.cost(member.result()))
                    .sorted()
                    .toArray();
            double last = costs[costs.length - 1];
            double margin = Math.max(0.1 * (last - costs[0]), objectives.get(j).number("epsilon"));
            worst[j] = aim.signed(objectives.get(j).number("worst", aim.signed(last + margin)));
            best[j] = Math.min(costs[0], worst[j] - objectives.get(j).number("epsilon"));
            box.put(aim.name(), List.of(aim.signed(best[j]), aim.signed(worst[j])));
        }
        NavigableMap<Integer, Double> history = Hypervolume.history(front.admitted(), best, worst);
        history.put(front.evaluations(), history.lastEntry().getValue());
        List<Integer> times = Scatter.spread(List.copyOf(history.keySet()), POINTS_OF_HISTORY);
        List<Double> shares = times.stream().map(history::get).toList();
        // Unlike the share, the volume can be compared between searches that state the same `worst`.
        double size = IntStream.range(0, best.length)
                .mapToDouble(j -> worst[j] - best[j])
                .reduce(1, (a, b) -> a * b);
        List<Double> volumes = shares.stream().map(share -> share * size).toList();
        findings.extra(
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
