package weir.internal.benchmarks.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Signal;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.Trace;
import weir.internal.simulator.results.Status;

/** What must hold of any scenario, however strange: it gives sound numbers, or a message, and does not hang. */
final class Attempts {
    /** Far beyond any of these runs, even on a busy machine: it tells a hang from an end, and measures nothing. */
    static final Duration HANG = Duration.ofMinutes(2);

    private static final Map<String, ResolvedScenario> BRIEF = new ConcurrentHashMap<>();

    private Attempts() {}

    /** A built-in example with no study, cut to a few hours where it is integrated. */
    static ResolvedScenario brief(String example) {
        return BRIEF.computeIfAbsent(example, name -> {
            ResolvedScenario whole = Harness.load(name).with("study", null);
            Map<String, Object> cut = new LinkedHashMap<>();
            cut.put("simulation.warmup", null);
            cut.put("simulation.duration", "2 h");
            cut.put("evaluation.from", "0 d");
            cut.put("evaluation.to", null);
            return whole.plant().continuous() ? whole.with(cut) : whole;
        });
    }

    /** Returns "ran", "refused" or "failed". Any other exception is a fault, and passes through. */
    static String simulate(Supplier<ResolvedScenario> scenario) {
        return assertTimeoutPreemptively(HANG, () -> {
            try {
                ScenarioResult result = Protocol.simulate(scenario.get(), Cancellation.NEVER);
                if (result.status() == Status.OK && result.warnings().isEmpty()) {
                    assertThat(notFinite(result)).isEmpty();
                }
                return "ran";
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank().doesNotContain("java.lang", "Exception");
                return "refused";
            } catch (SimulationException e) {
                assertThat(e.getMessage()).isNotBlank();
                return "failed";
            }
        });
    }

    /** The first few signals that are not finite throughout. A running annual average is blank until a year has passed. */
    static List<String> notFinite(ScenarioResult result) {
        Trace trace = result.run().orElseThrow().trace();
        return trace.signals().stream()
                .map(Signal::name)
                .filter(name -> !name.endsWith(".running_average"))
                .filter(name -> !Arrays.stream(trace.values(name)).allMatch(Double::isFinite))
                .limit(4)
                .toList();
    }
}
