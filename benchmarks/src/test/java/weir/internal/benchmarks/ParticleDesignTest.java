package weir.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static weir.internal.benchmarks.activatedsludge.Runs.scenario;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.core.SharedData;
import weir.internal.core.report.HeatMap;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** {@code method: least-cost} on the particle train. The reference designs are the prototype's. */
class ParticleDesignTest {
    private static final String SMALL_MAP = "study.map={TSS: [4], bisections: 0}";
    private static final JsonNode REFERENCE = JsonMapper.shared()
            .readTree(SharedData.checkout().resolve("plants/src/test/resources/reference/particle-train.json"));
    private static final Map<String, String> UNCERTAIN_SETTINGS = Map.of(
            "flow_mgd", "influent.constant.Q",
            "conc_mg_l", "influent.constant.TSS",
            "temp_c", "influent.constant.temperature",
            "beta", "influent.constant.beta",
            "density_g_cm3", "influent.constant.density",
            "alpha", "plant.alpha",
            "alpha_f", "plant.alpha_f",
            "alpha_fp", "plant.alpha_fp");

    /** {@code CheapestTrainTest} has the design cases of one sample. */
    static Stream<Named<JsonNode>> uncertainCases() {
        return REFERENCE
                .get("design_cases")
                .valueStream()
                .filter(given -> given.get("samples").asInt() != 1)
                .map(given -> Named.of(given.get("id").asString(), given));
    }

    /** The example has the reference's influent and distributions, but for the mean solids. */
    @ParameterizedTest
    @MethodSource("uncertainCases")
    void aDesignUnderUncertaintyMatchesThePrototype(JsonNode given) {
        JsonNode configurations = given.get("by_configuration");
        ScenarioResult result = Harness.run(scenario(
                "particle-design",
                "influent.constant.TSS=" + given.at("/influent/conc_mg_l"),
                "study.samples=" + given.get("samples"),
                "study.configurations=" + configurations.propertyNames()));
        assertThat(result.options()).hasSize(configurations.size()).allSatisfy(option -> {
            JsonNode expected = configurations.get(option.configuration());
            assertThat(option.status()).isEqualTo(expected.isNull() ? Status.INFEASIBLE : Status.OK);
            if (!expected.isNull()) {
                assertDesign(option, expected, given.get("samples").asInt());
            }
        });

        String winner = given.get("least_cost").asString();
        assertThat(result.best().orElseThrow().configuration()).isEqualTo(winner);
        JsonNode atTheMeans = configurations.get(winner).get("deterministic");
        Metrics metrics = result.metrics();
        assertThat(metrics.get("deterministic.annual_cost"))
                .isCloseTo(
                        atTheMeans.get("annual_cost_usd").asDouble(),
                        withinPercentage(100 * tolerance("design_cost_relative_above")));
        assertViolations(
                metrics.get("deterministic.violation_percent"),
                atTheMeans,
                given.get("samples").asInt());
        JsonNode distances = configurations.get(winner).at("/spear_hornberger/ks");
        UNCERTAIN_SETTINGS.forEach((name, path) -> assertThat(metrics.get("sensitivity." + path))
                .as(path)
                .isCloseTo(distances.get(name).get(0).asDouble(), within(tolerance("ks_statistic"))));
    }

    private static void assertDesign(EvaluatedOption option, JsonNode expected, int samples) {
        assertThat(option.value("annual_cost"))
                .isCloseTo(
                        expected.get("annual_cost_usd").asDouble(),
                        withinPercentage(100 * tolerance("stochastic_design_cost_relative_above")));
        assertThat(option.value("design.effluent"))
                .isCloseTo(
                        expected.get("effluent_q95_mg_l").asDouble(),
                        withinPercentage(100 * tolerance("constraint_relative")));
        assertViolations(option.value("effluent.TSS.violation_percent"), expected.get("spear_hornberger"), samples);
    }

    private static void assertViolations(double percent, JsonNode expected, int samples) {
        assertThat(Math.rint(percent * samples / 100))
                .isCloseTo(expected.get("violations").asDouble(), within(tolerance("violation_count")));
    }

    private static double tolerance(String name) {
        return REFERENCE.get("suggested_tolerances").get(name).asDouble();
    }

