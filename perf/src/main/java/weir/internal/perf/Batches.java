package weir.internal.perf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;

/** Many runs in vector lanes: their rate when warm, and the whole setpoint study from a cold start. */
final class Batches implements PerfGroup {
    private static final int OPTIONS = 64;
    private static final String STUDY_GAINS =
            "--do-K 500 --do-Ti 0.001 --do-Tt 0.0002 --KLa-max 240 --no-K 15000 --no-Ti 0.05 --no-Tt 0.03";

    @Override
    public String name() {
        return "batch";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        // No two options have the same steady state or warm-up, so each is a whole protocol.
        List<Double> setpoints = IntStream.range(0, OPTIONS)
                .mapToObj(i -> 1.5 + (double) i / OPTIONS)
                .toList();
        ResolvedScenario grid = Harness.load("bsm1")
                .with("study", Map.of("method", "grid", "vary", Map.of("control.oxygen.setpoint", setpoints)));
        // The two programs take turns, so that a busy spell on the machine slows both.
        double[] each = new double[9];
        double[] ratios = new double[each.length];
        for (int i = 0; i < each.length; i++) {
            each[i] = PerfContext.warmProcessSeconds(i == 0 ? 12 : 0, 1, () -> Harness.run(grid, RunContext.local(1)))
                    / OPTIONS;
            ratios[i] = context.baseline().protocolSeconds() / each[i];
        }
        context.report(
                "one of 64 unrelated bsm1 runs, warm, with all its metrics",
                1000 * Statistics.spread(each).p50(),
                "ms",
                "");
        context.report(
                "  runs a second on one core, over the baseline's",
                Statistics.spread(ratios).p50(),
                "",
                "at least 5");

        setpointStudy(context);
    }

    private static void setpointStudy(PerfContext context) throws IOException {
        ResolvedScenario study = Harness.load("setpoint-study");
        Path dry = context.baseline().write(AssembledRun.of(study).influent());
        List<Path> influents = new ArrayList<>(List.of(dry));
        for (Settings condition :
                study.settings().get("study").entries("conditions").values()) {
            influents.add(context.baseline()
                    .write(AssembledRun.of(study.with(condition.entries())).influent()));
        }
        double baseline = 0;
        double[] cpu = new double[influents.size()];
        double[] wall = new double[cpu.length];
        for (int i = 0; i < cpu.length; i++) {
            baseline += allSetpoints(context.baseline(), dry, influents.get(i));
            String out = context.scratch().resolve("setpoints" + i).toString();
            Processes.Usage usage = Processes.weir("", "run", "setpoint-study", "--out", out);
            cpu[i] = usage.cpuSeconds();
            wall[i] = usage.wallSeconds();
        }
        double seconds = Statistics.spread(cpu).p50();
        context.report(
                "./weir run setpoint-study with its report, cold",
                Statistics.spread(wall).p50(),
                "s",
                "");
        context.report("  CPU time of all its threads", seconds, "s", "");
        context.report("  CPU time of the baseline for the same 504 runs", baseline, "s", "");
        context.report("  as a share of the baseline", seconds / baseline, "", "at most 0.25");
    }

    /** The baseline's CPU time for the study's 72 options on one influent. */
    private static double allSetpoints(Baseline baseline, Path warmup, Path influent) throws IOException {
        double seconds = 0;
        for (int oxygen = 0; oxygen < 8; oxygen++) {
            for (int nitrate = 1; nitrate <= 9; nitrate++) {
                String options = STUDY_GAINS + " --do-setpoint " + 0.5 * oxygen + " --no-setpoint " + 0.5 * nitrate;
                seconds += baseline.seconds(List.of(options.split(" ", -1)), warmup, influent);
            }
        }
        return seconds;
    }
}
