package weir.internal.simulator;

import java.util.Arrays;
import java.util.List;

/**
 * Treats one row on a plant that has no memory. A continuous controller's output then depends on the very water that it
 * makes, so the actuators are solved for: one at a time, until none moves. Whether or not that converges, the frame is
 * left with the actuators that made its water.
 */
final class InstantResponse implements Action {
    /** Relative to an actuator's value, or to 1 if that is less. */
    private static final double TOLERANCE = 1e-9;

    /** The first trial move, on the same scale. It is small, so that the nearest solution is the one found. */
    private static final double FIRST_STEP = 0.05;

    private static final int MAX_TRIALS = 100;
    private static final int MAX_SWEEPS = 30;

    private final Equation rule;
    private final int[] actuators;
    private final List<Equation> outputs;
    private final int rowEnd;

    /**
     * @param actuators the slots that the rule reads and an equation sets
     * @param outputs every equation that sets a variable, in order
     * @param rowEnd the slot of {@link Wiring#rowEnd}
     */
    InstantResponse(Equation rule, int[] actuators, List<Equation> outputs, int rowEnd) {
        this.rule = rule;
        this.actuators = actuators;
        this.outputs = outputs;
        this.rowEnd = rowEnd;
    }

    @Override
    public void perform(Frame frame, long millis, Influent influent, int row) {
        frame.set(rowEnd, Time.days(influent.timeAfter(row)));
        new Row(frame).solve();
    }

    private final class Row {
        private final Frame frame;

        private final double[] applied = new double[actuators.length];

        /** What the controllers ask for, given the water that {@link #applied} makes. */
        private final double[] asked = new double[actuators.length];

        Row(Frame frame) {
            this.frame = frame;

            Arrays.setAll(applied, i -> frame.get(actuators[i]));
        }

        void solve() {
            evaluate();
            boolean moved = true;
            for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
                moved = false;
                for (int i = 0; i < applied.length; i++) {
                    double before = applied[i];
                    settle(i);
                    moved |= Math.abs(applied[i] - before) > 100 * TOLERANCE * scale(before);
                }
            }
            apply();
        }

        private void apply() {
            for (int i = 0; i < applied.length; i++) {
                frame.set(actuators[i], applied[i]);
            }
        }

        private void evaluate() {
            apply();
            rule.evaluate(frame);
            for (Equation output : outputs) {
                output.evaluate(frame);
            }
            Arrays.setAll(asked, i -> frame.get(actuators[i]));
        }

        private double gapAt(int i, double value) {
            applied[i] = value;
            evaluate();
            return asked[i] - value;
        }

        /** Moves the way that the controller asks, and never further, so that the value stays within its limits. */
        private void settle(int i) {
            double step = FIRST_STEP * scale(applied[i]);
            for (int trial = 0; trial < MAX_TRIALS; trial++, step *= 2) {
                double from = applied[i];
                double gap = asked[i] - from;
                if (!(Math.abs(gap) > TOLERANCE * scale(from))) {
                    return;
                }
                double to = Math.abs(gap) <= step ? asked[i] : from + Math.copySign(step, gap);
                double gapThere = gapAt(i, to);
                if (gap * gapThere < 0) {
                    narrow(i, from, gap, to, gapThere);
                    return;
                }
            }
        }

        /** Regula falsi with the Illinois rule. At a jump of the response it closes in on the jump. */
        private void narrow(int i, double a, double gapA, double b, double gapB) {
            double tolerance = TOLERANCE * scale(b);
            for (int trial = 0;
                    trial < MAX_TRIALS && Math.abs(gapB) > tolerance && Math.abs(b - a) > tolerance;
                    trial++) {
                double next = b - gapB * (b - a) / (gapB - gapA);
                double gap = gapAt(i, next);
                if (gap * gapB < 0) {
                    a = b;
                    gapA = gapB;
                } else {
                    gapA /= 2;
                }
                b = next;
                gapB = gap;
            }
        }
    }

    private static double scale(double value) {
        return Math.max(1, Math.abs(value));
    }
}
