package weir.internal.benchmarks.methods.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.execution.Journal;
import weir.internal.benchmarks.execution.Telemetry;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.FormulaStudies;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.benchmarks.study.StudySession;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Status;

/** {@code optimize} and {@code pareto}, from a scenario to its result, on problems with known answers. */
class SearchMethodsTest {
    private static final String VARY = "vary: {$X: {from: 95, to: 105}, $Y: {from: 15, to: 25}}";
    private static final String NEAREST = "{method: optimize, minimize: f, " + VARY;

    /** Their Pareto set is the segment from (0, 0) to (2, 0), where sqrt(f) + sqrt(g) = 2. */
    private static final String BOWLS = "f: x^2 + y^2, g: (x - 2)^2 + y^2, sum: x + y";

    private static final String FRONT = "{method: pareto, objectives: [{minimize: f, epsilon: 0.1, worst: 4},"
            + " {minimize: g, epsilon: 0.1, worst: 4}], " + VARY;

    @Test
    void theNearestPointOfAHalfPlaneIsFound() {
        EvaluatedOption best = FormulaStudies.run(BOWLS, NEAREST + ", constraints: [{metric: sum, min: 2}]}")
                .best()
                .orElseThrow();
        assertThat(best.value("sum")).isGreaterThanOrEqualTo(2);
        assertThat(best.value("f")).isCloseTo(2, withinPercentage(0.5));
    }

    @Test
    void stepsAndListsAreRespectedAndFailuresPassedOver() {
        ScenarioResult result = FormulaStudies.run(
                "h: -(x - 2.3)^2 - y^2",
                """
                {method: optimize, maximize: h, vary: {$X: {from: 95, to: 105, step: 1}, $Y: [-300, 18, 21]}}""");
        assertThat(result.best().orElseThrow().shortLabel()).isEqualTo("102/21");
        assertThat(result.options())
                .anyMatch(EvaluatedOption::failed)
                .extracting(EvaluatedOption::settings)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {NEAREST, FRONT})
    void constraintsThatCannotBeMetLeaveNoBest(String study) {
        ScenarioResult result =
                FormulaStudies.run(BOWLS, study + ", evaluations: 100, constraints: [{metric: sum, min: 50}]}");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.outcome()).contains("below 50");
        assertThat(result.best()).isEmpty();
    }

    @Test
    void theFrontLiesOnTheKnownOneWithOneOptionToABox() {
        ScenarioResult result = FormulaStudies.run(BOWLS, FRONT + "}");
        assertThat(result.options()).hasSizeGreaterThan(15).allSatisfy(option -> assertThat(
                        Math.sqrt(option.value("f")) + Math.sqrt(option.value("g")))
                .isBetween(2 - 1e-9, 2.2));
        assertThat(result.options())
                .extracting(option -> Math.floor(option.value("f") / 0.1))
                .doesNotHaveDuplicates();
        List<Double> volumes = FormulaStudies.extra(result, "hypervolume")
                .get("volume")
                .valueStream()
                .map(JsonNode::asDouble)
                .toList();
        // The true front dominates 5/6 of the square up to (4, 4).
        assertThat(volumes).isSorted();
        assertThat(volumes.get(volumes.size() - 1)).isBetween(0.96 * 16 * 5 / 6, 16.0 * 5 / 6);
    }

    @Test
    void aConstraintCutsTheFront() {
        ScenarioResult result =
                FormulaStudies.run(BOWLS, FRONT + ", evaluations: 480, constraints: [{metric: x, max: 1}]}");
        assertThat(result.options().stream()
                        .mapToDouble(option -> option.value("x"))
                        .max()
                        .orElseThrow())
                .isBetween(0.85, 1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {NEAREST, FRONT})
    void theSeedDecidesAndTheThreadsDoNot(String study) {
        ResolvedScenario scenario = FormulaStudies.scenario(BOWLS, study + ", evaluations: 100}");
        assertThat(tried(scenario, 1))
                .isEqualTo(tried(scenario, 2))
                .isNotEqualTo(tried(scenario.with("simulation.seed", 2), 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {NEAREST, FRONT})
    void aSearchResumesFromHalfItsJournalToTheSameEnd(String study, @TempDir Path folder) throws IOException {
        ResolvedScenario scenario = FormulaStudies.scenario(BOWLS, study + ", evaluations: 150}");
        ScenarioResult whole = journalled(scenario, folder, false);
        byte[] journal = Files.readAllBytes(folder.resolve(Journal.FILE));
        Files.write(folder.resolve(Journal.FILE), Arrays.copyOf(journal, journal.length / 2));

        ScenarioResult resumed = journalled(scenario, folder, true);
        assertThat(resumed.options().stream().map(EvaluatedOption::criteria))
                .containsExactlyElementsOf(
                        whole.options().stream().map(EvaluatedOption::criteria).toList());
        assertThat(resumed.extras()).isEqualTo(whole.extras());
        assertThat(resumed.files().get(Telemetry.FILE)).containsPattern("weir_options_resumed_total [5-7]\\d\\.0");
    }

    private static ScenarioResult journalled(ResolvedScenario scenario, Path folder, boolean resume) {
        return Harness.run(scenario, RunContext.local(2).withSessions(budget -> StudySession.local(budget)
                .journalledIn(folder, resume)));
    }

    private static List<Map<String, Settings>> tried(ResolvedScenario scenario, int threads) {
        return Harness.run(scenario, RunContext.local(threads)).options().stream()
                .map(EvaluatedOption::settings)
                .toList();
    }
}
