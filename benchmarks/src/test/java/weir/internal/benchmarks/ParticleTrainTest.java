package weir.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static weir.internal.benchmarks.activatedsludge.Runs.scenario;

import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.BadInputException;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** The particle train as a scenario gives it. */
class ParticleTrainTest {
    @Test
    void aDepositLargerThanThePoresIsWarnedOf() {
        String thick = "influent.constant={TSS: 5000, density: 2.65, d_min: 2}";
        assertThat(Protocol.simulate(
                                scenario("particle-train", thick, "plant.settler=null", "plant.filter.area=55"),
                                Cancellation.NEVER)
                        .warnings())
                .anyMatch(warning -> warning.text().contains("its pores"));
        assertThat(Protocol.simulate(scenario("particle-train"), Cancellation.NEVER)
                        .warnings())
                .isEmpty();
    }

    private static Metrics run(String example, String... changes) {
        return Protocol.simulate(scenario(example, changes), Cancellation.NEVER).metrics();
    }

    @Test
    void aTurbidityCountsAsTwiceAsManySolids() {
        assertThat(run("particle-train", "influent.constant.TSS=40 NTU").get("influent.TSS.mean"))
                .isEqualTo(80);
    }

    @Test
    void aConstantInStepsIsReplayedAndGivesTheDesignRun() {
        Metrics design = run("particle-train", "plant.filter.area=400");
        Metrics replay = run("particle-train", "plant.filter.area=400", "influent.step=6 h", "simulation.duration=3 d");
        assertThat(replay.get("filter.washes")).isEqualTo(Math.floor(4 * 72 / design.get("filter.run_time")));
        assertThat(replay.get("filter.run_time")).isCloseTo(design.get("filter.run_time"), withinPercentage(1e-4));
    }

    @Test
    void aLoopOnTheMixingLowersTheSolidsThatAStormBringsToTheFilters() {
        Metrics controlled = run("particle-storm");
        Metrics fixed = run("particle-storm", "control=null");
        assertThat(controlled.get("flocculator.shear.min"))
                .as("no kick at the start")
                .isGreaterThan(28);
        assertThat(controlled.get("flocculator.shear.max")).isGreaterThan(50);
        assertThat(controlled.get("filter_feed.TSS.mean")).isLessThan(0.95 * fixed.get("filter_feed.TSS.mean"));
    }

    @Test
    void filtersThatCannotPassTheFlowAreAnInfeasibleResult() {
        ScenarioResult result =
                Protocol.simulate(scenario("particle-train", "plant.filter.area=10"), Cancellation.NEVER);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.warnings()).anyMatch(warning -> warning.text().contains("filter.max_head_loss is 2.5 m"));
    }

    @Test
    void particlesLighterThanWaterAreBadInput() {
        assertThatThrownBy(() -> run("particle-train", "influent.constant.density=0.995"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("influent.constant.density", "would not sink");
    }
}
