package weir.internal.benchmarks.methods.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import weir.internal.core.report.Chart;

/** The winning option as weight moves from one objective to another, with their sum and the other weights fixed. */
record WeightSensitivity(String first, String second, List<Step> steps) {
    private static final int STEPS_EACH_WAY = 5;

    /** The number of colours in a report. */
    private static final int COLOURS = 10;

    /**
     * @param difference the weight of the first objective less that of the second
     * @param lead over the runner-up
     */
    record Step(double difference, List<Double> weights, ScoredOption winner, double lead) {}

    /** @param scoredOptions at least two */
    static List<WeightSensitivity> ofEveryPair(Decision decision, List<ScoredOption> scoredOptions) {
        List<WeightSensitivity> pairs = new ArrayList<>();
        List<String> names = decision.objectives();
        for (int a = 0; a < names.size(); a++) {
            for (int b = a + 1; b < names.size(); b++) {
                pairs.add(new WeightSensitivity(
                        names.get(a), names.get(b), steps(decision.weights(), a, b, scoredOptions)));
            }
        }
        return pairs;
    }

    private static List<Step> steps(List<Double> stated, int a, int b, List<ScoredOption> scoredOptions) {
        double both = stated.get(a) + stated.get(b);
        List<Step> steps = new ArrayList<>();
        for (int k = -STEPS_EACH_WAY; k <= STEPS_EACH_WAY; k++) {
            double difference = both * k / STEPS_EACH_WAY;
            List<Double> weights = new ArrayList<>(stated);
            weights.set(a, (both + difference) / 2);
            weights.set(b, (both - difference) / 2);
            ScoredOption winner = Collections.min(scoredOptions, ScoredOption.order(weights));
            double next = scoredOptions.stream()
                    .filter(other -> other.position() != winner.position())
                    .mapToDouble(other -> other.score(weights))
                    .max()
                    .orElseThrow();
            steps.add(new Step(difference, weights, winner, winner.score(weights) - next));
        }
        return steps;
    }

    /** In the order in which they first win. */
    List<ScoredOption> winners() {
        return steps.stream().map(Step::winner).distinct().toList();
    }

    /**
     * Scores are drawn less that of the stated winner, since the slope that they share would hide where they cross.
     *
     * @param all the winners of every pair, the stated one first. Each has a series, so that it keeps its colour.
     */
    Chart chart(List<ScoredOption> all) {
        ScoredOption stated = all.get(0);
        List<ScoredOption> drawn =
                Stream.concat(Stream.of(stated), winners().stream()).distinct().toList();
        return Chart.of(
                first + " against " + second,
                Chart.Axis.linear("weight of " + first + " less that of " + second),
                Chart.Axis.linear("lead over " + stated.label()),
                (all.size() <= COLOURS ? all : drawn)
                        .stream()
                                .map(one -> line(one, stated, drawn.contains(one) ? steps : List.of()))
                                .toList());
    }

    private static Chart.Series line(ScoredOption one, ScoredOption stated, List<Step> at) {
        return Chart.Series.line(
                one.label(),
                at.stream().mapToDouble(Step::difference).toArray(),
                at.stream()
                        .mapToDouble(step -> one.score(step.weights()) - stated.score(step.weights()))
                        .toArray());
    }

    /** For result.json. */
    Map<String, Object> plain() {
        return new TreeMap<>(Map.of(
                "objectives", List.of(first, second),
                "difference", steps.stream().map(Step::difference).toList(),
                "winner", steps.stream().map(step -> step.winner().position()).toList(),
                "score",
                        steps.stream()
                                .map(step -> step.winner().score(step.weights()))
                                .toList(),
                "lead", steps.stream().map(Step::lead).toList()));
    }
}
