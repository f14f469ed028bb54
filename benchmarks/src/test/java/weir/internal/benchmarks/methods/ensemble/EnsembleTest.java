package weir.internal.benchmarks.methods.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;

class EnsembleTest {
    private static final String LOAD = "storms.load_out";
    private static final ResolvedScenario STORMS =
            Harness.load("stormwater-year").with("influent.per_year", 5);

    private static ScenarioResult study(ResolvedScenario scenario, String yaml) {
        return Harness.run(scenario.with("study", ResolvedScenario.value(yaml, "test")));
    }

    /** The metric in members 1 to 5, each run alone, in rising order. */
    private static double[] alone(ResolvedScenario scenario) {
        return IntStream.rangeClosed(1, 5)
                .mapToDouble(member -> Protocol.simulate(scenario.with("influent.member", member), Cancellation.NEVER)
                        .metrics()
                        .get(LOAD))
                .sorted()
                .toArray();
    }

    @Test
    void anOptionsStatisticsAreThoseOfItsMembersRunAlone() {
        ScenarioResult result = study(
                STORMS,
                """
                vary: {plant.a: {from: 1, to: 2, step: 1}}
                constraints: [{metric: ensemble.max.storms.load_out, max: 1e9}]
                ensemble:
                  members: 5
                  metrics: [ensemble.min.storms.load_out, ensemble.sum.storms.load_out, ensemble.p87_5.storms.load_out]
                """);
        for (int a = 1; a <= 2; a++) {
            double[] loads = alone(STORMS.with("plant.a", a));
            Metrics metrics = result.options().get(a - 1).metrics();
            double sum = Arrays.stream(loads).sum();
            assertThat(loads).doesNotHaveDuplicates();
            assertThat(metrics.get(LOAD)).isCloseTo(sum / 5, within(1e-9));
            assertThat(metrics.get("ensemble.sum." + LOAD)).isCloseTo(sum, within(1e-9));
            assertThat(metrics.get("ensemble.min." + LOAD)).isEqualTo(loads[0]);
            assertThat(metrics.get("ensemble.max." + LOAD)).isEqualTo(loads[4]);
            assertThat(metrics.get("ensemble.p87_5." + LOAD)).isCloseTo((loads[3] + loads[4]) / 2, within(1e-9));
        }
    }

    @Test
    void theEnsembleMethodListsEachMember() {
        ScenarioResult result = study(STORMS, "{method: ensemble, ensemble: {members: 5}}");
        assertThat(result.options().stream()
                        .mapToDouble(member -> member.value(LOAD))
                        .sorted()
                        .toArray())
                .containsExactly(alone(STORMS));
        assertThat(result.metrics().get(LOAD)).isCloseTo(Statistics.mean(alone(STORMS)), within(1e-9));
    }

    @Test
    void aFrontIsRunAgainOnTheMembersThatFollowItsOwn() {
        // A larger rate constant lowers both loads, so every option at the top of its range beats the default.
        ScenarioResult result = study(
                STORMS,
                """
                method: pareto
                vary: {plant.a: {from: 2, to: 3}}
                objectives: [{minimize: storms.load_out, epsilon: 1}, {minimize: ensemble.max.storms.load_out, epsilon: 1}]
                population: 8
                evaluations: 8
                ensemble: {members: 2, unseen: 1}
                """);
        Settings unseen = Settings.of(result.extras().get("unseen"), Origin.of("result"));
        ResolvedScenario third = STORMS.with("influent.member", 3);
        assertThat(unseen.get("as_written").get("metrics").number(LOAD))
                .isEqualTo(
                        Protocol.simulate(third, Cancellation.NEVER).metrics().get(LOAD));
        assertThat(unseen.items("options").get(0).get("metrics").number(LOAD))
                .isEqualTo(Protocol.simulate(third.with(result.options().get(0).settings()), Cancellation.NEVER)
                        .metrics()
                        .get(LOAD));
        assertThat(unseen.items("dominating")).hasSameSizeAs(result.options());
    }

    @Test
    void membersMayBeFiles(@TempDir Path folder) throws IOException {
        List<String> files = List.of(
                Files.writeString(folder.resolve("a.csv"), "volume,hours,c_in\n100,24,100\n")
                        .toString(),
                Files.writeString(folder.resolve("b.csv"), "volume,hours,c_in\n300,24,100\n")
                        .toString());
        ScenarioResult result =
                Harness.run(STORMS.with("study", Map.of("method", "ensemble", "ensemble", Map.of("files", files))));
        assertThat(result.metrics().get("storms.load_in")).isEqualTo((10 + 30) / 2.0);
    }

    @Test
    void anEnsembleThatCannotMeanAnythingIsRefused() {
        assertThatThrownBy(() -> study(Harness.load("bsm1"), "{ensemble: {members: 5}}"))
                .hasMessageContaining("not random");
        assertThatThrownBy(() -> study(STORMS, "{ensemble: {unseen: 5}}")).hasMessageContaining("members or files");
        assertThatThrownBy(() -> study(STORMS, "{ensemble: {members: 2, metrics: [ensemble.max.storms.load]}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("did you mean 'storms.load_in'");
    }
}
