package weir.internal.plants.particles.design;

import weir.internal.core.statistics.Spacing;

/** The values from {@code min} to {@code max}, both included and both above zero. */
record SizeRange(double min, double max) {
    boolean isEmpty() {
        return min > max;
    }

    double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** Values in equal ratios from end to end; just one if the ends meet. */
    double[] grid(int points) {
        return min == max ? new double[] {min} : Spacing.logarithmic(min, max, points);
    }
}
