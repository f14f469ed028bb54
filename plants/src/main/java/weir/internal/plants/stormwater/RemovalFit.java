package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import weir.internal.core.statistics.Distribution.LogNormal;

/** The model's parameters from events whose influent and effluent were both measured. */
final class RemovalFit {
    static final int MIN_PAIRS = 5;

    final List<Pair> pairs;
    /** The pairs that give a positive, finite rate constant. */
    final List<Pair> used;

    final int atBackground;
    final int withoutRemoval;
    /** Whether the events had several loadings. If not, b is taken as 1. */
    final boolean regressed;

    private final double cStar;
    private final SimpleRegression line = new SimpleRegression();

    /** @param loading m/d, or NaN if it is not known */
    record Pair(double in, double out, double loading) {}

    RemovalFit(List<Pair> pairs, double cStar) {
        this.pairs = pairs;
        this.cStar = cStar;
        List<Pair> above = pairs.stream()
                .filter(pair -> pair.in() > cStar && pair.out() > cStar)
                .toList();
        List<Pair> removing =
                above.stream().filter(pair -> pair.out() < pair.in()).toList();
        List<Pair> loaded = removing.stream().filter(pair -> pair.loading() > 0).toList();
        atBackground = pairs.size() - above.size();
        withoutRemoval = above.size() - removing.size();
        regressed = loaded.size() >= MIN_PAIRS
                && loaded.stream()
                        .anyMatch(
                                pair -> Math.abs(pair.loading() / loaded.get(0).loading() - 1) > 1e-9);
        used = regressed ? loaded : removing;
        loaded.forEach(pair -> line.addData(Math.log(pair.loading()), Math.log(rate(pair))));
    }

    boolean isPossible() {
        return used.size() >= MIN_PAIRS;
    }

    /** Pairs that were left out of the regression only for want of a loading. */
    int withoutLoading() {
        return pairs.size() - atBackground - withoutRemoval - used.size();
    }

    /** k, m/d. */
    double rate(Pair pair) {
        return pair.loading() * exponent(pair);
    }

    LogNormal inflow() {
        return logNormal(pairs.stream().mapToDouble(Pair::in).toArray());
    }

    /** @param given supplies the range of loadings when the events have none */
    RemovalParameters removal(RemovalParameters given) {
        if (!regressed) {
            LogNormal r = logNormal(used.stream().mapToDouble(this::exponent).toArray());
            return new RemovalParameters(cStar, Math.exp(r.mu()), 1, r.sigma(), given.qMin(), given.qMax());
        }
        double[] loadings = used.stream().mapToDouble(Pair::loading).toArray();
        return new RemovalParameters(
                cStar,
                Math.exp(line.getIntercept()),
                line.getSlope(),
                Math.sqrt(line.getMeanSquareError()),
                StatUtils.min(loadings),
                StatUtils.max(loadings));
    }

    double r2() {
        return regressed ? line.getRSquare() : Double.NaN;
    }

    /** Half the width of the 95 % confidence interval of b. */
    double marginOfB() {
        return regressed ? student() * line.getSlopeStdErr() : Double.NaN;
    }

    /** Whether the events are consistent with a basin whose area has no effect at all. */
    boolean allowsNoEffectOfArea() {
        return regressed && Math.abs(line.getSlope() - 1) <= marginOfB();
    }

    /** One end of the 95 % prediction interval of k, m/d: the lower for {@code side} -1, the upper for 1. */
    double predicted(double loading, int side) {
        double x = Math.log(loading);
        double offset =
                x - used.stream().mapToDouble(pair -> Math.log(pair.loading())).sum() / used.size();
        double variance = line.getMeanSquareError() * (1 + 1.0 / used.size() + offset * offset / line.getXSumSquares());
        return Math.exp(line.predict(x) + side * student() * Math.sqrt(variance));
    }

    static LogNormal logNormal(double[] values) {
        double[] logs = Arrays.stream(values).map(Math::log).toArray();
        return new LogNormal(StatUtils.mean(logs), Math.sqrt(StatUtils.variance(logs)));
    }

    private double exponent(Pair pair) {
        return Math.log((pair.in() - cStar) / (pair.out() - cStar));
    }

    private double student() {
        return new TDistribution(null, used.size() - 2).inverseCumulativeProbability(0.975);
    }
}
