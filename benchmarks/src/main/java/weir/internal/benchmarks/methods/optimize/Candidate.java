package weir.internal.benchmarks.methods.optimize;

import java.util.List;

/**
 * A point that has been tried.
 *
 * @param objectives all to be minimised
 * @param violation how far the constraints are missed: 0 when they are met, infinite when the point has no result
 * @param result whatever the caller wants back with it
 */
record Candidate<T>(List<Double> objectives, double violation, T result) {
    Candidate {
        objectives = List.copyOf(objectives);
        if (Double.isNaN(violation) || !objectives.stream().allMatch(Double::isFinite)) {
            violation = Double.POSITIVE_INFINITY;
        }
    }

    boolean feasible() {
        return violation == 0;
    }
}
