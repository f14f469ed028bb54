package weir.internal.perf;

import java.io.IOException;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.Time;

/** One BSM1 protocol: warm, from a cold start, and what its inner loop allocates. */
final class SingleRun implements PerfGroup {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        ResolvedScenario scenario = Harness.load("bsm1");
        double warm = PerfContext.warmSeconds(4, 41, () -> Protocol.simulate(scenario, Cancellation.NEVER));
        context.report("bsm1, warm, with all its metrics", 1000 * warm, "ms", "");
        context.report("  as a share of the baseline", warm / context.baselineSeconds(), "", "at most 0.5");

        Protocol begun = Protocol.begin(AssembledRun.of(scenario), Protocol.SteadyStates.UNSHARED, Cancellation.NEVER);
        Simulation simulation =
                new Simulation(begun.afterWarmup(begun.steady().state()).phase());
        Runnable fortnight = () -> simulation.advanceTo(14 * Time.DAY);
        context.report(
                "allocated while stepping through 14 days",
                (double) PerfContext.allocatedBytes(fortnight),
                "bytes",
                "0");

        double[] cold = new double[5];
        for (int i = 0; i < cold.length; i++) {
            cold[i] = Processes.weir(
                            "-Xmx256m",
                            "run",
                            "bsm1",
                            "--out",
                            context.scratch().resolve("cold" + i).toString())
                    .wallSeconds();
        }
        context.report(
                "./weir run bsm1 with its report, cold, in a 256 MB heap",
                Statistics.spread(cold).p50(),
                "s",
                "about 2 or less");
    }
}
