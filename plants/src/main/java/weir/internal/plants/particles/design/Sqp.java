package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Sequential quadratic programming for a few variables in a box (Powell 1978): damped BFGS updates and a line search on
 * the L1 penalty function. It takes a {@link Problem} and a start, and gives the iterates towards a local minimum.
 * Hipparchus 4.0.3 has two such solvers, but the eigendecomposition inside both fails to converge on ordinary designs
 * of the train.
 */
final class Sqp {
    private static final int MAX_ITERATIONS = 30;
    private static final int MAX_BACKTRACKS = 4;
    private static final int MAX_SWEEPS = 20_000;
    /** The search stops when a step's predicted decrease is less than this. */
    private static final double TOLERANCE = 1e-6;

    private static final double MAX_STEP = 1;
    private static final double INITIAL_CURVATURE = 0.05;
    /** Caps each multiplier, so that there is a step even when the linearised constraints contradict each other. */
    private static final double MAX_MULTIPLIER = 100;

    /** The objective and then the constraints, which must not be negative. Variables and values are of order 1. */
    interface Problem {
        RealVector values(RealVector x);

        /** A row for each of the values, and a column for each variable. */
        RealMatrix jacobian(RealVector x);
    }

    /** @param weights of the values in the Lagrangian: 1, then the multipliers with their signs turned */
    private record Step(RealVector direction, RealVector weights) {}

    private final Problem problem;
    private final RealVector lower;
    private final RealVector upper;

    Sqp(Problem problem, RealVector lower, RealVector upper) {
        this.problem = problem;
        this.lower = lower;
        this.upper = upper;
    }

    /** Every point that it moved to, in order from the start. All are in the box; not all meet the constraints. */
    List<RealVector> minimise(RealVector start) {
        List<RealVector> path = new ArrayList<>(List.of(start));
        RealVector x = start;
        RealVector values = problem.values(x);
        RealMatrix jacobian = problem.jacobian(x);
        RealMatrix hessian =
                MatrixUtils.createRealIdentityMatrix(x.getDimension()).scalarMultiply(INITIAL_CURVATURE);
        double[] penalties = new double[values.getDimension()];
        while (path.size() <= MAX_ITERATIONS) {
            Step step = step(x, values, jacobian, hessian);
            for (int i = 1; i < penalties.length; i++) {
                double needed = -1.5 * step.weights.getEntry(i);
                penalties[i] = Math.max(needed, (penalties[i] + needed) / 2);
            }
            double merit = merit(values, penalties);
            double predicted = merit - merit(values.add(jacobian.operate(step.direction)), penalties);
            Optional<RealVector> next =
                    predicted > TOLERANCE ? search(x, step.direction, merit, predicted, penalties) : Optional.empty();
            if (next.isEmpty()) {
                break;
            }
            RealMatrix nextJacobian = problem.jacobian(next.get());
            hessian = updated(
                    hessian,
                    next.get().subtract(x),
                    nextJacobian.subtract(jacobian).preMultiply(step.weights));
            x = next.get();
            values = problem.values(x);
            jacobian = nextJacobian;
            path.add(x);
        }
        return path;
    }

    private Optional<RealVector> search(
            RealVector from, RealVector direction, double merit, double predicted, double[] penalties) {
        double share = 1;
        for (int backtracks = 0; backtracks <= MAX_BACKTRACKS && share * predicted > TOLERANCE; backtracks++) {
            RealVector to = from.add(direction.mapMultiply(share));
            double achieved = merit - merit(problem.values(to), penalties);
            if (achieved >= 0.05 * share * predicted) {
                return Optional.of(to);
            }
            // To the minimum of the parabola that fits the predicted and the achieved decrease.
            share *= Math.max(0.1, 0.5 * share * predicted / (share * predicted - achieved));
        }
        return Optional.empty();
    }

    private static double merit(RealVector values, double[] penalties) {
        double merit = values.getEntry(0);
        for (int i = 1; i < penalties.length; i++) {
            merit += penalties[i] * Math.max(0, -values.getEntry(i));
        }
        return merit;
    }

    /** Solves the quadratic subproblem by Hildreth's method, which adjusts one multiplier at a time. */
    private Step step(RealVector x, RealVector values, RealMatrix jacobian, RealMatrix hessian) {
        int size = x.getDimension();
        int constraints = values.getDimension() - 1;
        RealMatrix normals = MatrixUtils.createRealMatrix(constraints + 2 * size, size);
        RealVector room = values.getSubVector(1, constraints);
        for (int i = 0; i < constraints; i++) {
            normals.setRow(i, jacobian.getRow(i + 1));
        }
        for (int i = 0; i < size; i++) {
            normals.setEntry(constraints + 2 * i, i, 1);
            normals.setEntry(constraints + 2 * i + 1, i, -1);
            room = room.append(Math.min(MAX_STEP, x.getEntry(i) - lower.getEntry(i)))
                    .append(Math.min(MAX_STEP, upper.getEntry(i) - x.getEntry(i)));
        }
        RealMatrix inverse = MatrixUtils.inverse(hessian);
        RealVector unconstrained = inverse.operate(jacobian.getRowVector(0)).mapMultiply(-1);
        RealMatrix stepPerMultiplier = inverse.multiplyTransposed(normals);
        double[] multipliers = multipliers(
                normals.multiply(stepPerMultiplier).getData(),
                room.add(normals.operate(unconstrained)).toArray(),
                constraints);
        RealVector direction = unconstrained.add(new ArrayRealVector(stepPerMultiplier.operate(multipliers)));
        for (int i = 0; i < size; i++) {
            int bounds = constraints + 2 * i;
            direction.setEntry(
                    i, Math.max(-room.getEntry(bounds), Math.min(room.getEntry(bounds + 1), direction.getEntry(i))));
        }
        return new Step(
                direction,
                new ArrayRealVector(1, 1.0).append(new ArrayRealVector(multipliers, 0, constraints).mapMultiply(-1)));
    }

    /** @param slack of each constraint with no multipliers; it is changed */
    private static double[] multipliers(double[][] coupling, double[] slack, int capped) {
        double[] multipliers = new double[slack.length];
        double moved = 1;
        for (int sweep = 0; sweep < MAX_SWEEPS && moved > 1e-12; sweep++) {
            moved = 0;
            for (int i = 0; i < slack.length; i++) {
                double wanted = coupling[i][i] > 0 ? Math.max(0, multipliers[i] - slack[i] / coupling[i][i]) : 0;
                double change = (i < capped ? Math.min(wanted, MAX_MULTIPLIER) : wanted) - multipliers[i];
                multipliers[i] += change;
                for (int j = 0; j < slack.length; j++) {
                    slack[j] += change * coupling[i][j];
                }
                moved = Math.max(moved, Math.abs(change * coupling[i][i]));
            }
        }
        return multipliers;
    }

    /** Damping keeps the estimate positive definite; one that has become nearly singular is not taken. */
    private static RealMatrix updated(RealMatrix hessian, RealVector move, RealVector change) {
        RealVector expected = hessian.operate(move);
        double curvature = move.dotProduct(expected);
        double seen = move.dotProduct(change);
        double trust = seen >= 0.2 * curvature ? 1 : 0.8 * curvature / (curvature - seen);
        RealVector damped = change.combine(trust, 1 - trust, expected);
        RealMatrix next = hessian.add(damped.outerProduct(damped).scalarMultiply(1 / move.dotProduct(damped)))
                .subtract(expected.outerProduct(expected).scalarMultiply(1 / curvature));
        return new SingularValueDecomposition(next).getConditionNumber() < 1e8 ? next : hessian;
    }
}
