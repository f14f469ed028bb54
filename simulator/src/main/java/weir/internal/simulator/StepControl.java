package weir.internal.simulator;

/** Chooses the steps of one run from their error estimates (Gustafsson's PI rule), landing exactly on each stop. */
final class StepControl {
    private static final double FIRST_STEP_DAYS = 1e-4;
    private static final double MIN_STEP_DAYS = 1e-14;

    /** A run whose steps average under 10 ms over this many would take hours; it is stopped instead. */
    private static final int STEPS_PER_CHECK = 200_000;

    private static final double MIN_MEAN_STEP_DAYS = Time.days(10);

    private final double inverseSquaredTolerance;
    private double wanted = FIRST_STEP_DAYS;
    private double previousLog;
    private double coveredSinceCheck;
    private long steps;
    private boolean stalled;

    StepControl(double tolerance) {
        inverseSquaredTolerance = 1 / (tolerance * tolerance);
    }

    StepControl(StepControl other) {
        inverseSquaredTolerance = other.inverseSquaredTolerance;
        continueFrom(other);
    }

    /** Takes over the other's history of steps, and keeps its own tolerance. */
    void continueFrom(StepControl other) {
        stalled = false;
        wanted = other.wanted;
        previousLog = other.previousLog;
        coveredSinceCheck = other.coveredSinceCheck;
        steps = other.steps;
    }

    /** The next of as many equal steps as {@code remaining} days need; exactly that when one will do. */
    double step(double remaining) {
        return remaining <= wanted ? remaining : remaining / Math.ceil(remaining / wanted);
    }

    /** Whether a step with this sum of squared errors stands. */
    boolean accepts(double step, double squaredError) {
        double ratio = squaredError * inverseSquaredTolerance;
        boolean accepted = ratio <= 1;
        if (accepted) {
            // The step grows by 0.92 (last error)^(1/16) / error^(1/4). Rough logarithms will do, and cost nothing.
            double log = roughLog2(ratio + 1e-6);
            double growth = previousLog * (1.0 / 32) - log * (1.0 / 8) - 0.12;
            double factor = 1 + growth * (0.69 + 0.24 * growth);
            previousLog = log > -12 ? log : -12;
            // A step cut short by a stop says nothing against the length wanted.
            wanted = factor >= 1 && step < 0.5 * wanted ? wanted : step * factor;
            coveredSinceCheck += step;
        } else {
            double factor = 0.8 / Math.sqrt(Math.sqrt(Math.sqrt(ratio)));
            wanted = step * (factor > 0.1 ? factor : 0.1); // also when the error is NaN
            stalled = wanted < MIN_STEP_DAYS;
        }
        if (++steps % STEPS_PER_CHECK == 0) {
            stalled |= coveredSinceCheck < STEPS_PER_CHECK * MIN_MEAN_STEP_DAYS;
            coveredSinceCheck = 0;
        }
        return accepted;
    }

    /** Exact at powers of two, and a straight line between them. */
    private static double roughLog2(double x) {
        return (double) (Double.doubleToRawLongBits(x) - Double.doubleToRawLongBits(1)) * 0x1p-52;
    }

    boolean stalled() {
        return stalled;
    }

    long steps() {
        return steps;
    }
}
