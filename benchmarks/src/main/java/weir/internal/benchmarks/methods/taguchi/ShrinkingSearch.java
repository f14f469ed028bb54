package weir.internal.benchmarks.methods.taguchi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches within the factors' bounds for the best response, by rerunning an array on ever smaller ranges around the
 * best point so far.
 */
final class ShrinkingSearch {
    private static final int MAX_ROUNDS = 20;
    private static final int LAST_HALVING = 7;

    /** A round that gains less than this share has exhausted its ranges. */
    private static final double MIN_USEFUL_GAIN = 0.001;

    private final int[][] levels;
    private final List<FactorRange> bounds;
    private final SignalToNoise ratio;
    private final Function<List<double[]>, double[]> responses;
    private double[] best = {};
    private double bestResponse = Double.NaN;

    /** @param responses of a batch of points; NaN for one that is infeasible */
    ShrinkingSearch(
            OrthogonalArray array,
            List<FactorRange> bounds,
            SignalToNoise ratio,
            Function<List<double[]>, double[]> responses) {
        this.levels = array.levels(bounds.size());
        this.bounds = bounds;
        this.ratio = ratio;
        this.responses = responses;
    }

    /** The best response after each round, and after the closing trial of the bounds; empty if no row is feasible. */
    List<Double> run() {
        List<Double> history = new ArrayList<>();
        List<FactorRange> ranges = bounds;
        int halvings = 0;
        while (history.size() < MAX_ROUNDS && halvings < LAST_HALVING) {
            double before = bestResponse;
            round(ranges);
            if (Double.isNaN(bestResponse)) {
                return List.of();
            }
            history.add(bestResponse);
            halvings += ratio.sign * (before - bestResponse) > MIN_USEFUL_GAIN * Math.abs(before) ? 0 : 1;
            double share = Math.pow(0.5, halvings);
            ranges = IntStream.range(0, best.length)
                    .mapToObj(i -> bounds.get(i).around(best[i], share))
                    .toList();
        }
        tryBounds();
        history.add(bestResponse);
        return history;
    }

    private void round(List<FactorRange> ranges) {
        double[] found =
                evaluate(Stream.of(levels).map(row -> point(ranges, row)).toList());
        if (!Double.isNaN(bestResponse)) {
            FactorEffects effects = new FactorEffects(levels, merits(found));
            evaluate(List.of(point(
                    ranges,
                    IntStream.range(0, ranges.size()).map(effects::highestLevel).toArray())));
        }
    }

    /** Signal-to-noise ratios, with an infeasible row taken as twice as bad as the worst feasible one. */
    private double[] merits(double[] found) {
        double worst = ratio.sign
                * DoubleStream.of(found)
                        .filter(y -> !Double.isNaN(y))
                        .map(y -> ratio.sign * y)
                        .max()
                        .orElse(ratio.sign * bestResponse);
        if (worst > 0 && DoubleStream.of(found).noneMatch(y -> y <= 0)) {
            double penalty = worst * Math.pow(2, ratio.sign);
            return DoubleStream.of(found)
                    .map(y -> ratio.signalToNoise(Double.isNaN(y) ? penalty : y))
                    .toArray();
        }
        // There is no ratio for a response that is not positive, so the response itself serves.
        double gap = Math.max(Math.abs(worst), Math.abs(worst - bestResponse));
        double penalty = worst + ratio.sign * (gap > 0 ? gap : 1);
        return DoubleStream.of(found)
                .map(y -> -ratio.sign * (Double.isNaN(y) ? penalty : y))
                .toArray();
    }

    /** A weak factor drifts while the strong ones settle, though its best value is often at a bound. */
    private void tryBounds() {
        for (int factor = 0; factor < bounds.size(); factor++) {
            double[] low = best.clone();
            double[] high = best.clone();
            low[factor] = bounds.get(factor).from();
            high[factor] = bounds.get(factor).to();
            evaluate(List.of(low, high));
        }
    }

    private double[] evaluate(List<double[]> points) {
        double[] found = responses.apply(points);
        for (int i = 0; i < found.length; i++) {
            if (!Double.isNaN(found[i]) && !(ratio.sign * found[i] >= ratio.sign * bestResponse)) {
                best = points.get(i);
                bestResponse = found[i];
            }
        }
        return found;
    }

    private static double[] point(List<FactorRange> ranges, int[] row) {
        return IntStream.range(0, row.length)
                .mapToDouble(i -> ranges.get(i).level(row[i]))
                .toArray();
    }
}
