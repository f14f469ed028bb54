package weir.internal.benchmarks.methods.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.OptionScatter;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Element;
import weir.internal.core.report.Ranking;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.ParetoSet;
import weir.internal.simulator.results.Status;

/** Ranks scored options, and reports the winner, its near ties and its sensitivity to the weights. */
final class DecisionRanking {
    private static final int ROWS_IN_SUMMARY = 8;
    private static final int MAX_NAMED = 12;
    private static final int MAX_WITH_SLIDERS = 500;
    private static final int MAX_CHARTS = 10;

    private final Decision decision;
    private final List<EvaluatedOption> options;
    private final List<ScoredOption> ranked;
    private final ScoredOption winner;
    private final List<ScoredOption> nearTies;
    private final List<ScoredOption> optimal;
    private final List<WeightSensitivity> pairs;

    /** @param options scored, and at least one of them ok */
    DecisionRanking(Decision decision, List<EvaluatedOption> options) {
        this.decision = decision;
        this.options = options;
        ranked = IntStream.range(0, options.size())
                .filter(i -> options.get(i).status() == Status.OK)
                .mapToObj(i -> new ScoredOption(
                        i, options.get(i), decision.values(options.get(i).criteria())))
                .sorted(ScoredOption.order(decision.weights()))
                .toList();
        winner = ranked.get(0);
        nearTies = ranked.stream()
                .skip(1)
                .takeWhile(other -> behind(other) <= decision.nearTie())
                .toList();
        optimal =
                ParetoSet.of(ranked.stream()
                                .map(one -> Arrays.stream(one.values())
                                        .map(value -> 0 - value)
                                        .toArray())
                                .toList())
                        .stream()
                        .mapToObj(ranked::get)
                        .toList();
        pairs = ranked.size() == 1 ? List.of() : WeightSensitivity.ofEveryPair(decision, ranked);
    }

    EvaluatedOption winner() {
        return winner.option();
    }

    /** The feasible options, the best first. */
    List<EvaluatedOption> ranked() {
        return ranked.stream().map(ScoredOption::option).toList();
    }

    void report(StudyResultBuilder resultBuilder) {
        if (!nearTies.isEmpty()) {
            resultBuilder.finding(new Verdict.Finding(
                    Verdict.Tone.NEUTRAL,
                    "Near-ties, within " + Formatting.number(decision.nearTie()) + " of that score: " + names(nearTies)
                            + "."));
        }
        resultBuilder
                .extra("decision", plain())
                .section(ranking())
                .section(criteria())
                .section(sliders());
        if (!pairs.isEmpty()) {
            resultBuilder.section(sensitivity()).section(tradeOffs());
        }
    }

    private double behind(ScoredOption other) {
        return winner.option().score() - other.option().score();
    }

    private Section ranking() {
        List<Element> elements = new ArrayList<>();
        if (!pairs.isEmpty()) {
            List<ScoredOption> others = everyWinner().stream().skip(1).toList();
            elements.add(Element.paragraph(
                    others.isEmpty()
                            ? "The first stays so however weight is moved between any two objectives."
                            : "When weight is moved between two objectives, these also win: " + names(others) + "."));
            elements.add(Element.paragraph("Pareto-optimal in the objectives (" + optimal.size() + " of "
                    + ranked.size() + "): " + names(optimal) + "."));
        }
        List<String> columns = new ArrayList<>(List.of("rank"));
        columns.addAll(winner.option().settings().keySet());
        columns.add("score");
        columns.addAll(decision.objectives());
        List<List<Object>> rows = new ArrayList<>();
        for (ScoredOption one : ranked.subList(0, Math.min(ranked.size(), ROWS_IN_SUMMARY))) {
            List<Object> row = new ArrayList<>(List.of(rows.size() + 1));
            one.option().settings().values().forEach(value -> row.add(DisplayedMetrics.cell(value)));
            row.add(one.option().score());
            Arrays.stream(one.values()).forEach(row::add);
            rows.add(row);
        }
        elements.add(new Table("", columns, rows));
        return Section.of("Decision", elements).alsoInSummary();
    }

    /** The winner, and then those that win at some step of the sensitivity analysis. */
    private List<ScoredOption> everyWinner() {
        return Stream.concat(Stream.of(winner), pairs.stream().flatMap(pair -> pair.winners().stream()))
                .distinct()
                .toList();
    }

    private static String names(List<ScoredOption> some) {
        return some.stream().limit(MAX_NAMED).map(ScoredOption::label).collect(Collectors.joining(", "))
                + (some.size() > MAX_NAMED ? " and " + (some.size() - MAX_NAMED) + " more" : "");
    }

