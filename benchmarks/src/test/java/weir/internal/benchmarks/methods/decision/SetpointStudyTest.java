package weir.internal.benchmarks.methods.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.execution.Telemetry;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.FormulaStudies;
import weir.internal.core.SharedData;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;

/** The setpoint study on the benchmark's own influent files, against the project's own C program. */
class SetpointStudyTest {
    private static final JsonNode REFERENCE = JsonMapper.shared()
            .readTree(SharedData.checkout().resolve("plants/src/test/resources/reference/decision-study.json"));
    private static final String DO = "control.oxygen.setpoint";
    private static final String NO = "control.nitrate.setpoint";

    private static ScenarioResult study;

    @BeforeAll
    static void runTheStudy() {
        study = Harness.run(official(
                "setpoint-study",
                "dry",
                "study.conditions.rain.influent.file=" + file("rain"),
                "study.conditions.storm={influent: {file: " + file("storm") + "}}"));
    }

    private static String file(String weather) {
        return "'" + SharedData.path("data/bsm1/" + weather + "influent.ascii") + "'";
    }

    private static ResolvedScenario official(String example, String weather, String... sets) {
        return Runs.scenario(
                example,
                Stream.concat(
                                Stream.of("simulation.warmup.file=" + file("dry"), "influent.file=" + file(weather)),
                                Stream.of(sets))
                        .toArray(String[]::new));
    }

    private static void agrees(String what, double got, JsonNode expected, String tolerance) {
        JsonNode allowed = REFERENCE.get("tolerance").get(tolerance);
        double value = expected.doubleValue();
        assertThat(got)
                .as(what)
                .isCloseTo(
                        value,
                        within(allowed.path("abs").asDouble(0)
                                + allowed.path("rel").asDouble(0) * Math.abs(value)));
    }

    private static EvaluatedOption option(double oxygen, double nitrate) {
        return study.options().stream()
                .filter(one -> one.settings().get(DO).number() == oxygen
                        && one.settings().get(NO).number() == nitrate)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void criteriaScoresAndDisturbedCostsAgree() {
        assertThat(study.options()).hasSize(72);
        assertThat(REFERENCE.get("options")).hasSize(24);
        for (JsonNode expected : REFERENCE.get("options")) {
            EvaluatedOption option =
                    option(expected.get("do").asDouble(), expected.get("no").asDouble());
            String at = " at " + option.shortLabel();
            expected.get("criteria")
                    .forEachEntry(
                            (name, value) -> agrees(name + at, option.criteria().get(name), value, name));
            agrees("score" + at, option.score(), expected.get("score"), "score");
            expected.get("disturbed_cost")
                    .forEachEntry((name, value) ->
                            agrees(name + at, option.value("conditions." + name + ".operating_cost"), value, "X2"));
        }
    }

    @Test
    void theVerdictNamesTheLeadTheNearTiesAndTheBrokenLimit() {
        assertThat(study.best().orElseThrow().score()).isCloseTo(0.7608, within(0.0005));
        assertThat(FormulaStudies.extra(study, "decision").get("lead").asDouble())
                .isCloseTo(0.001, within(0.0005));
        assertThat(FormulaStudies.extra(study, "limits_broken")
                        .get("effluent.SNH")
                        .asDouble())
                .isCloseTo(61, within(1.0));
        assertThat(FormulaStudies.summary(study))
                .contains("Near-ties, within 0.002 of that score: 0.5/2.5, 0.5/1.5.", "Pareto-optimal", "effluent.SNH");
    }

    /** As docs/models/decision-study.md reports them. */
    @Test
    void thePapersFindingsHoldAndFailWhereTheyDoInTheIndependentImplementation() {
        assertThat(Collections.min(study.options(), Comparator.comparing(one -> one.criteria()
                        .get("X2"))))
                .isSameAs(option(0.5, 1));
        assertThat(Collections.max(study.options(), Comparator.comparing(one -> one.criteria()
                        .get("X1"))))
                .isSameAs(option(0.5, 3));
        assertThat(study.options()).allSatisfy(option -> {
            assertThat(Stream.of("X6_1", "X7", "X8", "X9").map(option.criteria()::get))
                    .containsOnly(0.0);
            assertThat(option.criteria().get("X6_2")).isBetween(49.4, 51.5);
        });
        JsonNode pairs = FormulaStudies.extra(study, "decision").get("sensitivity");
        assertThat(pairs).hasSize(6);
        assertThat(winners(pairs.get(0))).containsExactly("0.5/1.5", "0.5/2", "0.5/2.5", "0.5/3");
        assertThat(winners(pairs.get(1))).containsExactly("0.5/2.5", "0.5/2", "0.5/1.5");
    }

    private static Stream<String> winners(JsonNode pair) {
        return pair.get("winner")
                .valueStream()
                .map(i -> study.options().get(i.asInt()).shortLabel())
                .distinct();
    }

    @Test
    void eachOptionHasOneSteadyStateAndOneWarmUpForItsSevenRuns() {
        assertThat(study.files().get(Telemetry.FILE))
                .contains("weir_runs_total 504.0", "weir_steady_states_total 72.0", "weir_warmups_total 72.0");
    }

    @Test
    void theResultHoldsTheScenarioThatWasRun() {
        assertThat(study.scenario()
                        .settings()
                        .at("study.conditions.rain")
                        .orElseThrow()
                        .entries())
                .containsOnlyKeys("influent.file");
    }

    @Test
    void weatherOnAFileIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> Harness.run(official("setpoint-study", "dry")))
                .hasMessageContaining("--set study.conditions.rain.influent.file=FILE");
        assertThatThrownBy(() -> Harness.run(official(
                        "bsm1",
                        "dry",
                        "study.conditions.wet={influent.weather: rain, influent.file: " + file("rain") + "}")))
                .hasMessageContaining("influent.weather goes with 'generate'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dry", "rain", "storm"})
    void theRisksAreThoseThatWerePublished(String weather) {
        String noise = "simulation.noise.file='" + SharedData.path("data/bsm1/sensornoise.txt") + "'";
        risksAgree(official("bsm1-open-loop", weather), "open_loop/" + weather, "published_", "");
        risksAgree(official("bsm1", weather), "closed_loop/" + weather, "published_", "");
        risksAgree(official("bsm1-instruments", weather, noise), "closed_loop/" + weather, "published_");
    }

    private static void risksAgree(ResolvedScenario scenario, String entry, String... kinds) {
        Metrics metrics = Protocol.simulate(scenario, Cancellation.NEVER).metrics();
        JsonNode risks = REFERENCE.at("/risk_default_plant/" + entry);
        assertThat(risks).hasSize(9);
        for (String kind : kinds) {
            risks.forEachEntry((name, expected) -> {
                String what = kind + name + " in " + entry;
                agrees(
                        what,
                        metrics.get("risk." + name + ".high_percent"),
                        expected.get(kind + "high_pct"),
                        "risk_high_pct");
                agrees(what, metrics.get("risk." + name + ".mean"), expected.get(kind + "mean"), "risk_mean");
            });
        }
    }
}
