package weir.internal.benchmarks.hardening;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.benchmarks.Harness;
import weir.internal.core.settings.BadInputException;

/** Input past a limit is refused with that limit, before any of the work that it asks for. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StatedLimitsTest {
    @TempDir
    Path folder;

    @Test
    void aliasesThatMultiply() throws IOException {
        StringBuilder text = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            text.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        refused(text.toString(), "at most 200000 values");
    }

    @Test
    void deepNesting() throws IOException {
        refused("a: " + "[".repeat(100_000), "at most 40 deep");
        refused("- ".repeat(100_000), "at most 40 deep");
    }

    @Test
    void aVeryLongFile() throws IOException {
        refused("name: " + "x".repeat(3_000_000), "at most 2000000 characters");
    }

    @Test
    void filesThatExtendEachOther() throws IOException {
        Files.writeString(folder.resolve("other.yaml"), "extends: plant.yaml");
        refused("extends: other.yaml", "cycle");
    }

    @Test
    void aPathWithVeryManyParts() {
        assertThatThrownBy(() -> Harness.load("bsm1").with("plant" + ".a".repeat(50_000), 1))
                .isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant: {temperature: .nan} | must be a number
            plant: {settler: {area: 1e999}} | above 0
            plant: {settler: {layers: 1000000}} | at most
            simulation: {duration: 1000000 y} | at most 73200 d
            evaluation: {every: 1 ms} | at least
            control: [{name: oxygen, sample: 1e-6 s}] | at least
            study: {vary: {control.oxygen.setpoint: {from: 0, to: 4, step: 1e-12}}} | may have
            study: {vary: {control.oxygen.gain: {from: 1, to: 9000, step: 1}, control.nitrate.gain: {from: 1, to: 9000, step: 1}}} | may have
            study: {replicates: 1e9, vary: {control.oxygen.setpoint: [1]}} | at most
            """)
    void absurdSettings(String setting, String limit) throws IOException {
        refused("extends: bsm1\n" + setting, limit);
    }

    @Test
    void moreSamplesThanARunMayRecord() throws IOException {
        refused(
                """
                extends: bsm1
                influent: {constant: {Q: 18446, SS: 70, SNH: 30}}
                simulation: {duration: 100 y}
                evaluation: {every: 1 s}
                """,
                "a run may record at most");
    }

    private void refused(String text, String limit) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.yaml"), text);
        assertThatThrownBy(() -> Harness.run(Harness.load(file.toString())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".yaml")
                .hasMessageContaining(limit);
    }
}