    private Section criteria() {
        Map<String, Double> measures = winner.option().criteria();
        return Section.of(
                "Criteria",
                Element.paragraph("Each criterion's number becomes a value on the line from worst (0) to best (1)."
                        + (decision.clamp()
                                ? " A value beyond an end is held there, and no longer tells options apart."
                                : "")),
                new Table(
                        "",
                        List.of(
                                "criterion",
                                "measures",
                                "objective",
                                "worst",
                                "best",
                                "best option",
                                "its value",
                                "options held"),
                        decision.criteria().stream()
                                .map(criterion -> List.<Object>of(
                                        criterion.name(),
                                        criterion.meaning(),
                                        criterion.objective(),
                                        criterion.worst(),
                                        criterion.best(),
                                        measures.getOrDefault(criterion.name(), Double.NaN),
                                        decision.value(criterion, measures),
                                        clamped(criterion).size()))
                                .toList()));
    }

    private List<Integer> clamped(Criterion criterion) {
        return IntStream.range(0, options.size())
                .filter(i -> decision.isClamped(criterion, options.get(i).criteria()))
                .boxed()
                .toList();
    }

    /** Only a Pareto-optimal option can win under other weights, so those are the last to be left out. */
    private Section sliders() {
        List<Ranking.Entry> entries = Stream.concat(
                        OptionScatter.spread(optimal, MAX_WITH_SLIDERS).stream(), ranked.stream())
                .distinct()
                .limit(MAX_WITH_SLIDERS)
                .sorted(Comparator.comparingInt(ScoredOption::position))
                .map(one -> new Ranking.Entry(
                        one.label(), Arrays.stream(one.values()).boxed().toList()))
                .toList();
        String title = String.join(" / ", winner.option().settings().keySet())
                + (entries.size() < ranked.size()
                        ? " (" + entries.size() + " leading and Pareto-optimal options)"
                        : "");
        return Section.of(
                "Ranking under your own weights",
                new Ranking(title, decision.objectives(), decision.weights(), entries));
    }

    private Section sensitivity() {
        List<Element> elements = new ArrayList<>();
        elements.add(Element.paragraph("Weight passes from one objective to another while the rest keep theirs."
                + " Each line is an option that wins somewhere, and the highest line is the winner."));
        elements.add(new Table(
                "",
                List.of("weight passes from", "to", "winners on the way"),
                pairs.stream()
                        .map(pair -> List.<Object>of(pair.second(), pair.first(), names(pair.winners())))
                        .toList()));
        pairs.stream()
                .filter(pair -> pairs.size() <= MAX_CHARTS || pair.winners().size() > 1)
                .limit(MAX_CHARTS)
                .forEach(pair -> elements.add(pair.chart(everyWinner())));
        return Section.of("Weight sensitivity", elements);
    }

    private Section tradeOffs() {
        Map<String, ToDoubleFunction<ScoredOption>> axes = new LinkedHashMap<>();
        for (String objective : decision.objectives()) {
            int position = axes.size();
            axes.put(objective, one -> one.values()[position]);
        }
        Set<ScoredOption> onFront = new HashSet<>(optimal);
        Map<String, List<ScoredOption>> groups = new LinkedHashMap<>();
        groups.put(
                "dominated",
                ranked.stream().filter(one -> !onFront.contains(one)).toList());
        groups.put("Pareto-optimal", optimal);
        groups.put("best", List.of(winner));
        List<Element> elements = new ArrayList<>(
                List.of(OptionScatter.parallel("The Pareto-optimal options", optimal, ScoredOption::label, axes)));
        OptionScatter.pairs(groups, ScoredOption::label, axes).stream()
                .limit(MAX_CHARTS)
                .forEach(elements::add);
        return Section.of("Trade-offs between the objectives", elements);
    }

    /** For result.json, where options go by their positions. */
    private Map<String, Object> plain() {
        Map<String, Double> weights = new LinkedHashMap<>();
        Map<String, List<Double>> values = new LinkedHashMap<>();
        for (String objective : decision.objectives()) {
            int position = weights.size();
            weights.put(objective, decision.weights().get(position));
            values.put(
                    objective,
                    options.stream()
                            .map(option -> decision.values(option.criteria())[position])
                            .toList());
        }
        Map<String, List<Integer>> clamped = new LinkedHashMap<>();
        decision.criteria().forEach(criterion -> clamped.put(criterion.name(), clamped(criterion)));
        clamped.values().removeIf(List::isEmpty);
        return new TreeMap<>(Map.of(
                "weights",
                weights,
                "objectives",
                values,
                "ranking",
                positions(ranked),
                "lead",
                ranked.size() == 1 ? Double.NaN : behind(ranked.get(1)),
                "near_ties",
                positions(nearTies),
                "pareto_optimal",
                positions(optimal),
                "held",
                clamped,
                "sensitivity",
                pairs.stream().map(WeightSensitivity::plain).toList()));
    }

    private static List<Integer> positions(List<ScoredOption> some) {
        return some.stream().map(ScoredOption::position).toList();
    }
}
