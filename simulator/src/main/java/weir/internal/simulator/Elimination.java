package weir.internal.simulator;

/**
 * Gaussian elimination with partial pivoting that passes over zeros. A plant's Jacobian is mostly zeros, and a dense
 * library decomposition of it would cost more than the simulation that follows.
 */
final class Elimination {
    private final double[][] rows;
    /** The columns in which the pivot's row is not zero. */
    private final int[] used;

    Elimination(int size) {
        rows = new double[size][size + 1];
        used = new int[size + 1];
    }

    /**
     * Solves (shift I - J) x = b.
     *
     * @param columns J, by column
     * @return the sign of the determinant; when it is 0, x is not set
     */
    int solve(double shift, double[][] columns, double[] b, double[] x) {
        int size = rows.length;
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            for (int j = 0; j < size; j++) {
                row[j] = -columns[j][i];
            }
            row[i] += shift;
            row[size] = b[i];
        }
        int sign = 1;
        for (int column = 0; column < size && sign != 0; column++) {
            sign *= eliminate(column);
        }
        for (int i = size - 1; i >= 0 && sign != 0; i--) {
            double[] row = rows[i];
            double sum = row[size];
            for (int j = i + 1; j < size; j++) {
                sum -= row[j] * x[j];
            }
            x[i] = sum / row[i];
        }
        return sign;
    }

    /** Returns the factor by which this column changes the determinant's sign. */
    private int eliminate(int column) {
        int best = column;
        for (int i = column + 1; i < rows.length; i++) {
            best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
        }
        double[] pivot = rows[best];
        rows[best] = rows[column];
        rows[column] = pivot;
        int count = 0;
        for (int j = column + 1; j < pivot.length; j++) {
            used[count] = j;
            count += pivot[j] != 0 ? 1 : 0;
        }
        for (int i = column + 1; i < rows.length; i++) {
            double[] row = rows[i];
            if (row[column] != 0) {
                double factor = row[column] / pivot[column];
                for (int k = 0; k < count; k++) {
                    row[used[k]] -= factor * pivot[used[k]];
                }
            }
        }
        return (int) Math.signum(pivot[column]) * (best == column ? 1 : -1);
    }
}
