package weir.internal.core.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;

/** Ways to spread points over the unit cube. No coordinate is ever 0 or 1, where a quantile may be infinite. */
public enum Sampling {
    /** Point i, from 1, is the radical inverse of i in the bases 2, 3, 5 and so on. It takes no seed. */
    HALTON,
    /** Sobol's sequence with a random digital shift, which keeps its balance and moves it off the origin. */
    SOBOL,
    /** Each input has one point in each of n equally likely strata, and the inputs are paired at random. */
    LATIN_HYPERCUBE,
    RANDOM;

    /** The most inputs that every design can take: the limit of the library's Halton sequence. */
    public static final int MAX_INPUTS = 40;

    private static final int BITS = 52;
    private static final double CELL = 0x1p-52;

    /** The key {@code sampling}, with this design as its default. */
    public Key key() {
        String[] words = Stream.of(values()).map(Sampling::word).toArray(String[]::new);
        return Key.of("sampling", SettingType.choice(words), "how the samples are spread")
                .orElse(word());
    }

    /** As a scenario spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Sampling named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** One row of {@code dimensions} probabilities for each of {@code count} points. */
    public double[][] points(int count, int dimensions, long seed) {
        if (dimensions == 0) {
            return new double[count][0];
        }
        SplittableRandom random = new SplittableRandom(seed);
        return switch (this) {
            case HALTON -> halton(count, dimensions);
            case SOBOL -> sobol(count, dimensions, random);
            case LATIN_HYPERCUBE -> latinHypercube(count, dimensions, random);
            case RANDOM -> random(count, dimensions, random);
        };
    }

    /** One row for each sample, with one value for each of the independent inputs. */
    public double[][] draw(List<? extends Distribution> inputs, int count, long seed) {
        double[][] samples = points(count, inputs.size(), seed);
        for (double[] sample : samples) {
            Arrays.setAll(sample, input -> inputs.get(input).quantile(sample[input]));
        }
        return samples;
    }

    private static double[][] halton(int count, int dimensions) {
        int[] bases = IntStream.iterate(2, prime -> Primes.nextPrime(prime + 1))
                .limit(dimensions)
                .toArray();
        HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(dimensions, bases, null); // null: unscrambled
        sequence.nextVector(); // the origin
        return Stream.generate(sequence::nextVector).limit(count).toArray(double[][]::new);
    }

    private static double[][] sobol(int count, int dimensions, SplittableRandom random) {
        long[] shift = random.longs(dimensions, 0, 1L << BITS).toArray();
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
        double[][] points = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] point = sequence.nextVector();
            Arrays.setAll(point, axis -> centre((long) (point[axis] / CELL) ^ shift[axis]));
            points[i] = point;
        }
        return points;
    }

    private static double[][] latinHypercube(int count, int dimensions, SplittableRandom random) {
        double[][] points = new double[count][dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            for (int stratum = 0; stratum < count; stratum++) {
                int place = random.nextInt(stratum + 1); // Fisher and Yates's shuffle, done while filling
                points[stratum][axis] = points[place][axis];
                points[place][axis] = Math.min(1 - CELL, (stratum + open(random)) / count);
            }
        }
        return points;
    }

    private static double[][] random(int count, int dimensions, SplittableRandom random) {
        double[][] points = new double[count][dimensions];
        for (double[] point : points) {
            Arrays.setAll(point, axis -> open(random));
        }
        return points;
    }

    private static double open(SplittableRandom random) {
        return centre(random.nextLong(1L << BITS));
    }

    private static double centre(long cell) {
        return (cell + 0.5) * CELL;
    }
}
