package weir.internal.benchmarks.methods.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.controllers.Pid;
import weir.internal.controllers.tuning.Gains;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Time;

/**
 * Gains to try, rounded as a person would type them, so that what is pasted is what was run.
 *
 * @param keys the loop's settings that give these gains; a null removes one
 */
record CandidateGains(String label, Gains gains, Map<String, Settings> keys) {
    private static final int DIGITS = 3;

    /** @param written the loop before it was resolved, whose times keep their units */
    static CandidateGains asWritten(Settings loop, Settings written) {
        Map<String, Settings> keys = new LinkedHashMap<>();
        for (String key : List.of("gain", "integral_time", "derivative_time", "tracking_time")) {
            written.find(key).ifPresent(value -> keys.put(key, value));
        }
        return new CandidateGains("before", Pid.gains(loop), keys);
    }

    static CandidateGains of(String label, Gains exact, Settings loop) {
        Gains gains = new Gains(
                rounded(exact.gain()),
                roundedDays(exact.integralTime()),
                roundedDays(exact.derivativeTime()),
                Pid.gains(loop).filter());
        Map<String, @Nullable Object> keys = new LinkedHashMap<>();
        keys.put("gain", gains.gain());
        keys.put("integral_time", duration(gains.integralTime()));
        if (loop.text("type").equals("pid")) {
            keys.put("derivative_time", duration(gains.derivativeTime()));
        }
        // A tracking time chosen for another integral time would no longer fit.
        keys.put("tracking_time", duration(gains.integralTime()));
        if (loop.has("bias")) {
            keys.put("bias", null);
        }
        return new CandidateGains(
                label, gains, Settings.of(keys, Origin.of("the tuner")).entries());
    }

    Map<String, Settings> byPath(String loop) {
        Map<String, Settings> paths = new LinkedHashMap<>();
        keys.forEach((key, value) -> paths.put("control." + loop + "." + key, value));
        return paths;
    }

    /** In the largest unit of which it is at least two. */
    static String duration(double days) {
        Unit unit = Unit.suiting(days);
        return Formatting.number(days / unit.days, DIGITS) + " " + unit.symbol;
    }

    static double roundedDays(double days) {
        double unit = Unit.suiting(days).days;
        return rounded(days / unit) * unit;
    }

    private static double rounded(double value) {
        return Double.parseDouble(Formatting.number(value, DIGITS));
    }

    enum Unit {
        DAY("d", Time.DAY),
        HOUR("h", Time.HOUR),
        MINUTE("min", Time.MINUTE),
        SECOND("s", Time.SECOND);

        final String symbol;
        final double days;

        Unit(String symbol, long millis) {
            this.symbol = symbol;
            days = Time.days(millis);
        }

        static Unit suiting(double days) {
            return Stream.of(values())
                    .filter(unit -> days >= 2 * unit.days)
                    .findFirst()
                    .orElse(SECOND);
        }
    }
}
