package weir.internal.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

class UnusedStudyKeysTest {
    private static final Map<String, String> METHODS = Map.of(
            "grid", "vary: {$X: [100, 101]}",
            "compare", "strategies: {a: {}, b: {$X: 101}}",
            "optimize", "vary: {$X: [100, 101]}, minimize: x, evaluations: 2",
            "solve", "vary: {$X: {from: 100, to: 101}}, target: {metric: x, max: 5}, scan: 1",
            "uncertainty", "uncertain: {$X: {distribution: normal, sd: 1}}, metrics: [x]",
            "least-cost", "");

    private static ResolvedScenario scenario(String method, String keys) {
        return FormulaStudies.scenario(
                "", "{method: " + method + ", " + keys + (keys.isEmpty() ? "" : ", ") + METHODS.get(method) + "}");
    }

    private static List<String> unused(ResolvedScenario scenario) {
        return new UnusedStudyKeys(
                        scenario,
                        Trials.of(
                                scenario,
                                Constraints.of(scenario.settings().get("study")).items()))
                .warnings().stream().map(Warning::subject).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            grid        | reliability: 0.9                               | study.reliability
            grid        | reliability: 0.9, replicates: 2                | study.reliability
            optimize    | reliability: 0.95                              | study.reliability
            solve       | reliability: 0.9                               | study.reliability
            least-cost  | reliability: 0.95                              | study.reliability
            least-cost  | samples: 20                                    | study.samples
            optimize    | samples: 100                                   | study.samples
            optimize    | sampling: sobol                                | study.sampling
            uncertainty | propagation: fosm, samples: 20                 | study.samples
            grid        | near_tie: 0.1                                  | study.near_tie
            grid        | clamp: false                                   | study.clamp
            compare     | confidence: 0.9                                | study.confidence
            optimize    | conditions: {cold: {$Y: 5}}                    | study.conditions.cold
            grid        | conditions: {more: {study.replicates: 3}}      | study.conditions.more
            """)
    void aKeyWithoutEffectIsNamed(String method, String keys, String subject) {
        assertThat(unused(scenario(method, keys))).containsExactly(subject);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setpoint-study",
                "setpoint-optimum",
                "dosing-policy",
                "conventional-design",
                "conventional-taguchi",
                "particle-design",
                "bsm1-uncertainty"
            })
    void anExampleHasNoneAsWrittenOrAsStored(String name) {
        ResolvedScenario example = Harness.load(name);

        assertThat(unused(example)).isEmpty();
        assertThat(unused(ResolvedScenario.of(
                        Settings.of(example.plain(), Origin.of("stored")), example.catalog(), example.files())))
                .isEmpty();
    }

    @Test
    void keysThatAnotherMethodDropsAreNamedUnlessTheyWereRemoved() {
        ResolvedScenario grid = scenario("optimize", "population: 6").with("study.method", "grid");

        assertThat(Harness.run(grid).warnings())
                .anyMatch(warning -> warning.subject().equals("study.population, study.evaluations"));
        assertThat(grid.with("study.population", null).droppedStudyKeys()).containsExactly("evaluations");
        assertThat(grid.with("study", null).droppedStudyKeys()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            least-cost  | replicates: 2
            least-cost  | conditions: {cold: {$Y: 5}}
            compare     | uncertain: {$X: {distribution: normal, sd: 1}}
            uncertainty | reliability: 0.9
            """)
    void aKeyOfOtherMethodsIsRefusedWithTheirNames(String method, String keys) {
        assertThatThrownBy(() -> scenario(method, keys))
                .hasMessageContaining("this method does not take it, and these do")
                .hasMessageContaining("optimize");
    }

    @Test
    void replicatesOfWhatIsNotRandomAreSaidToBeTheSame() {
        assertThat(Harness.run(scenario("grid", "replicates: 2")).warnings()).contains(Replicates.IDENTICAL);
    }

    @Test
    void aWinnerThatBreaksAConstraintUnderAConditionIsSaidTo() {
        ScenarioResult result = Harness.run(
                scenario("grid", "minimize: x, conditions: {warm: {$Y: 25}}, constraints: [{metric: y, max: 1}]"));

        assertThat(Warning.texts(result.warnings()))
                .anyMatch(text -> text.startsWith("Under warm, the chosen option breaks a constraint: y is 5"));
    }
}
