package weir.internal.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import weir.internal.simulator.State;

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
    @ValueSource(strings = {"tank5.TSS", "effluent.SNH", "tank3.kla", "oxygen.output", "tank3.through"})
    void anEditToADerivedValueIsNamed(String name) throws IOException {
        assertThat(from(COLD, state -> values(state).put(name, 77)).warnings())
                .extracting(Warning::code, Warning::subject)
                .containsExactly(tuple(Code.DERIVED_VALUE_EDITED, name));
    }

    @Test
    void theListOfDerivedValuesMayBeAbsentButNotMalformed() throws IOException {
        assertThat(from(COLD, state -> state.remove("derived")).warnings()).isEmpty();
        assertThat(from(COLD, state -> state.putNull("derived")).warnings()).isEmpty();
        assertThatThrownBy(() -> from(COLD, state -> state.putArray("derived").add("tank5.TSS = abc")))
                .hasMessageContainingAll(".json", "may be deleted");
    }

    @Test
    void theLastRowOfASignalThatALoopReadsIsMemory() {
        State end =
                Harness.run(Harness.load("particle-storm")).run().orElseThrow().end();

        assertThat(Stream.of("filter_feed.TSS", "effluent.TSS", "influent.Q").map(end::kind))
                .containsExactly(State.Kind.MEMORY, State.Kind.DERIVED, State.Kind.DERIVED);
    }

    @Test
    void aStudyNamesItToo() throws IOException {
        ResolvedScenario study = COLD.with("study.vary", Map.of("control.oxygen.setpoint", List.of(1, 2)));

        assertThat(from(study, state -> values(state).put("tank5.TSS", 77)).warnings())
                .extracting(Warning::code)
                .contains(Code.DERIVED_VALUE_EDITED);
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
