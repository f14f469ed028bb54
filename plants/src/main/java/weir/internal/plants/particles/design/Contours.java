package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Lines of equal value over a grid, by linear interpolation in the two triangles of each of its squares.
 *
 * @param values one row for each y; a triangle that touches a NaN is left empty
 */
record Contours(List<Double> x, List<Double> y, List<List<Double>> values) {
    private static final int MAX_LEVELS = 6;

    record Point(double x, double y) {
        static final Point GAP = new Point(Double.NaN, Double.NaN);
    }

    private record Corner(double x, double y, double value) {}

    /** A few round values between the least and the greatest. */
    double[] levels() {
        var range = values.stream()
                .flatMap(List::stream)
                .mapToDouble(value -> value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = (range.getMax() - range.getMin()) / MAX_LEVELS;
        if (!(least > 0)) {
            return new double[0];
        }
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(round -> round * decade)
                .filter(round -> round >= least)
                .findFirst()
                .orElse(least);
        return LongStream.rangeClosed(
                        (long) Math.floor(range.getMin() / step) + 1, (long) Math.floor(range.getMax() / step))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    /** Straight pieces, each of two points and a {@link Point#GAP}. */
    List<Point> at(double level) {
        List<Point> pieces = new ArrayList<>();
        for (int row = 1; row < y.size(); row++) {
            for (int column = 1; column < x.size(); column++) {
                Corner first = corner(row - 1, column - 1);
                Corner opposite = corner(row, column);
                pieces.addAll(piece(level, List.of(first, corner(row - 1, column), opposite)));
                pieces.addAll(piece(level, List.of(first, corner(row, column - 1), opposite)));
            }
        }
        return pieces;
    }

    private Corner corner(int row, int column) {
        return new Corner(x.get(column), y.get(row), values.get(row).get(column));
    }

    private static List<Point> piece(double level, List<Corner> triangle) {
        List<Point> ends = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            Corner a = triangle.get(side);
            Corner b = triangle.get((side + 1) % 3);
            if ((a.value < level && b.value >= level) || (b.value < level && a.value >= level)) {
                double share = (level - a.value) / (b.value - a.value);
                ends.add(new Point(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)));
            }
        }
        return ends.size() == 2 ? List.of(ends.get(0), ends.get(1), Point.GAP) : List.of();
    }
}
