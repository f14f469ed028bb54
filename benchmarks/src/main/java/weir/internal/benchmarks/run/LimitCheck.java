package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Chart;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Integrals;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Run;

/** Checks one limit against a run's evaluation window, and gives its violations. */
final class LimitCheck {
    /** The share of a signal's range by which the integrator's steps may overshoot it. */
    private static final double STEP_ERROR = 1e-3;

    final Signal signal;
    final Limit limit;
    /**
     * For each sample, what the limit applies to: itself, or the mean that it belongs to. It is NaN where nothing can be
     * judged: before a first mean, or where there is no water or no value.
     */
    final double[] judged;

    private final Run run;
    private final long[] times;
    /** Null for a limit on every sample. */
    private final @Nullable LimitMeans means;

    /**
     * @param start in milliseconds of the run, as is {@code length}
     * @param peak the sample or mean that lay furthest outside
     */
    record Violation(long start, long length, double peak) {}

    LimitCheck(Run run, Signal signal, Limit limit) {
        this.run = run;
        this.signal = signal;
        this.limit = limit;
        times = run.times();
        means = limit.over() == null ? null : new LimitMeans(run, signal, limit, run.to());
        judged = means == null ? run.window(signal.name()) : means.values();
        if (means == null && run.trace().has(signal.weight())) {
            double[] flows = run.window(signal.weight());
            Arrays.setAll(judged, i -> flows[i] == 0 ? Double.NaN : judged[i]);
        }
    }

    /** Of a sample of the window; one past the last is the window's end. */
    private long time(int sample) {
        return times[sample];
    }

    /** The name that its own metrics begin with, if it has any. */
    String name() {
        return name(signal, limit);
    }

    static String name(Signal signal, Limit limit) {
        return LimitNames.of(signal.name(), limit);
    }

    /** The samples that it judges. */
    BitSet covered() {
        long[] words = new long[(judged.length + 63) / 64];
        for (int i = 0; i < judged.length; i++) {
            words[i >> 6] |= Double.isNaN(judged[i]) ? 0 : 1L << i;
        }
        return BitSet.valueOf(words);
    }

    /** The value that lies furthest outside the limit, or nearest to it; NaN if nothing was judged. */
    double worst() {
        double worst = Double.NaN;
        for (double value : judged) {
            worst = Double.isNaN(worst) || limit.excess(value) > limit.excess(worst) ? value : worst;
        }
        return worst;
    }

    /** The furthest that an integrated signal, such as an actuator, goes beyond a limit that holds at every instant. */
    OptionalDouble breachAtAnyInstant() {
        if (means != null || !run.integrals().has(signal.name())) {
            return OptionalDouble.empty();
        }
        Integrals.Summary whole = run.integrals().summary(signal.name());
        double worst = limit.excess(whole.max()) >= limit.excess(whole.min()) ? whole.max() : whole.min();
        return limit.excess(worst) > STEP_ERROR * (whole.max() - whole.min())
                ? OptionalDouble.of(worst)
                : OptionalDouble.empty();
    }

    /** Whether its first period began in an earlier run, of which nothing was carried over. */
    boolean lacksEarlierPart() {
        return means != null
                && means.startsWithinPeriod()
                && !run.earlier().byLimit().containsKey(name());
    }

    /** Whether its means take in what earlier runs left open. */
    boolean hasEarlierPart() {
        return means != null
                && !run.earlier().byLimit().getOrDefault(name(), List.of()).isEmpty();
    }

    /** Whether the window holds only a part of some period of the calendar. */
    boolean hasPartPeriod() {
        return means != null && (means.startsWithinPeriod() || means.endsWithinPeriod());
    }

    /** Why nothing was judged. */
    String whyNotJudged() {
        if (means != null && means.tooShort()) {
            return "the run gives no whole mean of that length";
        }
        return Double.isNaN(Statistics.mean(run.window(signal.name())))
                ? "it has no value in this run"
                : "no water flowed there";
    }

    BitSet outside() {
        long[] words = new long[(judged.length + 63) / 64];
        for (int i = 0; i < judged.length; i++) {
            words[i >> 6] |= (judged[i] > limit.max() || judged[i] < limit.min()) ? 1L << i : 0;
        }
        return BitSet.valueOf(words);
    }

    /** Each unbroken run of samples strictly outside the limit; of calendar means, each period on its own. */
    List<Violation> violations() {
        List<Violation> violations = new ArrayList<>();
        BitSet outside = outside();
        BitSet periodStarts = means == null ? new BitSet() : means.periodStarts();
        for (int from = outside.nextSetBit(0); from >= 0; ) {
            int end = from + 1;
            double peak = judged[from];
            for (; outside.get(end) && !periodStarts.get(end); end++) {
                peak = limit.excess(judged[end]) > limit.excess(peak) ? judged[end] : peak;
            }
            violations.add(new Violation(time(from), time(end) - time(from), peak));
            from = outside.nextSetBit(end);
        }
        return violations;
    }

    /** The means, for a chart. */
    Chart.Series line() {
        double[] days = IntStream.range(0, judged.length)
                .mapToDouble(i -> Time.days(time(i)))
                .toArray();
        return Chart.Series.of(LimitNames.kind(limit).replace('_', ' ') + " mean", Chart.Style.STEPS, days, judged);
    }
}
