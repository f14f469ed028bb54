package weir.internal.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Metrics;

class SteppedRunTest {
    private static final ResolvedScenario DAY = Harness.load("bsm1-instruments")
            .with(Map.of("simulation.warmup.days", 1, "simulation.duration", "12 h", "evaluation.from", "0 d"));

    @Test
    void anOutsidePiIsScoredAsTheBuiltInOneEvenWithANoisySampledSensor() {
        ResolvedScenario scenario =
                DAY.with(Map.of("control.nitrate.sample", "5 min", "control.nitrate.sensor.class", "B1"));
        SteppedRun run = new SteppedRun(scenario, List.of("nitrate"), true, Cancellation.NEVER);
        double period = Time.days(5 * Time.MINUTE);
        double integral = run.read(List.of("nitrate.output"))[0];
        while (run.now() < run.end()) {
            double proportional = 10_000 * (1 - run.read(List.of("nitrate.measurement"))[0]);
            double wanted = proportional + integral;
            run.set(Map.of("nitrate.output", wanted));
            double limited = run.read(List.of("nitrate.output"))[0];
            integral += period * (proportional / 0.025 + (limited - wanted) / 0.015);
            run.advanceTo(run.now() + 5 * Time.MINUTE);
        }

        Metrics outside = run.finish().metrics();
        Metrics builtIn = Protocol.simulate(scenario, Cancellation.NEVER).metrics();
        for (String metric : List.of("nitrate.ise", "nitrate.travel", "nitrate.max_error", "oxygen.ise", "EQ", "OCI")) {
            assertThat(outside.get(metric)).as(metric).isCloseTo(builtIn.get(metric), withinPercentage(1e-4));
        }
    }

    /** The instants are any millisecond, in the warm-up or after it, and so mostly between two draws of noise. */
    @Property(seed = "5", tries = 6)
    void aDetourThatIsRestoredLeavesNoTrace(
            @ForAll @LongRange(min = -7_200_000, max = 7_200_000) long savedAt,
            @ForAll @LongRange(min = 1, max = 20_000_000) long detour) {
        List<Metrics> results = new ArrayList<>();
        for (boolean strays : new boolean[] {false, true}) {
            SteppedRun run = new SteppedRun(DAY, List.of("oxygen"), true, Cancellation.NEVER);
            run.set(Map.of("tank3.kla", 200.0));
            run.advanceTo(savedAt);
            run.save("first");
            for (int i = 0; strays && i < 2; i++) {
                run.set(Map.of("oxygen.output", 10.0, "tank4.kla", 0.0));
                run.advanceTo(savedAt + detour);
                if (i == 1) {
                    run.save("later");
                }
                run.restore("first");
            }
            results.add(run.finish().metrics());
        }
        assertThat(results.get(0).get("tank3.kla.max")).isEqualTo(200);
        assertThat(values(results.get(1))).isEqualTo(values(results.get(0)));
    }

    @Test
    void aLaterSaveSurvivesAReturnToAnEarlierOne() {
        List<Metrics> results = new ArrayList<>();
        for (boolean strays : new boolean[] {false, true}) {
            SteppedRun run = new SteppedRun(DAY, List.of(), false, Cancellation.NEVER);
            run.save("start");
            run.advanceTo(3 * Time.HOUR);
            run.save("later");
            if (strays) {
                run.restore("start");
                run.set(Map.of("oxygen.setpoint", 0.5));
                run.advanceTo(5 * Time.HOUR);
                run.restore("later");
            }
            results.add(run.finish().metrics());
        }
        assertThat(values(results.get(1))).isEqualTo(values(results.get(0)));
    }

    private static double[] values(Metrics metrics) {
        return IntStream.range(0, metrics.list().size())
                .mapToDouble(metrics::value)
                .toArray();
    }

    @Test
    void itBelongsToOneThreadAndNamesWhatItRefuses() {
        SteppedRun run = new SteppedRun(DAY, List.of("oxygen"), true, Cancellation.NEVER);

        assertThatThrownBy(() -> CompletableFuture.runAsync(() -> run.advanceTo(0), work -> new Thread(work).start())
                        .join())
                .hasMessageContaining("belongs to the thread");
        assertThatThrownBy(() -> run.set(Map.of("tank3.kla", -1.0)))
                .hasMessageStartingWith("tank3.kla: it must be at least 0");
        assertThatThrownBy(() -> run.set(Map.of("oxygen.output", Double.NaN))).hasMessageContaining("finite");
        assertThatThrownBy(() -> run.read(List.of("tank5.SNHH"))).hasMessageContaining("'tank5.SNH'");
    }
}
