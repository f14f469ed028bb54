package weir.internal.benchmarks.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.simulator.Batch;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.TraceBufferPool;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.results.Metrics;

/** Each built-in strategy does what it is for, beside the default control. */
class StrategiesTest {
    private static final Metrics BSM1 = run("bsm1");

    private static Metrics run(String example) {
        ScenarioResult result = Protocol.simulate(Harness.load(example), Cancellation.NEVER);
        assertThat(result.warnings()).isEmpty();
        return result.metrics();
    }

    private static void assertLower(Metrics strategy, Metrics than, String... metrics) {
        for (String metric : metrics) {
            assertThat(strategy.get(metric)).as(metric).isLessThan(than.get(metric));
        }
    }

    @Test
    void ammoniumControlSavesAirAndFeedforwardImprovesOnIt() {
        Metrics cascade = run("bsm1-ammonium");
        assertLower(cascade, BSM1, "AE", "EQ");
        assertLower(run("bsm1-feedforward"), cascade, "AE", "EQ");
    }

    @Test
    void intermittentAerationCyclesAndRemovesMoreNitrogenWithLessAir() {
        Metrics intermittent = run("bsm1-intermittent");
        assertLower(intermittent, BSM1, "AE", "effluent.TN.mean");
        assertThat(intermittent.get("aeration.starts_per_day")).isBetween(4.0, 24 * 60 / 50.0);
    }

    @Test
    void instrumentsGiveTheSameBitsInLanesAsAlone() {
        List<Phase> phases = IntStream.rangeClosed(1, 5)
                .mapToObj(i -> Harness.load("bsm1-instruments")
                        .with(Map.of(
                                "simulation.duration",
                                "6 h",
                                "evaluation.from",
                                "0 h",
                                "control.oxygen.actuator.time_constant",
                                i + " min",
                                "control.nitrate.filter_time",
                                i + " min")))
                .map(scenario -> Runs.phaseFrom(State.NONE, scenario))
                .toList();
        assertThat(Vectors.lanes()).isGreaterThan(1);
        assertThat(Batch.run(phases, true, new TraceBufferPool(), Cancellation.NEVER))
                .extracting(ending -> ending.orThrow().end())
                .isEqualTo(phases.stream()
                        .map(phase -> Simulation.run(phase).end())
                        .toList());
    }

    @Test
    void aComparisonRanksThemOnAMetric() {
        Map<String, Object> strategies = new LinkedHashMap<>();
        for (String name : List.of("bsm1", "bsm1-carbon", "bsm1-ammonium")) {
            strategies.put(name, Map.of("control", Harness.load(name).written().get("control")));
        }
        ScenarioResult result = Harness.run(Harness.load("bsm1")
                .with("study", Map.of("method", "compare", "minimize", "OCI", "strategies", strategies)));

        Section ranking = result.sections().stream()
                .filter(section -> section.title().equals("Ranking"))
                .findFirst()
                .orElseThrow();
        assertThat(((Table) ranking.elements().get(0)).rows())
                .extracting(row -> String.valueOf(row.get(1)))
                .containsExactly("bsm1-ammonium", "bsm1", "bsm1-carbon");
    }

    @Test
    void carbonLowersNitrate() {
        assertLower(run("bsm1-carbon"), BSM1, "effluent.SNO.mean", "EQ");
    }

    @Test
    void sludgeAgeControlHoldsItsAgeAndNitrifiesBetter() {
        Metrics aged = run("bsm1-sludge-age");
        assertLower(aged, BSM1, "effluent.SNH.mean");
        assertThat(aged.get("sludge_age.setpoint.mean") - aged.get("sludge_age.mean_error"))
                .isBetween(8.9, 9.1);
    }
}
