package weir.internal.plants.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import weir.internal.simulator.SimulationException;

/** The filters of a replay, each with its own age, ripening number and deposit. Not thread-safe. */
final class FilterBank {
    /** A clean bed that clogs sooner than this, in seconds, counts as overloaded. */
    private static final double MIN_RUN_SECONDS = 10;

    // A filter's state is its age in seconds, its ripening number, and each slice's deposit volume and then surface.
    private static final int AGE = 0;
    private static final int RIPENING = 1;
    private static final int DEPOSITS = 2;

    private final Filter filter;
    private final double[][] states;
    private final List<Wash> washes = new ArrayList<>();

    /**
     * @param seconds since the start of the influent
     * @param filter from 0
     */
    record Wash(double seconds, int filter, double runSeconds, String cause) {}

    /** @param stored each filter's state in turn, as {@link #save} gave it out */
    FilterBank(Filter filter, int count, IntToDoubleFunction stored) {
        this.filter = filter;
        states = new double[count][stateSize(filter)];
        for (int i = 0; i < count; i++) {
            int first = i * stateSize(filter);
            Arrays.setAll(states[i], at -> stored.applyAsDouble(first + at));
        }
    }

    /** Evenly spread over the run that this feed gives, with the first just washed. */
    static FilterBank staggered(Filter filter, int count, Filtration feed) {
        FilterBank bank = new FilterBank(filter, count, at -> 0);
        double run = feed.run(count).seconds();
        for (int i = 0; i < count; i++) {
            bank.states[i] = bank.after(bank.states[i], feed, i * run / count);
        }
        return bank;
    }

    static int stateSize(Filter filter) {
        return DEPOSITS + 2 * filter.bed().slices();
    }

    double[] save() {
        return Arrays.stream(states).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Since this object was made, in order of time. */
    List<Wash> washes() {
        return washes.stream().sorted(Comparator.comparingDouble(Wash::seconds)).toList();
    }

    /**
     * Takes the bank through one step, washing each filter at the instant that it falls due.
     *
     * @param start s
     * @param forced whether to begin by washing the filter that has run longest
     * @return the effluent, kg/m3, as a mean over the step and the filters
     */
    double advance(Filtration feed, double start, double seconds, boolean forced) {
        if (feed.overloaded()
                || feed.headLoss(MIN_RUN_SECONDS) >= filter.washing().headLoss()) {
            throw SimulationException.at(start / SiUnits.DAY, "hydraulic overload of the filters: " + feed.overload());
        }
        if (forced && states[oldest()][AGE] > 0) {
            wash(oldest(), start, "forced");
        }
        double passed = 0;
        for (int i = 0; i < states.length; i++) {
            double left = seconds;
            while (left > 0) {
                double onTimer = Math.max(0, filter.washing().timer() - states[i][AGE]);
                double allowed = Math.min(left, onTimer);
                double running = untilClogged(states[i], feed, allowed);
                double[] later = after(states[i], feed, running);
                passed += running * feed.meanEffluent(states[i][RIPENING], later[RIPENING]);
                states[i] = later;
                left -= running;
                if (running < allowed || running == onTimer) {
                    wash(i, start + seconds - left, running < allowed ? "head loss" : "timer");
                }
            }
        }
        return passed / (seconds * states.length);
    }

    /** The greatest in the bank, m. */
    double headLoss(Filtration feed) {
        return Arrays.stream(states)
                .mapToDouble(state -> headLoss(state, feed))
                .max()
                .orElseThrow();
    }

    /** The greatest in the bank, s. */
    double age() {
        return states[oldest()][AGE];
    }

    private int oldest() {
        int oldest = 0;
        for (int i = 1; i < states.length; i++) {
            oldest = states[i][AGE] > states[oldest][AGE] ? i : oldest;
        }
        return oldest;
    }

    private void wash(int index, double seconds, String cause) {
        washes.add(new Wash(seconds, index, states[index][AGE], cause));
        states[index] = new double[stateSize(filter)];
    }

    /** The seconds until the head loss reaches its limit, or {@code horizon} if it does not. */
    private double untilClogged(double[] state, Filtration feed, double horizon) {
        DoubleUnaryOperator excess = seconds ->
                headLoss(after(state, feed, seconds), feed) - filter.washing().headLoss();
        if (excess.applyAsDouble(0) >= 0) {
            return 0;
        }
        return excess.applyAsDouble(horizon) <= 0
                ? horizon
                : new BrentSolver(1e-12, 1e-9, 0).solve(1000, excess::applyAsDouble, 0, horizon);
    }

    private double[] after(double[] state, Filtration feed, double seconds) {
        double[] later = state.clone();
        later[AGE] += seconds;
        later[RIPENING] += feed.ripening(seconds);
        double above = 1;
        for (int slice = 0; slice < filter.bed().slices(); slice++) {
            double below = feed.passage(slice, state[RIPENING], later[RIPENING]);
            double volume = feed.deposit(seconds, above - below);
            later[DEPOSITS + 2 * slice] += volume;
            later[DEPOSITS + 2 * slice + 1] += volume * feed.surfacePerVolume();
            above = below;
        }
        return later;
    }

    private double headLoss(double[] state, Filtration feed) {
        double clogging = 0;
        for (int at = DEPOSITS; at < state.length; at += 2) {
            clogging += filter.bed().clogging(state[at], state[at + 1]);
        }
        return feed.headLossAt(clogging);
    }
}
