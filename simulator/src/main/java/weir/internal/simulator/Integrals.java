package weir.internal.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What the kernel totals over a {@link Window}, step by step: each actuator, and each value that a component declares
 * with {@link Wiring#integral}. Unlike a mean of samples, this misses nothing that happens between them.
 *
 * <p>A step is weighted as the integrator weights its rates, so a total is that of what the plant received. No step is
 * shortened for an edge of the window; one that straddles it counts in proportion.
 */
public final class Integrals {
    /** A mean this near to both extremes is that of a constant, and is given without the round-off of the sums. */
    private static final double ROUND_OFF = 1e-9;

    private final Model.Integrands integrands;
    private final Window window;

    /** The time that gives a held value a weight of 1. It is a row's length, so that even rows give the plain mean of their values. */
    private final long unitMillis;

    private final double[] sums;
    private final double[] squares;
    private final double[] weights;
    private final double[] least;
    private final double[] greatest;

    /** Every signal at the window's start, then at its end. */
    private final double[] edges;

    private int edgesRead;

    /** The days of all the steps, which the values that vary within them share. */
    private double stepsWeight;

    private final List<Signal> signals;

    /** The least, the greatest, the mean and the standard deviation of a value over the window. */
    public record Summary(double min, double max, double mean, double sd) {}

    Integrals(Model model, Window window, Influent influent) {
        integrands = model.program.integrands();
        signals = model.signals();
        this.window = window;
        unitMillis = Math.max(1, influent.timeAfter(0));
        int count = integrands.slots().length;
        sums = new double[count];
        squares = new double[count];
        weights = new double[count];
        least = new double[count];
        greatest = new double[count];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        edges = new double[2 * signals.size()];
    }

    Integrals(Integrals other) {
        integrands = other.integrands;
        signals = other.signals;
        window = other.window;
        unitMillis = other.unitMillis;
        sums = other.sums.clone();
        squares = other.squares.clone();
        weights = other.weights.clone();
        least = other.least.clone();
        greatest = other.greatest.clone();
        edges = other.edges.clone();
        edgesRead = other.edgesRead;
        stepsWeight = other.stepsWeight;
    }

    public Window window() {
        return window;
    }

    public boolean has(String name) {
        return integrands.positions().containsKey(name);
    }

    /** Time in which the value is NaN is left out. */
    public Summary summary(String name) {
        int i = Objects.requireNonNull(integrands.positions().get(name), name);
        double weight = i < integrands.varying() ? stepsWeight : weights[i];
        double mean = sums[i] / weight;
        if (least[i] == greatest[i] && Math.abs(mean - least[i]) <= ROUND_OFF * Math.abs(mean)) {
            return new Summary(least[i], least[i], least[i], 0);
        }
        return new Summary(least[i], greatest[i], mean, Math.sqrt(Math.max(0, squares[i] / weight - mean * mean)));
    }

    /** How much any signal rose from the window's start to its end. */
    public double change(String signal) {
        int position = signals.stream().map(Signal::name).toList().indexOf(signal);
        return edgesRead < 2 ? Double.NaN : edges[signals.size() + position] - edges[position];
    }

    /** The instant at which {@link #readEdge} is due. */
    long nextEdge() {
        return edgesRead == 0 ? window.from() : edgesRead == 1 ? window.to() : Time.NEVER;
    }

    void readEdge(double[] values, int[] places) {
        for (int i = 0; i < places.length; i++) {
            edges[edgesRead * places.length + i] = values[places[i]];
        }
        edgesRead++;
    }

    /** Whether any of the time between two stops is scored. */
    boolean covers(long start, long end) {
        return start < window.to() && end > window.from();
    }

    /** Adds the values that hold from one stop to the next. */
    void addHeld(double[] values, int[] places, long start, long end, long rowMillis) {
        double weight = (double) (Math.min(end, window.to()) - Math.max(start, window.from()))
                / (window.timed() ? unitMillis : rowMillis);
        for (int i = integrands.varying(); i < places.length; i++) {
            double value = values[places[i]];
            if (!Double.isNaN(value)) {
                sums[i] += weight * value;
                squares[i] += weight * value * value;
                weights[i] += weight;
                see(i, value);
            }
        }
    }

    /**
     * Adds a step that ended {@code remaining} days before {@code stop}.
     *
     * @param first the values at its start; {@code last}, those at two thirds of it
     */
    void addStep(double[] first, double[] last, double days, long stop, double remaining) {
        double inside = days;
        double start = remaining + days;
        if (stop > window.to() || start * Time.DAY > stop - window.from()) {
            inside = Math.min(start, Time.days(stop - window.from()))
                    - Math.max(remaining, Time.days(stop - window.to()));
        }
        if (inside > 0) {
            stepsWeight += inside;
            for (int i = 0; i < first.length; i++) {
                double a = 0.25 * inside * first[i];
                double b = 0.75 * inside * last[i];
                sums[i] += a + b;
                squares[i] += a * first[i] + b * last[i];
                see(i, first[i]);
            }
        }
    }

    private void see(int i, double seen) {
        if (seen < least[i]) {
            least[i] = seen;
        }
        if (seen > greatest[i]) {
            greatest[i] = seen;
        }
    }
}
