package weir.internal.core.settings;

/** The finite numbers that a setting allows. {@code max} is included; {@code min} is unless {@code open}. */
public record Range(double min, double max, boolean open) {
    public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = above(0);
    public static final Range NON_NEGATIVE = atLeast(0);
    public static final Range FRACTION = between(0, 1);

    public static Range between(double min, double max) {
        return new Range(min, max, false);
    }

    public static Range atLeast(double min) {
        return between(min, Double.POSITIVE_INFINITY);
    }

    public static Range above(double min) {
        return new Range(min, Double.POSITIVE_INFINITY, true);
    }

    public Range upTo(double limit) {
        return new Range(min, limit, open);
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && (open ? value > min : value >= min) && value <= max;
    }

    /** The range in words that follow "it must be". */
    public String describe(String unit) {
        String lower = (open ? "above " : "at least ") + Formatting.number(min);
        String upper = "at most " + Formatting.quantity(max, unit);
        if (Double.isInfinite(min)) {
            return Double.isInfinite(max) ? "a finite number" : upper;
        }
        return Double.isInfinite(max) ? (lower + " " + unit).strip() : lower + " and " + upper;
    }

    /** The nearest value from {@code min} to {@code max}. NaN stays NaN. */
    public double clamp(double value) {
        return value < min ? min : value > max ? max : value;
    }
}
