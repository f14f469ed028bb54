package weir.internal.core.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Pareto dominance between points whose objectives are all to be minimised. */
public final class ParetoSet {
    private ParetoSet() {}

    /** Whether {@code one} is nowhere worse than {@code other}, and somewhere better. */
    public static boolean dominates(double[] one, double[] other) {
        boolean better = false;
        for (int j = 0; j < one.length; j++) {
            if (one[j] > other[j]) {
                return false;
            }
            better |= one[j] < other[j];
        }
        return better;
    }

    /** The positions of the points that no other dominates. */
    public static BitSet of(List<double[]> points) {
        // In this order a point can be dominated only by one before it, and equal points are neighbours.
        List<Integer> order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparing(points::get, Arrays::compare))
                .toList();
        List<double[]> front = new ArrayList<>();
        BitSet members = new BitSet();
        for (int position : order) {
            double[] point = points.get(position);
            if (!front.isEmpty() && Arrays.equals(front.get(front.size() - 1), point)) {
                members.set(position);
            } else if (front.stream().noneMatch(member -> dominates(member, point))) {
                front.add(point);
                members.set(position);
            }
        }
        return members;
    }
}
