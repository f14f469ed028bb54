package weir.internal.benchmarks.activatedsludge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.SharedData;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.Resources;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;

/** BSM1 at the default tolerance, against the figures of Alex et al. (2008) and of a public rerun of their model. */
class PublishedFiguresTest {
    /** The agreement that the README claims for the indices, in open and closed loop and in all three weathers. */
    private static final double INDEX_PERCENT = 0.04;

    private static final JsonNode REFERENCE =
            JsonMapper.shared().readTree(Resources.text(PublishedFiguresTest.class, "/reference/bsm1.json"));

    private static ResolvedScenario official(String example, String weather) {
        ResolvedScenario quiet = Harness.load(example)
                .with(
                        "simulation.warmup.file",
                        SharedData.path("data/bsm1/dryinfluent.ascii").toString())
                .with(
                        "influent.file",
                        SharedData.path("data/bsm1/" + weather + "influent.ascii")
                                .toString());
        return example.equals("bsm1-instruments")
                ? quiet.with(
                        "simulation.noise.file",
                        SharedData.path("data/bsm1/sensornoise.txt").toString())
                : quiet;
    }

    private static void close(Metrics metrics, String name, JsonNode expected, double percent) {
        assertThat(metrics.get(name)).as(name).isCloseTo(expected.asDouble(), withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource({
        "bsm1-open-loop, open_loop_steady",
        "bsm1-open-loop, open_loop_steady_200_days",
        "bsm1, closed_loop_steady"
    })
    void steadyStatesAgree(String example, String entry) {
        Metrics metrics = Runs.simulate(example, "simulation.warmup=null").metrics();
        JsonNode published = REFERENCE.get("published").get(entry);
        assertThat(published.size()).isGreaterThan(2);
        published.forEachEntry((place, values) -> {
            values.forEachEntry((name, value) -> close(metrics, "steady." + place + "." + name, value, 0.01));
            for (int layer = 0; values.isArray() && layer < values.size(); layer++) {
                close(metrics, "steady.settler.layer" + (layer + 1) + ".TSS", values.get(layer), 0.01);
            }
            if (place.equals("Qa")) {
                close(metrics, "steady.internal.flow", values, 0.01);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "bsm1-open-loop, open_loop_, dry", "bsm1-open-loop, open_loop_, rain", "bsm1-open-loop, open_loop_, storm",
        "bsm1-instruments, closed_loop_noisy_, dry", "bsm1-instruments, closed_loop_noisy_, rain",
                "bsm1-instruments, closed_loop_noisy_, storm"
    })
    void theOfficialProtocolAgrees(String example, String entry, String weather) {
        ScenarioResult result = Protocol.simulate(official(example, weather), Cancellation.NEVER);
        Metrics metrics = result.metrics();
        JsonNode published = REFERENCE.get("published").get(entry + weather);
        assertThat(published.get("indices_2008").propertyNames()).contains("EQ", "OCI");
        published.get("indices_2008").forEachEntry((name, value) -> close(metrics, name, value, INDEX_PERCENT));
        published
                .path("effluent_average")
                .forEachEntry((name, value) -> close(metrics, "effluent." + name + ".mean", value, 0.2));
        published.path("limits").forEachEntry((name, limit) -> {
            close(metrics, "effluent." + name + ".p95", limit.get("p95"), 0.2);
            if (limit.has("violation_days")) {
                assertThat(96 * metrics.get("effluent." + name + ".violation_days"))
                        .isCloseTo(96 * limit.get("violation_days").asDouble(), within(2.0));
            }
            if (limit.has("violations")) {
                assertThat(metrics.get("effluent." + name + ".violations"))
                        .isEqualTo(limit.get("violations").asDouble());
            }
        });
        for (String loop : published.has("oxygen_loop") ? List.of("oxygen", "nitrate") : List.<String>of()) {
            close(metrics, loop + ".ise", published.at("/" + loop + "_loop/ISE"), 1);
            close(metrics, loop + ".iae", published.at("/" + loop + "_loop/IAE"), 1);
            close(metrics, loop + ".max_error", published.at("/" + loop + "_loop/max_error"), 1);
        }
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theIndicesOf2002AgreeWithTheCBaseline() {
        Metrics metrics = Protocol.simulate(
                        official("bsm1", "storm").with("evaluation.indices", 2002), Cancellation.NEVER)
                .metrics();
        REFERENCE
                .at("/computed/closed_loop_ideal_storm")
                .get("indices_2002")
                .forEachEntry((name, value) -> close(metrics, name, value, 0.1));
    }
}
