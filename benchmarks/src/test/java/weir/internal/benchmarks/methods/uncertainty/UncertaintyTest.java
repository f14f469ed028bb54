package weir.internal.benchmarks.methods.uncertainty;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Quantiles;
import weir.internal.core.statistics.Sampling;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;

class UncertaintyTest {
    private static ResolvedScenario scenario(String example, String study) {
        return Harness.load(example).with("study", null).with("study", ResolvedScenario.value(study, "test"));
    }

    /** The basin with its own uncertainty switched off, and handed to the study. */
    private static ResolvedScenario basin() {
        return scenario(
                        "stormwater",
                        """
                        {method: uncertainty, samples: 2048, sampling: sobol, uncertain: {
                          influent.constant.TSS: {distribution: lognormal, mu: 5.038, sigma: 0.6083},
                          plant.a: {distribution: lognormal, median: 1.4841, sigma: 0.437}}}""")
                .with("plant.sigma_k", 0);
    }

    @Test
    void samplingAgreesWithTheExactDistributionOfTheStormwaterBasin() {
        Metrics exact = Protocol.simulate(Harness.load("stormwater"), Cancellation.NEVER)
                .metrics();
        Metrics sampled = Harness.run(basin()).metrics();
        Map<String, Double> expected =
                new HashMap<>(Map.of("met_percent", 100 - exact.get("effluent.TSS.violation_percent")));
        Stream.of("mean", "p2_5", "p25", "p50", "p75", "p97_5")
                .forEach(figure -> expected.put(figure, exact.get("effluent.TSS." + figure)));

        expected.forEach((figure, value) -> {
            String name = "uncertainty.effluent.TSS.mean." + figure;
            assertThat(sampled.get(name)).as(figure).isCloseTo(value, withinPercentage(2));
            assertThat(value).as(figure).isBetween(sampled.get(name + ".low"), sampled.get(name + ".high"));
        });
    }

    @Test
    void firstOrderMomentsAgreeWithTheBasinsAnalyticOnes() {
        Metrics analytic = Protocol.simulate(
                        Harness.load("stormwater").with("evaluation.propagation", "fosm"), Cancellation.NEVER)
                .metrics();
        Metrics numeric = Harness.run(basin().with("study.propagation", "fosm")).metrics();
        for (String figure : List.of("mean", "p2_5", "p97_5")) {
            assertThat(numeric.get("uncertainty.effluent.TSS.mean." + figure))
                    .isCloseTo(analytic.get("effluent.TSS." + figure), withinPercentage(0.2));
        }
        assertThat(numeric.get("uncertainty.effluent.TSS.mean.met_percent"))
                .isCloseTo(100 - analytic.get("effluent.TSS.violation_percent"), within(0.1));
    }

    @Property(seed = "1", tries = 3)
    void sobolIndicesOfTheIshigamiFunctionMatchItsClosedForm(@ForAll long seed) {
        double[] y = Stream.of(SobolIndices.design(
                        Collections.nCopies(3, new Distribution.Uniform(-Math.PI, Math.PI)), 4096, seed))
                .mapToDouble(
                        x -> 1000 + Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2))
                .toArray();
        double first = Math.pow(1 + Math.pow(Math.PI, 4) / 50, 2) / 2;
        double second = 49 / 8.0;
        double joint = 0.08 * Math.pow(Math.PI, 8) / 225;
        double[] parts = {first, first + joint, second, second, 0, joint};

        List<SampleEstimate> found = SobolIndices.of(y, 3, seed).stream()
                .flatMap(one -> Stream.of(one.first(), one.total()))
                .toList();

