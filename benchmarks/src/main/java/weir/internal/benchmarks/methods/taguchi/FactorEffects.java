package weir.internal.benchmarks.methods.taguchi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;

/** Level means and an analysis of variance, from the response of each row of an orthogonal array. */
final class FactorEffects {
    private static final int LEVELS = OrthogonalArray.LEVELS;

    /** An error sum of squares below this share of the total is rounding. */
    private static final double ROUNDING_SHARE = 1e-12;

    private final int[][] levels;
    private final double[] response;
    private final double grandMean;

    /** One line of an analysis of variance. {@code f} and {@code p} are NaN where there is no error to test against. */
    record Term(String name, double sumOfSquares, int freedom, double percent, double f, double p) {}

    /** @param levels for each row, the level of each factor */
    FactorEffects(int[][] levels, double[] response) {
        this.levels = levels;
        this.response = response;
        grandMean = mean(row -> true);
    }

    double[] levelMeans(int factor) {
        return IntStream.range(0, LEVELS)
                .mapToDouble(level -> mean(row -> row[factor] == level))
                .toArray();
    }

    /** The spread of a factor's level means, by which factors are ranked. */
    double range(int factor) {
        var means = DoubleStream.of(levelMeans(factor)).summaryStatistics();
        return means.getMax() - means.getMin();
    }

    /** The level with the highest mean; the lowest such level on a tie. */
    int highestLevel(int factor) {
        double[] means = levelMeans(factor);
        int best = 0;
        for (int level = 1; level < LEVELS; level++) {
            best = means[level] > means[best] + 1e-9 ? level : best;
        }
        return best;
    }

    /** The means at one level of a pair's first factor, for each level of its second. */
    double[] cellMeans(OrthogonalArray.Pair pair, int firstLevel) {
        return IntStream.range(0, LEVELS)
                .mapToDouble(level -> mean(row -> row[pair.first()] == firstLevel && row[pair.second()] == level))
                .toArray();
    }

    /** A term for each factor, then for each interaction, and last the error. */
    List<Term> anova(List<String> factors, List<OrthogonalArray.Pair> interactions) {
        Map<String, Double> sums = new LinkedHashMap<>();
        for (int factor = 0; factor < factors.size(); factor++) {
            sums.put(factors.get(factor), sumOfSquares(levelMeans(factor)));
        }
        for (OrthogonalArray.Pair pair : interactions) {
            double[] cells = IntStream.range(0, LEVELS)
                    .boxed()
                    .flatMapToDouble(level -> DoubleStream.of(cellMeans(pair, level)))
                    .toArray();
            double mainEffects = sumOfSquares(levelMeans(pair.first())) + sumOfSquares(levelMeans(pair.second()));
            sums.put(
                    factors.get(pair.first()) + " x " + factors.get(pair.second()),
                    Math.max(0, sumOfSquares(cells) - mainEffects));
        }
        double total = sumOfSquares(response);
        double left = total - sums.values().stream().mapToDouble(sum -> sum).sum();
        double error = left > ROUNDING_SHARE * total ? left : 0;
        int errorFreedom = response.length - 1 - 2 * factors.size() - 4 * interactions.size();
        List<Term> terms = new ArrayList<>();
        sums.forEach((name, sum) -> {
            int freedom = terms.size() < factors.size() ? 2 : 4;
            boolean testable = errorFreedom > 0 && error > 0;
            double f = testable ? sum / freedom / (error / errorFreedom) : Double.NaN;
            // The lower tail of 1/F keeps the digits of a tiny p that 1 - cdf would lose.
            double p = !testable
                    ? Double.NaN
                    : f == 0 ? 1 : new FDistribution(null, errorFreedom, freedom).cumulativeProbability(1 / f);
            terms.add(new Term(name, sum, freedom, 100 * sum / total, f, p));
        });
        terms.add(new Term("error", error, errorFreedom, 100 * error / total, Double.NaN, Double.NaN));
        return terms;
    }

    /** Of the means of groups of equal size, which is what the array makes of levels and of cells. */
    private double sumOfSquares(double[] groupMeans) {
        double squares = DoubleStream.of(groupMeans)
                .map(mean -> (mean - grandMean) * (mean - grandMean))
                .sum();
        return squares * response.length / groupMeans.length;
    }

    private double mean(Predicate<int[]> rows) {
        return IntStream.range(0, levels.length)
                .filter(row -> rows.test(levels[row]))
                .mapToDouble(row -> response[row])
                .average()
                .orElseThrow();
    }
}
