package weir.internal.benchmarks.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.SimulationException;

/** What must hold of any scenario, however strange: it gives finite numbers or a message, and does not hang. */
final class Attempts {
    /** Far longer than any of these runs takes, even on a busy machine. It detects a hang, and is no test of speed. */
    static final Duration HANG = Duration.ofMinutes(2);

    private static final Map<String, ResolvedScenario> SHORTENED = new ConcurrentHashMap<>();

    private Attempts() {}

    /** A built-in example with no study, cut to a few hours where it is integrated. */
    static ResolvedScenario shortened(String example) {
        return SHORTENED.computeIfAbsent(example, name -> {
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
                assertThat(UndefinedValues.unexplainedIn(result)).isEmpty();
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
}
