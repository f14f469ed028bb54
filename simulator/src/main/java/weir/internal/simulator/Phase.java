package weir.internal.simulator;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One stretch of simulation, from time 0 on one influent.
 *
 * @param start what it starts from; anything that this lacks starts by the model's own rules
 * @param duration in milliseconds
 * @param samples when signals are recorded. They are interpolated, so they have no effect on the steps taken.
 * @param tolerance the bound on each step's estimated relative error
 */
public record Phase(
        Model model, Influent influent, State start, long duration, Samples samples, double tolerance, Window window) {
    /**
     * The estimate that this bounds is that of a second-order step, and the step taken is of third order, so the true
     * error is far smaller: BSM1's indices come out right to about 1e-5.
     */
    public static final double DEFAULT_TOLERANCE = 2e-3;

    /** One that is not scored. */
    public Phase(Model model, Influent influent, State start, long duration, Samples samples, double tolerance) {
        this(model, influent, start, duration, samples, tolerance, Window.NONE);
    }

    /** The instants at which a phase is recorded. */
    @FunctionalInterface
    public interface Samples {
        Samples NONE = (influent, duration) -> new long[0];
        Samples ROWS = (influent, duration) -> IntStream.range(0, influent.rows())
                .mapToLong(influent::time)
                .filter(time -> time < duration)
                .toArray();

        long[] instants(Influent influent, long duration);

        /** Evenly spaced over the whole phase, with one at {@code anchor}. */
        static Samples every(long period, long anchor) {
            long first = anchor % period;
            return (influent, duration) -> LongStream.rangeClosed(0, (duration - first) / period)
                    .map(i -> first + i * period)
                    .toArray();
        }
    }

    /** How a phase ended: the one or the other. */
    public sealed interface Ending {
        /** @param evaluations of the model's derivative */
        record Finished(Trace trace, Integrals integrals, State start, State end, long evaluations) implements Ending {}

        record Failed(SimulationException cause) implements Ending {}

        default Finished orThrow() {
            if (this instanceof Failed failed) {
                throw failed.cause();
            }
            return (Finished) this;
        }
    }
}
