package weir.internal.benchmarks.run;

import weir.internal.simulator.results.Limit;

/** How metrics name the limits of a signal. */
public final class LimitNames {
    private LimitNames() {}

    /** Such as monthly or rolling_30d; empty for a limit on every sample. */
    public static String kind(Limit limit) {
        return LimitCheck.kind(limit);
    }

    /** Such as effluent.TN.monthly; the signal's own name for a limit on every sample. */
    public static String of(String signal, Limit limit) {
        return limit.over() == null ? signal : signal + "." + kind(limit);
    }
}
