package weir.internal.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.core.report.Warning;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/** Energy, sludge, doses and the means of actuators are integrals, whatever the samples are. */
class IntegratedMetricsTest {
    private static final List<String> INTEGRALS = List.of(
            "AE",
            "PE",
            "ME",
            "EC",
            "SP",
            "SP_total",
            "OCI",
            "wastage.Q.mean",
            "underflow.Q.mean",
            "tank3.kla.mean",
            "tank5.kla.mean",
            "tank1.carbon.mean",
            "internal.flow.mean",
            "oxygen.output.mean",
            "nitrate.saturated_percent");

    private static ScenarioResult twoDays(String... sets) {
        return Runs.simulate(
                "bsm1",
                Stream.concat(
                                Stream.of(
                                        "simulation={warmup: null, duration: 2 d}", "evaluation={from: 0 d, to: null}"),
                                Stream.of(sets))
                        .toArray(String[]::new));
    }

    private static String timer(String name, String moved, int on, int off, double max) {
        return "control." + name + "={type: timer, move: " + moved + ", on_for: " + on + " min, off_for: " + off
                + " min, min: 0, max: " + max + "}";
    }

    private static List<String> aliased(ScenarioResult result) {
        return result.warnings().stream()
                .filter(warning -> warning.code() == Warning.Code.SAMPLES_ALIASED)
                .map(Warning::subject)
                .toList();
    }

    @Property(tries = 8, seed = "14", shrinking = ShrinkingMode.OFF)
    void noIntegralDependsOnTheIntervalOfTheSamples(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> sets = List.of(
                timer("air", "tank3.kla", 1 + random.nextInt(60), 1 + random.nextInt(60), 240),
                timer("pump", "settler.wastage", 1 + random.nextInt(10), 30 + random.nextInt(60), 3000),
                timer("carbon", "tank1.carbon", 1 + random.nextInt(30), 1 + random.nextInt(30), 2),
                "evaluation={from: " + random.nextInt(900) + " min, to: " + (1500 + random.nextInt(1300))
                        + " min, indices: " + (random.nextBoolean() ? 2002 : 2008) + "}");
        List<Metrics> runs = IntStream.of(1 + random.nextInt(14), 15, 16 + random.nextInt(600))
                .mapToObj(minutes -> twoDays(
                                Stream.concat(sets.stream(), Stream.of("evaluation.every=" + minutes + " min"))
                                        .toArray(String[]::new))
                        .metrics())
                .toList();
        for (String name : INTEGRALS) {
            assertThat(runs.stream().map(metrics -> metrics.get(name)).distinct())
                    .as(name)
                    .hasSize(1)
                    .allMatch(Double::isFinite);
        }
    }

    @Test
    void airOnATimerCostsItsShareOfTheTimeAndTheRestIsStirred() {
        Metrics metrics =
                twoDays("control=[]", timer("air", "tank3.kla", 20, 10, 240)).metrics();
        assertThat(metrics.get("AE")).isCloseTo(8 * 1333 * (160 + 240 + 84) / 1800.0, within(1e-6));
        assertThat(metrics.get("ME")).isCloseTo(24 * 0.005 * (2000 + 1333 / 3.0), within(1e-6));
        assertThat(List.of(metrics.get("tank3.kla.min"), metrics.get("tank3.kla.max")))
                .containsExactly(0.0, 240.0);
    }

    @Test
    void theSquareOfKlaIsIntegratedForThe2002Index() {
        Metrics metrics = twoDays("control=[]", timer("air", "tank3.kla", 20, 10, 240), "evaluation.indices=2002")
                .metrics();
        DoubleUnaryOperator tank = kla -> 24 * (0.0007 * kla * kla + 0.3267 * kla);
        assertThat(metrics.get("AE"))
                .isCloseTo(tank.applyAsDouble(240) * (1 + 2 / 3.0) + tank.applyAsDouble(84), within(1e-6));
    }

    @Test
    void allSludgeProducedIsWhatEnteredAndWasFormed() {
        ScenarioResult result = twoDays(timer("pump", "settler.wastage", 5, 55, 4620));
        Run run = result.run().orElseThrow();
        double grams = Stream.of("plant.solids_entered", "plant.solids_formed")
                .mapToDouble(name -> run.end().get(name) - run.start().get(name))
                .sum();
        assertThat(result.metrics().get("SP_total")).isCloseTo(grams / 1000 / 2, withinPercentage(1e-5));
    }

    @Test
    void samplesThatKeepStepWithACycleAreWarnedOf() {
        String air = timer("air", "tank3.kla", 20, 10, 240);
        assertThat(aliased(twoDays(air))).containsExactly("tank3.kla");
        assertThat(aliased(twoDays(air, "evaluation.every=5 min"))).isEmpty();
        assertThat(aliased(twoDays())).isEmpty();
        assertThat(aliased(twoDays("control=[]", "evaluation.every=1 d"))).containsExactly("influent.Q");
    }

    @ParameterizedTest
    @ValueSource(strings = {"30 min", "1 d"})
    void aDoseOnATimerIsIntegratedBetweenRows(String step) {
        ScenarioResult result = Runs.simulate(
                "dosing",
                "control=[]",
                "influent={constant: {pH: 7.5, temperature: 9, toc: 3, uv254: 0.09, bromide: 0.05, alkalinity: 60, calcium_hardness: 40,"
                        + " total_hardness: 60, ammonia: 0.01, turbidity: 5}, step: " + step + "}",
                "simulation.duration=2 d",
                timer("feed", "alum.dose", 20, 10, 30));
        assertThat(result.metrics().get("chemicals.alum")).isCloseTo(20, within(1e-9));
        assertThat(result.warnings())
                .filteredOn(warning -> warning.code() == Warning.Code.ROWS_MISS_CYCLE)
                .extracting(Warning::subject)
                .containsExactly("alum.dose");
    }
}
