package weir.internal.benchmarks.methods.design;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Status;

class LeastCostTest {
    private static final ResolvedScenario DESIGN = Harness.load("conventional-design");

    @Test
    void theWinnersSettingsGiveItsCostAndTheSavingIsAgainstTheScenario() {
        ScenarioResult result = Harness.run(DESIGN);
        EvaluatedOption best = result.best().orElseThrow();
        double baseline =
                Protocol.simulate(DESIGN, Cancellation.NEVER).metrics().get("annual_cost");

        assertThat(best.configuration()).isEqualTo("conventional");
        assertThat(Protocol.simulate(DESIGN.with(best.settings()), Cancellation.NEVER)
                        .metrics()
                        .get("annual_cost"))
                .isCloseTo(1156327.8, within(0.1));
        assertThat(result.metrics().get("saving_percent")).isCloseTo(100 * (1 - 1156327.8 / baseline), within(1e-4));
        assertThat(best.value("effluent.TSS.violation_percent")).isZero();
    }

    @Test
    void tooMuchSolidsIsAResultThatNamesTheStageAndTheBound() {
        ScenarioResult result = Harness.run(DESIGN.with("influent.constant.TSS", 450));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.outcome()).contains("settler", "20 mg/L");
        assertThat(result.best()).isEmpty();
    }

    @Test
    void aPlantWithoutASearchSaysSo() {
        assertThatThrownBy(() -> Harness.run(Harness.load("bsm1").with("study.method", "least-cost")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("activated-sludge plant has no least-cost search");
    }

    @Test
    void aDeterministicSearchRefusesUncertainty() {
        Settings uncertain =
                ResolvedScenario.value("{influent.constant.TSS: {distribution: normal, cov: 0.1}}", "test");
        assertThatThrownBy(() -> Harness.run(DESIGN.with("study.uncertain", uncertain)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is deterministic");
    }

    @Test
    void aRecordIsDesignedForAtItsMeanAndItsPeakIsWarnedOf() {
        Settings surge =
                ResolvedScenario.value("[{of: [Q], scale: 0.5, to: 12 h}, {of: [Q], scale: 1.5, from: 12 h}]", "test");
        ScenarioResult varying = Protocol.simulate(DESIGN.with("influent.changes", surge), Cancellation.NEVER);
        assertThat(varying.metrics().get("annual_cost"))
                .isCloseTo(
                        Protocol.simulate(DESIGN, Cancellation.NEVER).metrics().get("annual_cost"), within(1e-3));
        assertThat(varying.warnings()).anyMatch(warning -> warning.text().contains("worst row"));
    }
}
