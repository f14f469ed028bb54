package weir.internal.perf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.SharedData;
import weir.internal.simulator.Cancellation;

/** Weir at its default tolerance, against the independent C program at a tight one. */
class AgreementWithCTest {
    private static Baseline baseline;

    @BeforeAll
    static void compile(@TempDir Path folder) {
        try {
            baseline = Baseline.build(folder);
        } catch (IOException e) {
            SharedData.require(false, "no working C compiler: " + e.getMessage());
        }
    }

    static List<OracleCase> cases() {
        return OracleCase.ALL;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyFigureAgreesAndOxygenIsNeverNegative(OracleCase given) throws IOException {
        ScenarioResult result = Protocol.simulate(given.scenario(), Cancellation.NEVER);
        assertThat(OracleCase.compare(given.oracle(baseline), result.metrics()))
                .hasSizeGreaterThan(100)
                .filteredOn(figure -> !(figure.excess() <= 1))
                .isEmpty();
        for (int tank = 1; tank <= 5; tank++) {
            assertThat(result.metrics().get("tank" + tank + ".SO.min")).isGreaterThanOrEqualTo(-1e-6);
        }
        assertThat(result.warnings()).noneMatch(warning -> warning.text().contains("balance"));
    }
}
