package weir.internal.simulator;

/** The kernel counts whole milliseconds, so that instants never drift. Equations work in days. */
public final class Time {
    public static final long SECOND = 1000;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;
    public static final long NEVER = Long.MAX_VALUE;

    /** The longest run. */
    public static final double MAX_DAYS = 200 * 366;

    private Time() {}

    public static long millis(double days) {
        return Math.round(days * DAY);
    }

    public static double days(long millis) {
        return millis / (double) DAY;
    }
}
