package weir.internal.plants.particles;

import java.util.Arrays;

/** The values from {@code min} to {@code max}, both included and both above zero. */
record Span(double min, double max) {
    boolean isEmpty() {
        return min > max;
    }

    double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** Values in equal ratios from end to end; just one if the ends meet. */
    double[] grid(int points) {
        double[] grid = new double[min == max ? 1 : points];
        Arrays.setAll(grid, i -> i == grid.length - 1 ? max : min * Math.pow(max / min, i / (points - 1.0)));
        return grid;
    }
}
