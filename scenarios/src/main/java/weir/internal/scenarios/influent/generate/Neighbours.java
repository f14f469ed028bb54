package weir.internal.scenarios.influent.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;

/** Searches one season: given the latest values, finds the recorded steps that followed the most similar ones. */
final class Neighbours {
    /** Keeps the covariance invertible when variables move together, or outnumber the years. */
    private static final double RIDGE = 1e-6;

    private final int[] candidates;
    private final RealMatrix whitening;
    private final double[][] whitened;

    /** @param step of the record */
    record Neighbour(int step, double squaredDistance) {}

    /**
     * @param candidates steps of the record, in order of time
     * @param features for each candidate, the standardised values before it
     */
    Neighbours(int[] candidates, double[][] features, Bootstrap.Distance distance) {
        this.candidates = candidates;
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(features[0].length);
        if (distance == Bootstrap.Distance.MAHALANOBIS) {
            RealMatrix covariance =
                    new Covariance(features).getCovarianceMatrix().add(identity.scalarMultiply(RIDGE));
            // With S = L L', the Mahalanobis distance is the plain one between vectors multiplied by the inverse of L.
            whitening = MatrixUtils.inverse(new CholeskyDecomposition(covariance).getL());
        } else {
            whitening = identity;
        }
        whitened = Arrays.stream(features).map(whitening::operate).toArray(double[][]::new);
    }

    /** Up to {@code count} of the allowed candidates, nearest first; of two equally near, the earlier. */
    List<Neighbour> nearest(double[] feature, int count, IntPredicate allowed) {
        double[] point = whitening.operate(feature);
        List<Neighbour> nearest = new ArrayList<>(count + 1);
        for (int i = 0; i < candidates.length; i++) {
            if (!allowed.test(candidates[i])) {
                continue;
            }
            double squared = 0;
            for (int j = 0; j < point.length; j++) {
                squared += (point[j] - whitened[i][j]) * (point[j] - whitened[i][j]);
            }
            int rank = nearest.size();
            while (rank > 0 && nearest.get(rank - 1).squaredDistance() > squared) {
                rank--;
            }
            if (rank < count) {
                nearest.add(rank, new Neighbour(candidates[i], squared));
                if (nearest.size() > count) {
                    nearest.remove(count);
                }
            }
        }
        return nearest;
    }
}
