package weir.internal.benchmarks.run;

import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.Dates;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Limit;

/** How metrics name the limits of a signal. */
public final class LimitNames {
    private LimitNames() {}

    /** Such as monthly or rolling_30d; empty for a limit on every sample. */
    public static String kind(Limit limit) {
        Settings over = limit.over();
        if (over == null) {
            return "";
        }
        return over.isNumber()
                ? "rolling_" + Dates.length(Time.millis(over.number())).replace(" ", "")
                : over.text().replace("day", "dai") + "ly";
    }

    /** Such as effluent.TN.monthly; the signal's own name for a limit on every sample. */
    public static String of(String signal, Limit limit) {
        return limit.over() == null ? signal : signal + "." + kind(limit);
    }
}
