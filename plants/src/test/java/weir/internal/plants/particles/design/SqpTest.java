package weir.internal.plants.particles.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class SqpTest {
    /** Problem 71 of Hock and Schittkowski (1981), whose equality binds as an upper bound. */
    @Test
    void findsThePublishedOptimumFromAnInfeasibleStart() {
        Sqp.Problem problem = new Sqp.Problem() {
            @Override
            public RealVector values(RealVector point) {
                double[] x = point.toArray();
                return new ArrayRealVector(new double[] {
                    (x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]) / 10,
                    x[0] * x[1] * x[2] * x[3] / 25 - 1,
                    1 - point.dotProduct(point) / 40
                });
            }

            @Override
            public RealMatrix jacobian(RealVector point) {
                RealMatrix jacobian = MatrixUtils.createRealMatrix(3, 4);
                for (int i = 0; i < 4; i++) {
                    RealVector perturbed = point.copy();
                    perturbed.addToEntry(i, 1e-7);
                    jacobian.setColumnVector(
                            i, values(perturbed).subtract(values(point)).mapDivide(1e-7));
                }
                return jacobian;
            }
        };
        List<RealVector> path = new Sqp(problem, new ArrayRealVector(4, 1.0), new ArrayRealVector(4, 5.0))
                .minimise(new ArrayRealVector(new double[] {1, 5, 5, 1}));
        RealVector end = path.get(path.size() - 1);
        assertThat(10 * problem.values(end).getEntry(0)).isCloseTo(17.0140173, within(1e-4));
        assertThat(end.toArray()).containsExactly(new double[] {1, 4.743, 3.82115, 1.37941}, within(5e-3));
    }
}
