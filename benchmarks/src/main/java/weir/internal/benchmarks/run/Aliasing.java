package weir.internal.benchmarks.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Integrals;
import weir.internal.simulator.Signal;
import weir.internal.simulator.results.Run;

/**
 * Finds cycles that the samples of a run misrepresent, as when each falls in the same part of a timer's period. It
 * compares the samples of what drives the plant, its actuators and its inflow, with their true mean and spread.
 */
final class Aliasing {
    /** A value whose standard deviation is less than this share of its mean is as good as constant. */
    private static final double STEADY = 0.01;

    /** In standard deviations, how far the samples' mean may always be off. */
    private static final double SHIFT = 0.1;

    /** It may also be off by this many standard errors, which chance alone seldom exceeds. */
    private static final double STANDARD_ERRORS = 3;

    /** The share of the true standard deviation that the samples must show. */
    private static final double SPREAD = 0.5;

    private static final String INFLOW = "influent.Q";

    private final Run run;
    private final double[] weights;
    private final boolean byRow;
    private @Nullable Warning first;

    /**
     * @param weights those of the run's samples
     * @param byRow whether there is a sample for each row of the influent, and no interval to shorten
     */
    Aliasing(Run run, double[] weights, boolean byRow) {
        this.byRow = byRow;
        this.run = run;
        this.weights = weights;
    }

    /** Whether these samples misrepresent the signal. The first that do are named in the {@link #warning}. */
    boolean check(Signal signal, double[] samples, Integrals.Summary truth) {
        if (!(truth.sd() > STEADY * Math.abs(truth.mean()))) {
            return false;
        }
        Integrals.Summary seen = summary(samples, weights);
        double allowed = Math.max(SHIFT, STANDARD_ERRORS / Math.sqrt(samples.length));
        boolean shifted = Math.abs(seen.mean() - truth.mean()) > allowed * truth.sd();
        if (!shifted && seen.sd() >= SPREAD * truth.sd()) {
            return false;
        }
        // A rare moment at a limit is easily missed, and is no cycle.
        if (first == null && !signal.name().endsWith(".saturated")) {
            first = warning(signal, seen, truth);
        }
        return true;
    }

    Optional<Warning> warning() {
        if (first == null && run.trace().has(INFLOW) && run.influent().columns().containsKey("Q")) {
            checkInflow();
        }
        return Optional.ofNullable(first);
    }

    private void checkInflow() {
        Influent influent = run.influent();
        int from = influent.rowAt(run.from());
        int end = influent.rowAt(run.to() - 1) + 1;
        if (end - from > 2 * weights.length) {
            double[] durations = IntStream.range(from, end)
                    .mapToDouble(row -> (double) (influent.timeAfter(row) - influent.time(row)))
                    .toArray();
            check(
                    run.trace().signal(INFLOW),
                    run.window(INFLOW),
                    summary(Arrays.copyOfRange(influent.column("Q"), from, end), durations));
        }
    }

    private static Integrals.Summary summary(double[] values, double[] weights) {
        double mean = Statistics.mean(values, weights);
        double[] squares = new double[values.length];
        Arrays.setAll(squares, i -> (values[i] - mean) * (values[i] - mean));
        Statistics.Spread range = Statistics.range(values);
        return new Integrals.Summary(range.min(), range.max(), mean, Math.sqrt(Statistics.mean(squares, weights)));
    }

    private Warning warning(Signal signal, Integrals.Summary seen, Integrals.Summary truth) {

        if (byRow) {
            return new Warning(
                    Warning.Code.ROWS_MISS_CYCLE,
                    signal.name(),
                    "The rows miss part of the cycle of " + signal.name() + ": it runs " + words(truth, signal)
                            + ", but this plant takes it once a row, and so gets " + words(seen, signal)
                            + ". Its mean is that of the whole cycle, while the water and the limits are those of the rows. Give the influent closer rows.");
        }
        return new Warning(
                Warning.Code.SAMPLES_ALIASED,
                signal.name(),
                "The samples miss part of the cycle of " + signal.name() + ": they show " + words(seen, signal)
                        + ", and it really runs " + words(truth, signal)
                        + ". Energy, sludge, doses and the means of actuators are right all the same. Water quality, limits,"
                        + " loop errors and the charts rest on the samples, so shorten evaluation.every.");
    }

    private static String words(Integrals.Summary values, Signal signal) {
        String mean = Formatting.quantity(values.mean(), 3, signal.unit());
        return values.min() == values.max()
                ? "only " + mean
                : "from " + Formatting.quantity(values.min(), 3, signal.unit()) + " to "
                        + Formatting.quantity(values.max(), 3, signal.unit()) + " with a mean of " + mean;
    }
}
