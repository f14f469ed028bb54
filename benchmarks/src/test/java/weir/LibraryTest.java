package weir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    private static final Scenario ONE_DAY = Scenario.load("bsm1")
            .with("simulation.warmup", null)
            .with(Map.of("simulation.duration", "1 d", "evaluation.from", "0 d"));

    @Test
    void aChangedSetpointIsHeldAndTheOriginalIsUntouched() {
        Result result = ONE_DAY.with("control.oxygen.setpoint", 1.5).run();
        assertThat(result.status()).isEqualTo(Status.OK);
        assertThat(result.metric("steady.tank5.SO")).isCloseTo(1.5, within(1e-6));
        assertThat(result.unit("AE")).isEqualTo("kWh/d");
        assertThat(result.metrics()).containsEntry("EQ", result.metric("EQ"));
        assertThat(ONE_DAY.number("control.oxygen.setpoint")).isEqualTo(2);
    }

    @Test
    void aSeriesHoldsTheSamplesThatTheMetricsSummarise() {
        Result result = ONE_DAY.run();
        assertThat(result.days()).hasSize(97).startsWith(0).endsWith(1);
        assertThat(Arrays.stream(result.series("tank5.SO")).limit(96).max()).hasValue(result.metric("tank5.SO.max"));
    }

    @Test
    void anOptionOfAStudyCanBeRunAgainFromItsSettings() {
        Map<String, ?> vary =
                Map.of("control.oxygen.setpoint", List.of(1, 2), "control.oxygen.integral_time", List.of("10 min"));
        Result study = ONE_DAY.with("study.vary", vary).run(1);
        assertThat(study.options()).hasSize(2);
        Option option = study.options().get(0);
        assertThat(ONE_DAY.with(option.settings()).run().metric("AE")).isCloseTo(option.metric("AE"), within(0.1));
        assertThat(study.unit("AE")).isEqualTo("kWh/d");
    }

    @Test
    void aScenarioWrittenOutLoadsAsTheSame(@TempDir Path folder) throws IOException {
        Scenario changed = ONE_DAY.with("plant.tanks.tank1.volume", "2 ML");
        Scenario again = Scenario.load(Files.writeString(folder.resolve("plant.yaml"), changed.toYaml()));
        assertThat(again.number("plant.tanks.tank1.volume")).isEqualTo(2000);
        assertThat(again.toYaml()).isEqualTo(changed.toYaml());
    }

    @Test
    void mistakesComeAsThePublicException() {
        assertThatThrownBy(() -> ONE_DAY.with("plant.tanks.tank1.volume", Double.NaN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("plant.tanks.tank1.volume is NaN");
        assertThatThrownBy(() -> ONE_DAY.with("simulation.duration", Duration.ofDays(1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is given a Duration");
        assertThatThrownBy(() -> ONE_DAY.run().metric("effluent.SNH.p96"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("effluent.SNH.p95");
    }
}
