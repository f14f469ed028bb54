package weir.internal.perf;

import java.io.IOException;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.Setup;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.Statistics;
import weir.internal.simulator.Time;

/** One BSM1 protocol: warm, from a cold start, and what its inner loop allocates. */
final class SingleRun implements Measurement {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public void measure(Bench bench) throws IOException {
        Scenario scenario = Harness.load("bsm1");
        double warm = Bench.warmSeconds(4, 41, () -> Harness.simulate(scenario));
        bench.report("bsm1, warm, with all its metrics", 1000 * warm, "ms", "");
        bench.report("  as a share of the baseline", warm / bench.baselineSeconds(), "", "at most 0.5");

        Setup setup = Setup.of(scenario);
        Simulation simulation = new Simulation(setup.phase(setup.steadyState().state()));
        Runnable fortnight = () -> simulation.advanceTo(14 * Time.DAY);
        bench.report(
                "allocated while stepping through 14 days", (double) Bench.allocatedBytes(fortnight), "bytes", "0");

        double[] cold = new double[5];
        for (int i = 0; i < cold.length; i++) {
            cold[i] = Processes.weir(
                            "-Xmx256m",
                            "run",
                            "bsm1",
                            "--out",
                            bench.scratch().resolve("cold" + i).toString())
                    .wallSeconds();
        }
        bench.report(
                "./weir run bsm1 with its report, cold, in a 256 MB heap",
                Statistics.spread(cold).p50(),
                "s",
                "about 2 or less");
    }
}
