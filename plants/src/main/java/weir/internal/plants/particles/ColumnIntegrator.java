package weir.internal.plants.particles;

import java.util.Arrays;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.SimulationException;

/**
 * Integrates a {@link SettlingColumn} in time by the 5(4) pair of Dormand and Prince (1980). It is written out here
 * because the error scale of each bin follows the totals of the moment, and because a library's copying would cost more
 * than the equations do. Not thread-safe.
 */
final class ColumnIntegrator {
    /** Suspended volume below this share of the influent's counts as none. */
    static final double NOTHING_LEFT = 1e-12;

    private static final double TOLERANCE = 1e-6;
    /** A bin that holds less than this share of both the volume and the number is judged by that share. */
    private static final double MINOR_BIN = 1e-3;
    /** Smaller shares are dropped, since products of them would be subnormal numbers, which are slow. */
    private static final double UNDERFLOW = 1e-100;

    private static final int MAX_STEPS = 100_000;

    private final SettlingColumn column;
    private final SizeGrid grid;
    private final double[] k2, k3, k4, k5, k6, error;
    private double[] state, trial, k1, k7;
    private double now;
    private double wanted = 1;
    private double previousError = 1e-4;
    private int steps;
    /** The mean over the layers of the suspended volume, and of the number, per volume of influent particles. */
    private double volume, number;

    /** @param shares what every layer starts with */
    ColumnIntegrator(SettlingColumn column, SizeGrid grid, double[] shares) {
        this.column = column;
        this.grid = grid;
        int size = column.size();
        state = new double[size];
        trial = new double[size];
        error = new double[size];
        k1 = new double[size];
        k2 = new double[size];
        k3 = new double[size];
        k4 = new double[size];
        k5 = new double[size];
        k6 = new double[size];
        k7 = new double[size];
        for (int bin = 0; bin < shares.length; bin++) {
            Arrays.fill(state, column.row(bin), column.row(bin) + column.layers, shares[bin]);
        }
        updateTotals();
        column.rates(state, k1);
    }

    /** Lands exactly on {@code seconds}, unless the water is clear before then. */
    void advanceTo(double seconds) {
        while (now < seconds && volume >= NOTHING_LEFT) {
            if (++steps > MAX_STEPS) {
                throw new SimulationException(
                        "the particles change too fast to follow for " + Formatting.number(seconds / 3600)
                                + " h in one tank; look for a huge tank, shear or solids load, or a tiny flow");
            }
            boolean last = wanted >= seconds - now;
            double step = last ? seconds - now : wanted;
            attempt(step);
            double ratio = errorRatio();
            if (ratio <= 1) {
                accept();
                now = last ? seconds : now + step;
                // Gustafsson's PI rule, which holds steady where stability sets the step, as it mostly does here.
                double factor = Math.min(10, 0.9 * Math.pow(ratio, -0.17) * Math.pow(previousError, 0.04));
                wanted = last ? Math.max(wanted, step * factor) : step * factor;
                previousError = Math.max(ratio, 1e-4);
            } else {
                wanted = step * (ratio < 1e4 ? 0.9 * Math.pow(ratio, -0.2) : 0.1); // also when the error is NaN
            }
        }
    }

    /** Each bin's share of the influent's volume, as a mean over the layers. */
    double[] shares() {
        double[] shares = new double[grid.bins()];
        if (volume >= NOTHING_LEFT) {
            Arrays.setAll(shares, this::mean);
        }
        return shares;
    }

    /** The share of the influent's volume that has settled out. */
    double sludge() {
        return state[column.sludge()] / column.layers;
    }

    private void attempt(double h) {
        double[] y = state;
        combine(trial, y, h / 5, k1);
        column.rates(trial, k2);
        combine(trial, y, h * 3 / 40, k1, h * 9 / 40, k2);
        column.rates(trial, k3);
        combine(trial, y, h * 44 / 45, k1, h * -56 / 15, k2);
        combine(trial, trial, h * 32 / 9, k3);
        column.rates(trial, k4);
        combine(trial, y, h * 19372 / 6561, k1, h * -25360 / 2187, k2);
        combine(trial, trial, h * 64448 / 6561, k3, h * -212 / 729, k4);
        column.rates(trial, k5);
        combine(trial, y, h * 9017 / 3168, k1, h * -355 / 33, k2);
        combine(trial, trial, h * 46732 / 5247, k3, h * 49 / 176, k4);
        combine(trial, trial, h * -5103 / 18656, k5);
        column.rates(trial, k6);
        combine(trial, y, h * 35 / 384, k1, h * 500 / 1113, k3);
        combine(trial, trial, h * 125 / 192, k4, h * -2187 / 6784, k5);
        combine(trial, trial, h * 11 / 84, k6);
        column.rates(trial, k7);
        Arrays.fill(error, 0);
        combine(error, error, h * 71 / 57600, k1, h * -71 / 16695, k3);
        combine(error, error, h * 71 / 1920, k4, h * -17253 / 339200, k5);
        combine(error, error, h * 22 / 525, k6, h * -1 / 40, k7);
    }

    // Loops this small are turned into vector instructions by the JIT compiler itself.
    private static void combine(double[] out, double[] base, double a, double[] x) {
        for (int i = 0; i < out.length; i++) {
            out[i] = base[i] + a * x[i];
        }
    }

    private static void combine(double[] out, double[] base, double a, double[] x, double b, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = base[i] + (a * x[i] + b * y[i]);
        }
    }

    /**
     * The root mean square of the errors over what is allowed. The mean diameter depends on the number of particles in
     * the smallest bins.
     */
    private double errorRatio() {
        double sum = 0;
        for (int bin = 0; bin < grid.bins(); bin++) {
            double floor = MINOR_BIN * Math.min(volume, grid.volume(bin) * number);
            double ofBin = 0;
            for (int at = column.row(bin), end = at + column.layers; at < end; at++) {
                double relative = error[at] / (floor + Math.abs(state[at]));
                ofBin += relative * relative;
            }
            sum += ofBin;
        }
        return Math.sqrt(sum / (grid.bins() * column.layers)) / TOLERANCE;
    }

    private void accept() {
        double[] spare = state;
        state = trial;
        trial = spare;
        spare = k1;
        k1 = k7;
        k7 = spare;
        for (int i = 0; i < state.length; i++) {
            if (Math.abs(state[i]) < UNDERFLOW) {
                state[i] = 0;
            }
        }
        updateTotals();
    }

    private void updateTotals() {
        volume = 0;
        number = 0;
        for (int bin = 0; bin < grid.bins(); bin++) {
            double share = mean(bin);
            volume += share;
            number += share / grid.volume(bin);
        }
    }

    private double mean(int bin) {
        double sum = 0;
        for (int at = column.row(bin), end = at + column.layers; at < end; at++) {
            sum += state[at];
        }
        return sum / column.layers;
    }
}
