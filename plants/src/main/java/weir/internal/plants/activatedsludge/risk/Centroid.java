package weir.internal.plants.activatedsludge.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Turns the levels of the conclusions low, medium and high into a risk: the centroid over the model's 101 points.
 *
 * <p>The three triangles do not overlap, so each adds its own part to the two sums, and that part is piecewise linear
 * in the level at which the triangle is cut. The pieces are tabulated, which gives the sums without visiting the points.
 */
final class Centroid {
    private static final Triangle[] CONCLUSIONS = {
        new Triangle(FuzzySet.triangle(-0.2, 0, 0.2)),
        new Triangle(FuzzySet.triangle(0.2, 0.5, 0.8)),
        new Triangle(FuzzySet.triangle(0.8, 1, 1.2))
    };

    private static final double WHEN_NO_RULE_FIRES = 0.5;

    private Centroid() {}

    static double of(double[] levels) {
        double area = 0;
        double moment = 0;
        for (int i = 0; i < CONCLUSIONS.length; i++) {
            double level = levels[i];
            if (level > 0) {
                Triangle triangle = CONCLUSIONS[i];
                int below = triangle.pointsBelow(level);
                area += triangle.areaBelow[below] + level * (triangle.heights.length - below);
                moment += triangle.momentBelow[below] + level * triangle.positionsAbove[below];
            }
        }
        return area > 0 ? moment / area : WHEN_NO_RULE_FIRES;
    }

    /** Running sums over the points under one triangle, lowest first. */
    private static final class Triangle {
        final double[] heights;
        final double[] areaBelow;
        final double[] momentBelow;
        final double[] positionsAbove;

        Triangle(FuzzySet set) {
            double[] positions = IntStream.rangeClosed(0, 100)
                    .mapToObj(j -> -0.2 + 0.014 * j)
                    .filter(y -> set.degree(y) > 0)
                    .sorted(Comparator.comparingDouble(set::degree))
                    .mapToDouble(y -> y)
                    .toArray();
            int count = positions.length;
            heights = Arrays.stream(positions).map(set::degree).toArray();
            areaBelow = new double[count + 1];
            momentBelow = new double[count + 1];
            positionsAbove = new double[count + 1];
            for (int i = 0; i < count; i++) {
                areaBelow[i + 1] = areaBelow[i] + heights[i];
                momentBelow[i + 1] = momentBelow[i] + heights[i] * positions[i];
                positionsAbove[count - 1 - i] = positionsAbove[count - i] + positions[count - 1 - i];
            }
        }

        /** The heights are nearly evenly spaced, so the first guess is at most a step or two out. */
        int pointsBelow(double level) {
            int below = (int) (level * heights.length);
            while (below > 0 && heights[below - 1] >= level) {
                below--;
            }
            while (below < heights.length && heights[below] < level) {
                below++;
            }
            return below;
        }
    }
}
