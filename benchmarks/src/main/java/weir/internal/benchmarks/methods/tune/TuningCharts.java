package weir.internal.benchmarks.methods.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.study.Study;
import weir.internal.controllers.tuning.Nyquist;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Phrases;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.Trace;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.UnscoredTime;

/** The plots of a tuning. */
record TuningCharts(Study study, Settings loop, EvaluatedGains before, EvaluatedGains after) {
    Chart step(StepTest test, String outputUnit, String measuredUnit) {
        double[] days = test.response().days();
        CandidateGains.Unit unit = CandidateGains.Unit.suiting(test.response().length() / 2);
        double[] times = Arrays.stream(days).map(day -> day / unit.days).toArray();
        return Chart.of(
                "Response of " + loop.text("measure") + " to a step of "
                        + Formatting.quantity(test.size(), 3, outputUnit),
                Chart.Axis.linear("time, " + unit.symbol),
                Chart.Axis.linear(Phrases.labelled("change", measuredUnit)),
                Chart.Series.line(
                        "as measured",
                        times,
                        Arrays.stream(test.response().change())
                                .map(change -> change * test.size())
                                .toArray()),
                Chart.Series.of(
                        "model",
                        Chart.Style.DASHED,
                        times,
                        Arrays.stream(days)
                                .map(day -> test.fit().step(day) * test.size())
                                .toArray()));
    }

    Chart sensitivity(Nyquist nyquist, TuningObjective objective) {
        double[] perHour = Arrays.stream(nyquist.frequencies())
                .map(omega -> omega / (2 * Math.PI * 24))
                .toArray();
        List<Chart.Series> lines = new ArrayList<>();
        named().forEach((name, tuning) -> {
            if (tuning.margins().stable()) {
                lines.add(Chart.Series.line(
                        name, perHour, nyquist.sensitivity(tuning.candidate().gains())));
            }
        });
        return Chart.of(
                        "What the loop multiplies a disturbance by",
                        Chart.Axis.log("cycles an hour"),
                        Chart.Axis.linear("sensitivity"),
                        lines)
                .withLevel("limit on Ms", objective.maxSensitivity());
    }

    /** The controlled signal and the output, over the whole run. */
    List<Chart> runs() {
        Map<String, Run> runs = new LinkedHashMap<>();
        named().forEach((name, tuning) -> {
            try {
                runs.put(
                        name,
                        study.simulate(study.scenario().with(tuning.candidate().byPath(loop.text("name"))))
                                .run()
                                .orElseThrow());
            } catch (SimulationException e) {
                // It is listed among the failed options, and has nothing to draw.
            }
        });
        if (runs.isEmpty()) {
            return List.of();
        }
        Trace last = List.copyOf(runs.values()).get(runs.size() - 1).trace();
        Chart.Series setpoint = Chart.Series.of(
                "setpoint", Chart.Style.DASHED, last.days(), last.values(loop.text("name") + ".setpoint"));
        return List.of(chart(loop.text("measure"), runs, setpoint), chart(loop.text("name") + ".output", runs));
    }

    private static Chart chart(String signal, Map<String, Run> runs, Chart.Series... more) {
        List<Chart.Series> lines = new ArrayList<>();
        runs.forEach((name, run) -> lines.add(
                Chart.Series.line(name, run.trace().days(), run.trace().values(signal))));
        lines.addAll(List.of(more));
        Run first = runs.values().iterator().next();
        return Chart.of(
                        signal,
                        Chart.Axis.RUN_TIME,
                        Chart.Axis.linear(first.trace().signal(signal).unit()),
                        lines)
                .withShades(UnscoredTime.of(first));
    }

    private Map<String, EvaluatedGains> named() {
        Map<String, EvaluatedGains> named = new LinkedHashMap<>();
        named.put("present gains", before);
        named.put("tuned gains", after);
        return named;
    }
}
