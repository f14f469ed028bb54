package weir.internal.simulator;

/** Chooses the steps of one run from their error estimates (Gustafsson's PI rule), landing exactly on each stop. */
final class StepControl {
    private static final double FIRST_STEP_DAYS = 1e-4;
    private static final double SHORTEST_STEP_DAYS = 1e-14;

    /** A run whose steps average under 10 ms over this many would take hours; it is stopped instead. */
    private static final int STEPS_PER_CHECK = 200_000;

    private static final double SHORTEST_MEAN_STEP_DAYS = Time.days(10);

    private final double inverseSquaredTolerance;
    private double wanted = FIRST_STEP_DAYS;
    private double previous = 1;
    private double coveredSinceCheck;
    private long steps;
    private boolean stalled;

    StepControl(double tolerance) {
        inverseSquaredTolerance = 1 / (tolerance * tolerance);
    }

    StepControl(StepControl other) {
        inverseSquaredTolerance = other.inverseSquaredTolerance;
        wanted = other.wanted;
        previous = other.previous;
        coveredSinceCheck = other.coveredSinceCheck;
        steps = other.steps;
    }

    /** The next of as many equal steps as {@code remaining} days need; exactly that when one will do. */
    double step(double remaining) {
        return remaining <= wanted ? remaining : remaining / Math.ceil(remaining / wanted);
    }

    /** Whether a step with this sum of squared errors stands. Square roots only, so that every JVM agrees. */
    boolean accepts(double step, double squaredError) {
        double ratio = squaredError * inverseSquaredTolerance;
        boolean accepted = ratio <= 1;
        if (accepted) {
            double root = Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(ratio + 1e-12))));
            double factor = 0.92 * previous / (root * root);
            factor = factor < 3 ? factor : 3;
            previous = root > 0.6 ? Math.sqrt(root) : 0.77;
            // A step cut short by a stop says nothing against the length wanted.
            wanted = factor >= 1 && step < 0.5 * wanted ? wanted : step * factor;
            coveredSinceCheck += step;
        } else {
            double factor = 0.8 / Math.sqrt(Math.sqrt(Math.sqrt(ratio)));
            wanted = step * (factor > 0.1 ? factor : 0.1); // also when the error is NaN
            stalled = wanted < SHORTEST_STEP_DAYS;
        }
        if (++steps % STEPS_PER_CHECK == 0) {
            stalled |= coveredSinceCheck < STEPS_PER_CHECK * SHORTEST_MEAN_STEP_DAYS;
            coveredSinceCheck = 0;
        }
        return accepted;
    }

    boolean stalled() {
        return stalled;
    }

    long steps() {
        return steps;
    }
}
