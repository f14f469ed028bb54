package weir.internal.benchmarks.methods.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Sampling;

/**
 * The shares of a result's variance that are due to one input: alone (the estimator of Saltelli et al. 2010), and with
 * all its interactions (that of Jansen 1999).
 */
record SobolIndices(SampleEstimate first, SampleEstimate total) {
    private static final int RESAMPLES = 500;

    /**
     * The samples to run: a block A of {@code count}, a block B, and then for each input the block A with that input's
     * values taken from B.
     */
    static double[][] design(List<Distribution> inputs, int count, long seed) {
        int k = inputs.size();
        double[][] both = Sampling.SOBOL.draw(
                Stream.concat(inputs.stream(), inputs.stream()).toList(), count, seed);
        double[][] rows = new double[count * (k + 2)][];
        for (int i = 0; i < count; i++) {
            rows[i] = Arrays.copyOf(both[i], k);
            rows[count + i] = Arrays.copyOfRange(both[i], k, 2 * k);
            for (int input = 0; input < k; input++) {
                double[] mixed = rows[i].clone();
                mixed[input] = both[i][k + input];
                rows[(2 + input) * count + i] = mixed;
            }
        }
        return rows;
    }

    /**
     * One for each input; none if the result does not vary.
     *
     * @param results one for each row of the {@link #design}. A NaN removes its sample from every block.
     */
    static List<SobolIndices> of(double[] results, int inputs, long seed) {
        int count = results.length / (inputs + 2);
        int[] whole = IntStream.range(0, count)
                .filter(i ->
                        IntStream.range(0, inputs + 2).allMatch(block -> Double.isFinite(results[block * count + i])))
                .toArray();
        if (IntStream.of(whole).allMatch(i -> results[i] == results[whole[0]] && results[count + i] == results[i])) {
            return List.of();
        }
        double[] estimate = indices(results, inputs, whole);
        double[][] resampled = new double[2 * inputs][RESAMPLES];
        SplittableRandom random = new SplittableRandom(seed);
        for (int resample = 0; resample < RESAMPLES; resample++) {
            double[] again = indices(
                    results,
                    inputs,
                    random.ints(whole.length, 0, whole.length)
                            .map(i -> whole[i])
                            .toArray());
            for (int index = 0; index < again.length; index++) {
                resampled[index][resample] = again[index];
            }
        }
        return IntStream.range(0, inputs)
                .mapToObj(i -> new SobolIndices(
                        SampleEstimate.bootstrapped(estimate[i], resampled[i]),
                        SampleEstimate.bootstrapped(estimate[inputs + i], resampled[inputs + i])))
                .toList();
    }

    /** The first-order indices and then the total ones, from the chosen samples. */
    private static double[] indices(double[] results, int inputs, int[] chosen) {
        int count = results.length / (inputs + 2);
        double mean = IntStream.of(chosen)
                        .mapToDouble(i -> results[i] + results[count + i])
                        .sum()
                / (2 * chosen.length);
        double squares = 0;
        double[] sums = new double[2 * inputs];
        for (int i : chosen) {
            // Centred, or a large mean would swamp the first-order estimate with noise.
            double a = results[i] - mean;
            double b = results[count + i] - mean;
            squares += (a * a + b * b) / 2;
            for (int input = 0; input < inputs; input++) {
                double change = results[(2 + input) * count + i] - results[i];
                sums[input] += b * change;
                sums[inputs + input] += change * change / 2;
            }
        }
        double variance = squares;
        return DoubleStream.of(sums)
                .map(sum -> variance > 0 ? sum / variance : 0)
                .toArray();
    }
}
