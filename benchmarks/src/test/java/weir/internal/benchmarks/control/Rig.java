package weir.internal.benchmarks.control;

import java.util.Arrays;
import java.util.List;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Time;
import weir.internal.simulator.Trace;

/**
 * Runs control laws against signals that the test dictates. The plant is one idle tank; what the laws read and move are
 * schedules and lags, whose responses have closed forms.
 */
public final class Rig {
    private static final String IDLE_PLANT =
            """
            plant:
              type: activated-sludge
              tanks: [{name: tank, volume: 5000, kla: 200}]
              settler: {area: 1500, depth: 4, layers: 2, return_flow: 18446, wastage: 385}
            influent: {constant: {Q: 18446, SS: 69.5, XS: 202.32, SNH: 31.56, SALK: 7}}
            simulation: {duration: 2 h, tolerance: 1e-6}
            evaluation: {every: 30 s}
            """;

    private final ScenarioResult result;

    private Rig(ScenarioResult result) {
        this.result = result;
    }

    /** @param control the items of the control list, as YAML */
    public static ResolvedScenario scenario(String control) {
        return ResolvedScenario.of(
                ResolvedScenario.value(IDLE_PLANT + "control:\n" + control, "test"),
                Harness.catalog(),
                new InputFiles());
    }

    static Rig run(String control) {
        return run(scenario(control));
    }

    static Rig run(ResolvedScenario scenario) {
        return new Rig(Protocol.simulate(scenario, Cancellation.NEVER));
    }

    double at(String signal, double minutes) {
        Trace trace = result.run().orElseThrow().trace();
        return trace.values(signal)[trace.sampleFrom(Math.round(minutes * Time.MINUTE))];
    }

    /** Rounded to six decimals. */
    List<Double> along(String signal, double... minutes) {
        return Arrays.stream(minutes)
                .mapToObj(minute -> Math.round(1e6 * at(signal, minute)) / 1e6)
                .toList();
    }

    double metric(String name) {
        return result.metrics().get(name);
    }
}
