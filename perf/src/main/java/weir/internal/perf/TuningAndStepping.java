package weir.internal.perf;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.SteppedRun;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Time;

/** Tuning both loops of BSM1 from poor gains, and what an outside controller's step costs early and late in a run. */
final class TuningAndStepping implements PerfGroup {
    private static final int STEPS = 7 * 1440;

    @Override
    public String name() {
        return "control";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        Processes.Usage oxygen = tune(context, "oxygen", "{gain: 2, integral_time: 0.05 d}");
        Processes.Usage nitrate = tune(context, "nitrate", "{gain: 90000, integral_time: 0.002 d}");
        context.report("./weir tune bsm1-instruments oxygen, cold", oxygen.wallSeconds(), "s", "under 60");
        context.report("./weir tune bsm1-instruments nitrate, cold", nitrate.wallSeconds(), "s", "under 60");
        double cpu = oxygen.cpuSeconds() + nitrate.cpuSeconds();
        context.report("  CPU time of both, in baselines", cpu / context.baselineSeconds(), "", "");

        ResolvedScenario year = Harness.load("bsm1").with(Map.of("influent.days", 364, "simulation.duration", "364 d"));
        SteppedRun first = new SteppedRun(year, List.of("oxygen"), false, Cancellation.NEVER);
        SteppedRun last = new SteppedRun(year, List.of("oxygen"), false, Cancellation.NEVER);
        last.advanceTo(357 * Time.DAY);
        first.save("week");
        last.save("week");
        double early = Double.POSITIVE_INFINITY;
        double late = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < 10; turn++) {
            early = Math.min(early, weekSeconds(first));
            late = Math.min(late, weekSeconds(last));
        }
        context.report("read, set and advance by a minute, in week 1", 1e6 * early / STEPS, "µs", "");
        context.report("  in week 52, as a share of that", late / early, "", "about 1");
    }

    private static Processes.Usage tune(PerfContext context, String loop, String gains) throws IOException {
        String out = context.scratch().resolve(loop).toString();
        return Processes.weir(
                "", "tune", "bsm1-instruments", loop, "--set", "control." + loop + "=" + gains, "--out", out);
    }

    /** A proportional controller, over the same week again and again. */
    private static double weekSeconds(SteppedRun run) {
        return PerfContext.warmSeconds(0.1, 3, () -> {
            run.restore("week");
            for (int step = 0; step < STEPS; step++) {
                double oxygen = run.read(List.of("oxygen.measurement"))[0];
                run.set(Map.of("oxygen.output", 130 + 50 * (2 - oxygen)));
                run.advanceTo(run.now() + Time.MINUTE);
            }
            return run;
        });
    }
}
