package weir.internal.controllers.instruments;

import java.util.Optional;
import java.util.SplittableRandom;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.Noise;

/**
 * Standard normal noise, drawn once a minute. Each value is a function of the seed, the sensor's path and the minute
 * alone, so strategies that share a loop's name meet the same noise, in any order and on any thread.
 */
public record SeededNoise(long seed) implements Noise {
    @Override
    public Optional<Channel> channel(Settings sensor) {
        return Optional.of(new Minutes(
                new SplittableRandom(seed).nextLong() ^ sensor.path().hashCode()));
    }

    private record Minutes(long stream) implements Channel {
        @Override
        public long floor(long millis) {
            return millis - millis % Time.MINUTE;
        }

        @Override
        public long after(long millis) {
            return floor(millis) + Time.MINUTE;
        }

        /** Box and Muller's transform, in strict arithmetic so that every machine agrees. */
        @Override
        public double at(long instant) {
            long draw = 2 * (instant / Time.MINUTE);
            return Math.sqrt(-2 * StrictMath.log(1 - uniform(draw))) * StrictMath.cos(2 * Math.PI * uniform(draw + 1));
        }

        /** Element {@code index} of the SplitMix64 sequence (Steele et al. 2014), in [0, 1). */
        private double uniform(long index) {
            long z = stream + (index + 1) * 0x9e3779b97f4a7c15L;
            z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
            z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
            return ((z ^ (z >>> 31)) >>> 11) * 0x1p-53;
        }
    }
}