    @Test
    void theWinnerKeepsItsReliabilityWithAnyNumberOfThreads() {
        ResolvedScenario scenario = scenario(
                "particle-design", "study.samples=20", "study.configurations=[conventional]", "study.map={TSS: [128]}");
        ScenarioResult result = Harness.run(scenario, RunContext.local(2));
        assertThat(result.best().orElseThrow().value("effluent.TSS.violation_percent"))
                .isEqualTo(5);
        assertThat(result.metrics().get("deterministic.violation_percent")).isGreaterThan(30);
        assertThat(Harness.run(scenario, RunContext.local(1)).metrics().get("annual_cost"))
                .isEqualTo(result.metrics().get("annual_cost"));
    }

    @Test
    void unitsAreAddedAndRemovedToMakeEachConfiguration() {
        ScenarioResult result = Harness.run(scenario(
                "particle-design",
                "study.uncertain=null",
                "plant.flocculator=null",
                "influent.constant.TSS=8",
                SMALL_MAP));
        assertThat(result.options())
                .extracting(EvaluatedOption::configuration)
                .containsExactly("contact", "direct", "conventional");
        assertThat(result.options())
                .extracting(option -> option.value("settler.time") > 0)
                .containsExactly(false, false, true);
        assertThat(result.options())
                .allSatisfy(option -> assertThat(option.value("effluent.TSS")).isCloseTo(0.6, withinPercentage(1e-4)));
    }

    @Test
    void aLimitThatNothingMeetsIsAResultThatNamesTheStageAndTheBound() {
        ScenarioResult result = Harness.run(scenario(
                "particle-design", "study.uncertain=null", "evaluation.limits.effluent.TSS=1 ug/L", SMALL_MAP));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.options()).hasSize(3).allSatisfy(option -> assertThat(option.outcome())
                .contains("filter", "limit of 0.001 on effluent.TSS"));
    }

    @Test
    void aSampledMapGivesTheSameIncreaseAsTheDesignAtThatPoint() {
        ScenarioResult result = Harness.run(scenario(
                "particle-design",
                "study.configurations=[contact]",
                "study.samples=40",
                "influent.constant.TSS=4",
                "study.map={TSS: [2, 4], beta: [4, 5]}"));
        HeatMap increase = result.sections().stream()
                .flatMap(section -> section.elements().stream())
                .filter(element ->
                        element instanceof HeatMap map && map.classes().isEmpty())
                .map(HeatMap.class::cast)
                .findFirst()
                .orElseThrow();
        assertThat(increase.values().get(0).get(1))
                .isPositive()
                .isCloseTo(result.metrics().get("cost_increase_percent"), withinPercentage(1e-6));
        assertThat(increase.values().get(0).get(0))
                .isNotEqualTo(increase.values().get(0).get(1));
    }

    @Test
    void theResultListsTheActiveConstraintsAndTheMap() {
        ScenarioResult result = Harness.run(scenario(
                "particle-design",
                "study.uncertain=null",
                "study.configurations=[contact]",
                "influent.constant.TSS=4",
                "study.map={TSS: [4, 80], bisections: 0}"));
        assertThat(result.extras().get("active_constraints")).isEqualTo(Map.of("contact", List.of("effluent.TSS")));
        assertThat(result.extras().get("region_map"))
                .asInstanceOf(LIST)
                .extracting("configuration", "annual_cost")
                .containsExactly(
                        tuple("contact", result.metrics().get("annual_cost")), tuple("infeasible", Double.NaN));
    }

    @Test
    void mistakesAreNamed() {
        Map.of(
                        "study.uncertain={plant.filter.area: {distribution: normal, cov: 0.01}}", "not its sizes",
                        "evaluation.limits=null", "needs a limit",
                        "study={map: {TSS: [4]}, uncertain: {influent.constant.TSS: {mean: 80}}}",
                                "nothing else may set them",
                        "study.configurations=[]", "at least one of contact",
                        "study.bounds.settling_time.min=2 d", "must not be above max")
                .forEach((change, message) -> assertThatThrownBy(
                                () -> Harness.run(scenario("particle-design", "study.samples=20", change)))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(message));
    }
}
