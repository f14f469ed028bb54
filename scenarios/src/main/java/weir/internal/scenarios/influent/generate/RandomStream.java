package weir.internal.scenarios.influent.generate;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** The random numbers of one series. */
public final class RandomStream {
    private RandomStream() {}

    /** A stream that depends on nothing else, so that member 7 is the same in an ensemble of any size, on any JVM. */
    public static RandomGenerator of(long seed, int member) {
        return new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, member});
    }
}
