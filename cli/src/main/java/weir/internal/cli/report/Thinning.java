package weir.internal.cli.report;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.internal.core.report.Chart;

/** Cuts long series down to what a page can carry, keeping what the eye would see: peaks, troughs and gaps. */
final class Thinning {
    /** About 16 bytes each in the file. */
    private static final int POINTS_IN_PAGE = 300_000;

    private static final int POINTS_IN_SERIES = 20_000;
    private static final int MIN_POINTS = 60;

    /** In each bucket: its least and greatest x. */
    private static final int KEPT_OF_X = 2;

    /** In each bucket: a series' least and greatest y, the top of a band, and one gap. */
    private static final int KEPT_OF_SERIES = 4;

    /** Shades closer together than this share of their whole span are drawn as one. */
    private static final double SHADE_RESOLUTION = 1.0 / 2000;

    private Thinning() {}

    /** The most points that any one series may keep, so that all together fit the page. */
    static int limit(List<Chart.Series> all) {
        int[] lengths =
                all.stream().mapToInt(series -> series.x().length).sorted().toArray();
        int left = POINTS_IN_PAGE;
        for (int i = 0; i < lengths.length; i++) {
            int share = Math.min(POINTS_IN_SERIES, left / (lengths.length - i));
            if (lengths[i] > share) {
                return Math.max(MIN_POINTS, share);
            }
            left -= lengths[i];
        }
        return POINTS_IN_SERIES;
    }

    /**
     * About {@code limit} of each series' own points at most, in their order. Series that share their x keep the same
     * points, so that the page can give the values of them all at any time that it shows.
     */
    static List<Chart.Series> thin(List<Chart.Series> all, int limit) {
        Map<DoubleBuffer, BitSet> keptByX = new HashMap<>();
        return all.stream()
                .map(series -> series.x().length <= limit
                        ? series
                        : pick(
                                series,
                                keptByX.computeIfAbsent(
                                        DoubleBuffer.wrap(series.x()), x -> kept(sharingX(series, all), limit))))
                .toList();
    }

    private static List<Chart.Series> sharingX(Chart.Series series, List<Chart.Series> all) {
        return all.stream()
                .filter(other -> Arrays.equals(other.x(), series.x()))
                .toList();
    }

    private static BitSet kept(List<Chart.Series> group, int limit) {
        double[] x = group.get(0).x();
        BitSet kept = new BitSet(x.length);
        int buckets = Math.max(1, limit / (KEPT_OF_X + KEPT_OF_SERIES * group.size()));
        for (int bucket = 0; bucket < buckets; bucket++) {
            int from = (int) ((long) x.length * bucket / buckets);
            int to = (int) ((long) x.length * (bucket + 1) / buckets);
            kept.set(extreme(x, from, to, -1));
            kept.set(extreme(x, from, to, 1));
            group.forEach(series -> keep(series, from, to, kept));
        }
        return kept;
    }

    private static void keep(Chart.Series series, int from, int to, BitSet kept) {
        kept.set(extreme(series.y(), from, to, -1));
        kept.set(extreme(series.y(), from, to, 1));
        if (series.upper().length > 0) {
            kept.set(extreme(series.upper(), from, to, 1));
        }
        for (int i = from; i < to; i++) {
            if (Double.isNaN(series.y()[i])) {
                kept.set(i);
                break;
            }
        }
    }

    private static Chart.Series pick(Chart.Series series, BitSet kept) {
        double[] upper = series.upper().length > 0 ? pick(series.upper(), kept) : series.upper();
        List<String> labels = series.labels().isEmpty()
                ? List.of()
                : kept.stream().mapToObj(series.labels()::get).toList();
        return new Chart.Series(
                series.name(), series.style(), pick(series.x(), kept), pick(series.y(), kept), upper, labels);
    }

    /** The shades of each label, with those that could not be told apart joined. */
    static List<Chart.Shade> join(List<Chart.Shade> shades) {
        double first = shades.stream().mapToDouble(Chart.Shade::from).min().orElse(0);
        double last = shades.stream().mapToDouble(Chart.Shade::to).max().orElse(0);
        double near = shades.size() * SHADE_RESOLUTION < 1 ? 0 : (last - first) * SHADE_RESOLUTION;
        List<Chart.Shade> joined = new ArrayList<>();
        for (Chart.Shade shade : shades.stream()
                .sorted(Comparator.comparing(Chart.Shade::label).thenComparingDouble(Chart.Shade::from))
                .toList()) {
            Chart.Shade before = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (before != null && before.label().equals(shade.label()) && shade.from() - before.to() <= near) {
                joined.set(
                        joined.size() - 1,
                        new Chart.Shade(shade.label(), before.from(), Math.max(before.to(), shade.to())));
            } else {
                joined.add(shade);
            }
        }
        return joined;
    }

    private static int extreme(double[] values, int from, int to, int sign) {
        int best = from;
        for (int i = from + 1; i < to; i++) {
            if (Double.isNaN(values[best]) || sign * values[i] > sign * values[best]) {
                best = i;
            }
        }
        return best;
    }

    private static double[] pick(double[] values, BitSet kept) {
        return kept.stream().mapToDouble(i -> values[i]).toArray();
    }
}
