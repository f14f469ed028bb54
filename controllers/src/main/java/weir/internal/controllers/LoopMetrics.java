package weir.internal.controllers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Trace;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/**
 * How well a loop did, from its signals {@code NAME.output} and {@code .saturated} and, if it has a setpoint,
 * {@code .setpoint} and {@code .measurement}. As in BSM1, the error is that of the true signal and not of the reading.
 */
record LoopMetrics(Settings item) {
    private String name() {
        return item.text("name");
    }

    void score(Run run, Scorecard card) {
        if (item.has("setpoint")) {
            scoreError(run, card);
        }
        String name = name();
        double[] output = run.window(name + ".output");
        Moments step = new Moments();
        for (int i = 1; i < output.length; i++) {
            step.add(Math.abs(output[i] - output[i - 1]), 1);
        }
        String unit = run.trace().signal(name + ".output").unit();
        card.put(
                name + ".saturated_percent",
                "%",
                "time with the output at a limit",
                100 * run.mean(name + ".saturated"));
        card.put(name + ".travel", unit, "sum of the changes of output between samples", step.sizes);
        card.put(name + ".max_step", unit, "largest change of output between samples", step.largest);
        card.put(name + ".step_variance", squared(unit), "variance of the size of those changes", step.variance());
    }

    private void scoreError(Run run, Scorecard card) {
        String name = name();
        double[] setpoint = run.window(name + ".setpoint");
        double[] truth = run.window(item.text("measure"));
        double[] weights = run.weights();
        Moments error = new Moments();
        for (int i = 0; i < truth.length; i++) {
            // A row that the plant left out has no error.
            if (!Double.isNaN(truth[i])) {
                error.add(setpoint[i] - truth[i], weights[i]);
            }
        }
        if (error.count == 0) {
            error.add(Double.NaN, 1); // no error is not an error of 0
        }
        String unit = run.trace().signal(item.text("measure")).unit();
        card.put(
                name + ".ise",
                (squared(unit) + " d").strip(),
                "integral of squared error",
                run.days() * error.meanSquare());
        card.put(name + ".iae", (unit + " d").strip(), "integral of absolute error", run.days() * error.meanSize());
        card.put(name + ".max_error", unit, "largest error", error.largest);
        card.put(name + ".mean_error", unit, "mean of setpoint minus signal", error.mean());
        card.put(name + ".error_variance", squared(unit), "variance of the error", error.variance());
    }

    private static String squared(String unit) {
        return unit.isEmpty() ? "" : "(" + unit + ")2";
    }

    Section report(Run run, Metrics metrics) {
        String name = name();
        List<String> moved = LoopTopology.targets(item).stream()
                .map(LoopTopology.Target::name)
                .toList();
        List<String> shown = Stream.of("ise", "iae", "max_error", "saturated_percent", "travel", "starts_per_day")
                .map(metric -> name + "." + metric)
                .filter(metrics::has)
                .toList();
        List<Element> elements = new ArrayList<>(List.of(metrics.table("", shown)));
        OutputLimits.describe(item, run.trace().signal(name + ".output"))
                .map(Element::paragraph)
                .ifPresent(elements::add);
        if (item.has("setpoint")) {
            elements.add(tracking(run));
        }
        List<Chart.Series> effort = new ArrayList<>(List.of(run.line(name + ".output")));
        moved.stream()
                .filter(actuator -> differ(run, actuator, name + ".output"))
                .map(run::line)
                .forEach(effort::add);
        String title = moved.isEmpty() ? name + ".output" : String.join(" and ", moved);
        elements.add(Chart.of(title, Chart.Axis.RUN_TIME, axis(run.trace(), name + ".output"), effort));
        String subject = item.has("measure") ? item.text("measure") : item.text("type");
        String means = moved.isEmpty() ? "" : (item.has("setpoint") ? " by " : " sets ") + String.join(", ", moved);
        return Section.of("Loop " + name + ": " + subject + means, elements).alsoInSummary();
    }

    private Chart tracking(Run run) {
        Trace trace = run.trace();
        String measured = item.text("measure");
        String setpoint = name() + ".setpoint";
        List<Chart.Series> lines = new ArrayList<>();
        if (differ(run, measured, name() + ".measurement")) {
            lines.add(run.line(name() + ".measurement"));
        }
        lines.add(run.line(measured));
        lines.add(Chart.Series.of(setpoint, Chart.Style.DASHED, trace.days(), trace.values(setpoint)));
        return Chart.of("Setpoint and measurement", Chart.Axis.RUN_TIME, axis(trace, measured), lines);
    }

    private static boolean differ(Run run, String one, String other) {
        return !Arrays.equals(run.trace().values(one), run.trace().values(other));
    }

    private static Chart.Axis axis(Trace trace, String signal) {
        return Chart.Axis.linear(trace.signal(signal).unit());
    }

    private static final class Moments {
        private double count;
        private double sum;
        private double sizes;
        private double squares;
        private double largest;

        void add(double value, double weight) {
            count += weight;
            sum += weight * value;
            sizes += weight * Math.abs(value);
            squares += weight * value * value;
            largest = Math.max(largest, Math.abs(value));
        }

        double mean() {
            return sum / (count > 0 ? count : 1);
        }

        double meanSize() {
            return sizes / (count > 0 ? count : 1);
        }

        double meanSquare() {
            return squares / (count > 0 ? count : 1);
        }

        double variance() {
            return Math.max(0, meanSquare() - mean() * mean());
        }
    }
}
