package weir.internal.benchmarks.activatedsludge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Batch;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.TraceBufferPool;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/** Plants other than BSM1, against balances, closed forms and each other. */
class LayoutsTest {
    private static final String[] SHORT = {"simulation.warmup=null", "simulation.duration=1 d", "evaluation.from=0 d"};

    /** The same {@code shape} seed gives the same pipes, whatever the sizes. */
    private static ResolvedScenario randomPlant(long shape, long sizes) {
        Random pipes = new Random(shape);
        Random random = new Random(sizes);
        int count = 1 + pipes.nextInt(7);
        List<Map<String, Object>> tanks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<String, Object> tank = new HashMap<>(Map.of(
                    "name",
                    "t" + i,
                    "volume",
                    random.nextDouble(2000, 12000) / count,
                    "kla",
                    i < count - 1 && random.nextBoolean() ? 0 : random.nextDouble(300),
                    "carbon",
                    random.nextInt(4) == 0 ? random.nextDouble(1) : 0));
            if (i > 0 && pipes.nextBoolean()) {
                tank.put("influent_share", random.nextDouble(0.01, 0.15));
            }
            tanks.add(tank);
        }
        List<Map<String, Object>> recycles = new ArrayList<>();
        for (int i = 0; count > 1 && i < 3; i++) {
            int from = pipes.nextInt(count);
            int to = (from + 1 + pipes.nextInt(count - 1)) % count;
            recycles.add(Map.of(
                    "name",
                    "r" + i,
                    "from",
                    "t" + from,
                    "to",
                    "t" + to,
                    "flow",
                    random.nextDouble(from < to ? 300 : 40000)));
        }
        int layers = 1 + pipes.nextInt(16);
        Map<String, Object> changes = new LinkedHashMap<>();
        changes.put("plant.tanks", null);
        changes.put("plant.recycles", null);
        changes.put(
                "plant",
                Map.of(
                        "temperature", random.nextDouble(8, 28),
                        "kinetics", Map.of("muH", random.nextDouble(3, 6), "YH", random.nextDouble(0.5, 0.7)),
                        "tanks", tanks,
                        "recycles", recycles,
                        "settler",
                                Map.of(
                                        "layers",
                                        layers,
                                        "feed_layer",
                                        1 + pipes.nextInt(layers),
                                        "area",
                                        random.nextDouble(600, 2500),
                                        "return_to",
                                        "t0",
                                        "wastage",
                                        random.nextDouble(100, 1200))));
        if (pipes.nextBoolean()) {
            String last = "t" + (count - 1);
            changes.put(
                    "control",
                    List.of(Map.of(
                            "name",
                            "air",
                            "type",
                            "pi",
                            "measure",
                            last + ".SO",
                            "move",
                            last + ".kla",
                            "setpoint",
                            random.nextDouble(4),
                            "gain",
                            random.nextDouble(10, 600),
                            "integral_time",
                            "3 min")));
        }
        return Runs.scenario("bsm1-open-loop", SHORT).with(changes);
    }

    @Property(tries = 60, seed = "11", shrinking = ShrinkingMode.OFF)
    void anyLayoutHasASteadyStateAndClosesItsBalances(@ForAll long seed) {
        ScenarioResult result = Protocol.simulate(randomPlant(seed, ~seed), Cancellation.NEVER);
        assertThat(result.warnings()).noneMatch(warning -> warning.text().contains("steady state was"));
        for (String balance : List.of("water", "solids", "COD", "nitrogen")) {
            assertThat(result.metrics().get("balance." + balance)).as(balance).isLessThan(1e-7);
        }
    }

    @Property(tries = 8, seed = "12", shrinking = ShrinkingMode.OFF)
    void vectorLanesGiveTheSameBitsAsOneRunAtATime(@ForAll long shape) {
        assertThat(Vectors.lanes()).isGreaterThan(1);
        List<Phase> phases = LongStream.range(0, 11)
                .mapToObj(run -> Runs.phaseFrom(State.NONE, randomPlant(shape, shape + run)))
                .toList();
        List<Phase.Ending> together = Batch.run(phases, true, new TraceBufferPool(), Cancellation.NEVER);
        for (int i = 0; i < phases.size(); i++) {
            Phase.Ending.Finished alone = Simulation.run(phases.get(i));
            assertThat(together.get(i).orThrow().end()).isEqualTo(alone.end());
            assertThat(together.get(i).orThrow().trace().values("effluent.TN"))
                    .isEqualTo(alone.trace().values("effluent.TN"));
        }
    }

    @Test
    void nitrifiersInOneTankGrowAsFastAsTheyAreLost() {
        Metrics m = Runs.simulate(
                        "bsm1-open-loop",
                        "plant.recycles=[]",
                        "plant.tanks=[]",
                        "plant.tanks=[{name: tank1, volume: 6000, kla: 240}]")
                .metrics();
        double snh = m.get("steady.tank1.SNH");
        double so = m.get("steady.tank1.SO");
        assertThat(0.5 * snh / (1 + snh) * so / (0.4 + so) - 0.05)
                .isCloseTo(1 / m.get("steady.plant.sludge_age"), within(1e-8));
    }

    @Test
    void washoutIsNamed() {
        ScenarioResult result = Runs.simulate("bsm1-open-loop", "plant.settler.wastage=1500");
        assertThat(result.outcome()).isEqualTo("washout");
        assertThat(result.warnings()).anyMatch(warning -> warning.text().contains("nitrifiers (XBA)"));
        assertThat(result.warnings())
                .extracting(Warning::code, Warning::subject)
                .contains(tuple(Code.WASHOUT, "XBA"));
    }

    @Test
    void wastageIsCurtailedWhenTheInflowFallsBelowIt() {
        ScenarioResult result = Runs.simulate("bsm1", "influent.changes=[{scale: 0.01, of: [Q], from: 8 d, to: 9 d}]");
        assertThat(result.warnings())
                .anyMatch(warning -> warning.text().contains("curtailed"))
                .noneMatch(warning -> warning.text().contains("balance"));
        assertThat(result.metrics().get("effluent.Q.min")).isZero();
        assertThat(result.metrics().get("wastage.Q.min"))
                .isCloseTo(result.metrics().get("influent.Q.min"), within(1e-6));
    }

    @Test
    void aNegativeConcentrationIsReported() {
        assertThat(Runs.simulate("bsm1", "influent.changes=[{scale: 0.1, of: [SALK]}]")
                        .warnings())
                .anyMatch(warning -> warning.text().contains("SALK went negative"));
    }

    private static ResolvedScenario bypassed(double flow) {
        return Runs.scenario("bsm1-open-loop", "plant.recycles.bypass={from: tank2, to: tank4, flow: " + flow + "}");
    }

    @Test
    void aBypassThatTakesMoreThanFlowsIsRefusedWithWhatItMayTake() {
        assertThatThrownBy(() -> AssembledRun.of(bypassed(200000)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("plant.recycles.bypass.flow is 200000 m3/d", "tank2", "at most 8");
    }

    @Test
    void aLoopThatOverdrawsATankBreaksTheBalancesAndSaysSo() {
        ResolvedScenario overdrawn = bypassed(1000)
                .with(
                        "control",
                        ResolvedScenario.value(
                                "[{name: greedy, type: pi, measure: tank4.SNH, move: bypass.flow, setpoint: 99, gain: 1e4, integral_time: 1 h, max: 90000}]",
                                "test"));
        assertThat(Protocol.simulate(overdrawn, Cancellation.NEVER).warnings())
                .anyMatch(warning -> warning.text().contains("water balance"))
                .anyMatch(warning -> warning.text().contains("solids balance"));
    }

    @Test
    void theInfluentsTemperatureActsAsTheSameConstantDoes() {
        String cold = "changes=[{add: -4, of: [temperature]}]";
        Metrics followed = Runs.simulate(
                        "bsm1", "plant.temperature=influent", "influent." + cold, "simulation.warmup." + cold)
                .metrics();
        assertThat(followed.get("EQ"))
                .isCloseTo(
                        Runs.simulate("bsm1", "plant.temperature=11").metrics().get("EQ"), withinPercentage(1e-6));
    }

    @Test
    void theOutputIntervalChangesNoValue() {
        Run usual = Runs.simulate("bsm1").run().orElseThrow();
        Run odd = Runs.simulate("bsm1", "evaluation.every=7 min").run().orElseThrow();
        assertThat(odd.end()).isEqualTo(usual.end());
        assertThat(odd.window("effluent.SNH")[15]).isEqualTo(usual.window("effluent.SNH")[7]);
    }
}