        for (int i = 0; i < parts.length; i++) {
            double exact = parts[i] / (first + second + joint);
            assertThat(found.get(i).value()).isCloseTo(exact, within(0.015));
            assertThat(exact).isBetween(found.get(i).low(), found.get(i).high());
            assertThat(found.get(i).high() - found.get(i).low()).isLessThan(0.1);
        }
    }

    @Test
    void theStatedIntervalsHoldTheTruthNineteenTimesInTwenty() {
        int[] held = new int[3];
        for (int seed = 0; seed < 400; seed++) {
            double[] u = Stream.of(Sampling.RANDOM.points(200, 1, seed))
                    .mapToDouble(point -> point[0])
                    .toArray();
            List<SampleEstimate> estimates = List.of(
                    SampleEstimate.mean(u),
                    SampleEstimate.quantile(Quantiles.of(u), u.length, 0.75),
                    SampleEstimate.probability(
                            (int) DoubleStream.of(u)
                                    .filter(value -> value < 0.9)
                                    .count(),
                            u.length));
            double[] truths = {0.5, 0.75, 0.9};
            Arrays.setAll(
                    held,
                    i -> held[i]
                            + (estimates.get(i).low() <= truths[i]
                                            && truths[i] <= estimates.get(i).high()
                                    ? 1
                                    : 0));
        }
        // 380 are expected, give or take 4.4.
        assertThat(IntStream.of(held).boxed()).allMatch(count -> count >= 367 && count <= 393);
    }

    @Test
    void anImpossibleSampleIsNamedBeforeAnythingRuns() {
        ResolvedScenario wide = scenario(
                "bsm1",
                "{method: uncertainty, samples: 50, uncertain: {plant.tanks.tank5.volume: {distribution: normal, cov: 0.8}}}");

        List<Long> progress = new ArrayList<>();
        RunContext watched = RunContext.local(1).withProgress((done, resumed, total) -> progress.add(done));

        assertThatThrownBy(() -> Harness.run(wide, watched))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(
                        "[56] of 50 samples are impossible.*Sample \\d+: .*plant.tanks.tank5.volume is -\\d.*");
        assertThat(progress).isEmpty();
    }

    @Test
    void distributionsTakeUnitsAndASpreadOfTemperatureIsADifference() {
        Metrics metrics = Harness.run(
                        scenario(
                                "conventional-design",
                                """
                        {method: uncertainty, propagation: fosm, metrics: [influent.temperature.mean, filter.run_time, influent.Q.mean],
                         uncertain: {influent.constant.temperature: {distribution: normal, mean: 59 F, sd: 1.8 F},
                           plant.filter.run_time: {distribution: normal, sd: 30 min},
                           influent.constant.Q: {distribution: normal, sd: 100 m3/h}}}"""))
                .metrics();
        assertThat(metrics.get("uncertainty.influent.temperature.mean.mean")).isCloseTo(15, within(1e-9));
        assertThat(metrics.get("uncertainty.influent.temperature.mean.sd")).isCloseTo(1, within(1e-9));
        assertThat(metrics.get("uncertainty.filter.run_time.sd")).isCloseTo(0.5, within(1e-9));
        assertThat(metrics.get("uncertainty.influent.Q.mean.sd")).isCloseTo(2400, within(1e-6));
    }

    @Test
    void aMisspeltPathIsNamedWithTheNearestOne() {
        assertThatThrownBy(() -> Harness.run(scenario(
                        "bsm1",
                        "{method: uncertainty, uncertain: {plant.kinetics.mua: {distribution: normal, cov: 0.1}}}")))
                .hasMessageContaining("did you mean 'muA'");
    }

    @Test
    void theBsm1ExampleGivesTheSameNumbersOnOneThreadAndTwo() {
        ResolvedScenario small =
                Harness.load("bsm1-uncertainty").with("study.samples", 6).with("study.sobol_samples", null);
        String name = "uncertainty.effluent.SNH.mean.sd";
        double sd = Harness.run(small, RunContext.local(1)).metrics().get(name);
        assertThat(sd)
                .isPositive()
                .isEqualTo(Harness.run(small, RunContext.local(2)).metrics().get(name));
    }
}
