package weir.internal.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import weir.internal.benchmarks.Harness;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.scenarios.ResolvedScenario;

class SavedStateTest {
    private static final ResolvedScenario COLD = Harness.load("bsm1")
            .with("simulation.warmup", null)
            .with(Map.of("plant.temperature", 12, "simulation.duration", "6 h", "evaluation.from", "0 d"));
    private static final String SAVED =
            Harness.run(COLD.with("simulation.save_state", true)).files().get(SavedState.FILE);

    @TempDir
    Path folder;

    private ScenarioResult from(ResolvedScenario scenario, Consumer<ObjectNode> edit) throws IOException {
        ObjectNode state = (ObjectNode) JsonMapper.shared().readTree(SAVED);
        edit.accept(state);
        Path file = Files.writeString(Files.createTempFile(folder, "state", ".json"), state.toString());
        return Harness.run(scenario.with("simulation.start_state", file.toString()));
    }

    private static ObjectNode values(ObjectNode state) {
        return (ObjectNode) state.get("values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tank5.TSS", "effluent.SNH", "tank3.kla", "oxygen.output"})
    void anEditToADerivedValueIsNamed(String name) throws IOException {
        assertThat(from(COLD, state -> values(state).put(name, 77)).warnings())
                .extracting(Warning::code, Warning::subject)
                .containsExactly(tuple(Code.DERIVED_VALUE_EDITED, name));
    }

    @Test
    void anEditToAStateIsTakenWithNoWarning() throws IOException {
        ScenarioResult result = from(COLD, state -> values(state).put("tank5.SNH", 77));

        assertThat(result.warnings()).isEmpty();
        assertThat(result.metrics().get("tank5.SNH.max")).isEqualTo(77);
    }

    /** The factor is cached by temperature, and the temperature is the same as when the state was saved. */
    @Test
    void aCachedFactorIsWorkedOutAfresh() throws IOException {
        ScenarioResult edited = from(COLD, state -> values(state).put("aeration.factor.kla", 0.1));

        assertThat(edited.warnings()).extracting(Warning::subject).containsExactly("aeration.factor.kla");
        assertThat(edited.metrics().get("AE"))
                .isEqualTo(from(COLD, state -> {}).metrics().get("AE"));
    }
}
