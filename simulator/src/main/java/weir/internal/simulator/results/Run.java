package weir.internal.simulator.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weir.internal.core.report.Chart;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Influent;
import weir.internal.simulator.State;
import weir.internal.simulator.Time;
import weir.internal.simulator.Trace;

/**
 * A finished simulation, ready to be scored.
 *
 * @param from the start of the evaluation window, in milliseconds
 * @param to its end; a sample at that instant is outside it, unless it is the window's only one
 * @param steady the steady state that the protocol began from; {@link State#NONE} if it began otherwise
 * @param start the state at time 0, after any warm-up
 * @param end the state when the run ended
 */
public record Run(Influent influent, Trace trace, long from, long to, State steady, State start, State end) {
    /** The position in the trace of the window's first sample. */
    public int first() {
        return Math.min(trace.sampleFrom(from), trace.size() - 1);
    }

    /** The number of samples in the window. */
    public int samples() {
        return Math.max(1, trace.sampleFrom(to) - first());
    }

    /** The length of the window. */
    public double days() {
        return Time.days(to - from);
    }

    /** A copy of a signal's samples in the window. */
    public double[] window(String signal) {
        int first = first();
        return trace.values(signal, first, first + samples());
    }

    /** A signal's plain mean over the window. */
    public double mean(String signal) {
        return Statistics.mean(window(signal));
    }

    /** For each sample in the window, the row of the influent that it falls in. */
    public IntStream rows() {
        int first = first();
        return IntStream.range(first, first + samples()).map(sample -> influent.rowAt(trace.millis(sample)));
    }

    /** Signals of one unit over the whole run. */
    public Chart chart(String title, String... signals) {
        Chart.Axis unit = Chart.Axis.linear(trace.signal(signals[0]).unit());
        return Chart.of(
                        title,
                        Chart.Axis.RUN_TIME,
                        unit,
                        Arrays.stream(signals).map(this::line).toList())
                .withShades(unmeasured(signals[0]));
    }

    /** The spans in which a signal of the influent was not measured; none for any other signal. */
    public List<Chart.Shade> unmeasured(String signal) {
        return signal.startsWith("influent.")
                ? influent.about().unmeasured().getOrDefault(signal.substring("influent.".length()), List.of())
                : List.of();
    }

    /** A signal over the whole run, for a chart on {@link Chart.Axis#RUN_TIME}. */
    public Chart.Series line(String signal) {
        return Chart.Series.line(signal, trace.days(), trace.values(signal));
    }
}
