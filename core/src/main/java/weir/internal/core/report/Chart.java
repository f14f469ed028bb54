package weir.internal.core.report;

import java.util.ArrayList;
import java.util.List;

/** Series on one pair of axes. Long series are thinned for drawing, with their peaks kept; NaN is a gap. */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Level> levels, List<Shade> shades)
        implements Element {

    public static Chart of(String title, Axis x, Axis y, Series... series) {
        return of(title, x, y, List.of(series));
    }

    public static Chart of(String title, Axis x, Axis y, List<Series> series) {
        return new Chart(title, x, y, series, List.of(), List.of());
    }

    public Chart withLevel(String label, double value) {
        List<Level> more = new ArrayList<>(levels);
        more.add(new Level(label, value));
        return new Chart(title, x, y, series, List.copyOf(more), shades);
    }

    public Chart withShades(List<Shade> spans) {
        return new Chart(title, x, y, series, levels, spans);
    }

    public enum Scale {
        LINEAR,
        LOG,
        /** Days of a run. All such charts zoom together, and show dates when the influent has them. */
        RUN_TIME,
        /** Days since 1970-01-01, shown as dates. */
        DATE,
        /** Values are positions in the axis's categories, from 0. */
        CATEGORY
    }

    /** @param label the quantity and its unit */
    public record Axis(String label, Scale scale, List<String> categories) {
        public static final Axis RUN_TIME = new Axis("time, d", Scale.RUN_TIME, List.of());
        public static final Axis DATE = new Axis("", Scale.DATE, List.of());

        public static Axis linear(String label) {
            return new Axis(label, Scale.LINEAR, List.of());
        }

        public static Axis log(String label) {
            return new Axis(label, Scale.LOG, List.of());
        }

        public static Axis categories(String label, List<String> categories) {
            return new Axis(label, Scale.CATEGORY, categories);
        }
    }

    public enum Style {
        LINE,
        DASHED,
        /** Each value holds until the next. */
        STEPS,
        POINTS,
        BARS,
        /** Filled from {@code y} up to {@code upper}. */
        BAND
    }

    /**
     * @param upper empty unless the style is {@link Style#BAND}
     * @param labels what each point is, shown under the pointer and at the end of a level bar; may be empty
     */
    @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
    public record Series(String name, Style style, double[] x, double[] y, double[] upper, List<String> labels) {
        public static Series of(String name, Style style, double[] x, double[] y) {
            return new Series(name, style, x, y, new double[0], List.of());
        }

        public static Series line(String name, double[] x, double[] y) {
            return of(name, Style.LINE, x, y);
        }

        public static Series points(String name, double[] x, double[] y) {
            return of(name, Style.POINTS, x, y);
        }

        public static Series band(String name, double[] x, double[] lower, double[] upper) {
            return new Series(name, Style.BAND, x, lower, upper, List.of());
        }

        public Series labelled(List<String> each) {
            return new Series(name, style, x, y, upper, each);
        }
    }

    /** A horizontal line, such as a limit. Its value is written after its label. */
    public record Level(String label, double value) {}

    /** A shaded span of the x axis. */
    public record Shade(String label, double from, double to) {
        /** The label of time that the metrics leave out. The series are faded there. */
        public static final String NOT_SCORED = "not scored";
    }
}
