package weir.internal.controllers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Run;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.Statistics;
import weir.internal.simulator.Trace;
import weir.internal.simulator.report.Chart;
import weir.internal.simulator.report.Section;

/**
 * How well a loop did, from its signals {@code NAME.setpoint}, {@code .measurement}, {@code .output} and
 * {@code .saturated}. As in BSM1, the error is that of the true signal and not of the sensor's reading.
 */
record LoopRecord(String name, String measured, String moved) {
    void score(Run run, Scorecard card) {
        double[] setpoint = run.window(name + ".setpoint");
        double[] truth = run.window(measured);
        double[] output = run.window(name + ".output");
        Moments error = new Moments();
        Moments step = new Moments();
        for (int i = 0; i < truth.length; i++) {
            error.add(setpoint[i] - truth[i]);
            if (i > 0) {
                step.add(Math.abs(output[i] - output[i - 1]));
            }
        }
        String unit = run.trace().signal(measured).unit();
        String squared = unit.isEmpty() ? "" : "(" + unit + ")2";
        String outputUnit = run.trace().signal(name + ".output").unit();
        card.put(name + ".ise", (squared + " d").strip(), "integral of squared error", run.days() * error.meanSquare());
        card.put(name + ".iae", (unit + " d").strip(), "integral of absolute error", run.days() * error.meanSize());
        card.put(name + ".max_error", unit, "largest error", error.largest);
        card.put(name + ".mean_error", unit, "mean of setpoint minus signal", error.mean());
        card.put(name + ".error_variance", squared, "variance of the error", error.variance());
        card.put(
                name + ".saturated_percent",
                "%",
                "time with the output at a limit",
                100 * Statistics.mean(run.window(name + ".saturated")));
        card.put(name + ".max_step", outputUnit, "largest change of output between samples", step.largest);
        card.put(
                name + ".step_variance",
                "(" + outputUnit + ")2",
                "variance of the size of those changes",
                step.variance());
    }

    Section report(Run run, Metrics metrics) {
        Trace trace = run.trace();
        List<Chart.Series> signal = new ArrayList<>();
        if (!Arrays.equals(trace.values(measured), trace.values(name + ".measurement"))) {
            signal.add(run.line(name + ".measurement"));
        }
        signal.add(run.line(measured));
        signal.add(Chart.Series.of(
                name + ".setpoint", Chart.Style.DASHED, trace.days(), trace.values(name + ".setpoint")));
        List<Chart.Series> effort = new ArrayList<>(List.of(run.line(name + ".output")));
        if (!Arrays.equals(trace.values(moved), trace.values(name + ".output"))) {
            effort.add(run.line(moved));
        }
        List<String> shown = Stream.of("ise", "iae", "max_error", "saturated_percent")
                .map(metric -> name + "." + metric)
                .toList();
        return Section.of(
                        "Loop " + name + ": " + measured + " by " + moved,
                        metrics.table("", shown),
                        Chart.of("Setpoint and measurement", Chart.Axis.RUN_TIME, axis(trace, measured), signal),
                        Chart.of("Output", Chart.Axis.RUN_TIME, axis(trace, moved), effort))
                .alsoInSummary();
    }

    private static Chart.Axis axis(Trace trace, String signal) {
        return Chart.Axis.linear(trace.signal(signal).unit());
    }

    private static final class Moments {
        private int count;
        private double sum;
        private double sizes;
        private double squares;
        private double largest;

        void add(double value) {
            count++;
            sum += value;
            sizes += Math.abs(value);
            squares += value * value;
            largest = Math.max(largest, Math.abs(value));
        }

        double mean() {
            return sum / Math.max(1, count);
        }

        double meanSize() {
            return sizes / Math.max(1, count);
        }

        double meanSquare() {
            return squares / Math.max(1, count);
        }

        double variance() {
            return Math.max(0, meanSquare() - mean() * mean());
        }
    }
}
