package weir.internal.benchmarks.methods.taguchi;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Section;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Status;

class TaguchiTest {
    private static final String BOUNDS =
            """
            {method: taguchi, minimize: annual_cost, search: true, vary: {
              plant.flocculator.shear: {from: 20, to: 70}, plant.settler.overflow_rate: {from: 0.9, to: 2},
              plant.filter.run_time: {from: 8 h, to: 100 h}, plant.rapid_mix.shear: {from: 400, to: 1000},
              plant.rapid_mix.time: {from: 10 s, to: 50 s}}}""";

    private static ResolvedScenario scenario(String example, String study) {
        return Harness.load(example).with("study", null).with("study", ResolvedScenario.value(study, "test"));
    }

    private static String row(OrthogonalArray array, int row) {
        return array.rows.get(row).stream()
                .map(level -> Integer.toString(level + 1))
                .collect(Collectors.joining());
    }

    @Test
    void anyTwoColumnsHoldEveryPairOfLevelsEquallyOften() {
        for (OrthogonalArray array : OrthogonalArray.values()) {
            int[][] levels = array.levels(array.capacity());
            for (int a = 0; a < array.capacity(); a++) {
                for (int b = 0; b < a; b++) {
                    int[] counts = new int[9];
                    for (int[] row : levels) {
                        counts[3 * row[a] + row[b]]++;
                    }
                    assertThat(counts).containsOnly(levels.length / 9);
                }
            }
        }
        assertThat(row(OrthogonalArray.L9, 5)).isEqualTo("2312");
        assertThat(row(OrthogonalArray.L27, 14)).isEqualTo("2231312123231");
    }

    @Property(seed = "1", tries = 20)
    void aListedInteractionIsNeverTakenForAFactor(@ForAll @DoubleRange(min = 1, max = 100) double size) {
        for (int factors = 2; factors <= 13; factors++) {
            int[][] levels = OrthogonalArray.L27.levels(factors);
            for (OrthogonalArray.Pair pair : OrthogonalArray.L27.interactions(factors)) {
                double[] y = Stream.of(levels)
                        .mapToDouble(row -> size * (row[pair.first()] - 1) * (row[pair.second()] - 1))
                        .toArray();
                List<String> names =
                        IntStream.range(0, factors).mapToObj(Integer::toString).toList();
                assertThat(new FactorEffects(levels, y).anova(names, OrthogonalArray.L27.interactions(factors)))
                        .filteredOn(term -> term.percent() > 1e-9)
                        .extracting(FactorEffects.Term::name)
                        .containsExactly(pair.first() + " x " + pair.second());
            }
        }
    }

    @Test
    void theSearchEndsWithinTenPerCentOfTheDynamicProgramme() {
        for (String array : List.of("L9", "L18", "L27")) {
            ResolvedScenario base = scenario("conventional-design", BOUNDS).with("study.array", array);
            base = array.equals("L9")
                    ? base.with(Collections.singletonMap("study.vary.plant.rapid_mix.time", null))
                    : base;
            ScenarioResult result = Harness.run(base.with("plant.rapid_mix.time", "10 s"));

            assertThat(result.metrics().get("taguchi.gap_percent")).as(array).isBetween(-0.5, 10.0);
            assertThat(result.best().orElseThrow().status()).isEqualTo(Status.OK);
            assertThat(result.metrics().get("rapid_mix.shear")).isCloseTo(400, within(1e-6));
            assertThat(result.sections())
                    .extracting(Section::title)
                    .contains("Infeasible rows")
                    .doesNotContain("Analysis of variance");
        }
    }

    @Test
    void theSearchAlsoClimbsAResponseThatChangesSign() {
        List<Double> history = new ShrinkingSearch(
                        OrthogonalArray.L9,
                        List.of(FactorRange.of(-5, 5, ""), FactorRange.of(-5, 5, "")),
                        SignalToNoise.LARGER,
                        points -> points.stream()
                                .mapToDouble(x -> 1 - Math.pow(x[0] - 1.3, 2) - Math.pow(x[1] + 2.1, 2))
                                .toArray())
                .run();
        assertThat(history.get(history.size() - 1)).isCloseTo(1, within(0.01));
    }

    @Test
    void conditionsAreTheNoiseOfTheSignalToNoiseRatio() {
        EvaluatedOption row = Harness.run(Harness.load("conventional-taguchi")
                        .with(
                                "study.conditions",
                                ResolvedScenario.value("{muddy: {influent.constant.TSS: 160}}", "test")))
                .options()
                .get(0);
        double clear = row.value("annual_cost");
        double muddy = row.value("conditions.muddy.annual_cost");
        assertThat(muddy).isGreaterThan(clear);
        assertThat(row.score()).isCloseTo(-10 * Math.log10((clear * clear + muddy * muddy) / 2), within(1e-9));
    }

    @Test
    void itScreensBsm1AndFindsThatALabelChangesNothing() {
        ScenarioResult result = Harness.run(scenario(
                        "bsm1",
                        """
                        {method: taguchi, minimize: AE, vary: {control.oxygen.setpoint: {from: 1, to: 3},
                          plant.tanks.tank3.kla: [200, 240, 280], name: [a, b, c]}}""")
                .with("simulation.warmup", null));
        assertThat(result.options()).hasSize(9);
        assertThat(result.metrics().get("taguchi.control.oxygen.setpoint.percent"))
                .isGreaterThan(50);
        assertThat(result.metrics().get("taguchi.name.percent")).isLessThan(1);
    }

    @Test
    void aBestOptionThatBreaksALimitIsWarnedOf() {
        ScenarioResult result = Harness.run(
                Runs.scenario(
                        "particle-train",
                        "study={method: taguchi, maximize: filter.recycle_ratio, vary: {plant.filter.area: [400, 800, 1650]}}"));
        assertThat(result.warnings()).anyMatch(warning -> warning.text().contains("breaks the limit on effluent.TSS"));
    }

    @Test
    void aFactorWithoutThreeLevelsIsRefused() {
        assertThatThrownBy(() -> Harness.run(Harness.load("conventional-taguchi")
                        .with("study.vary.plant.rapid_mix.shear", List.of(400, 500))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("it has 2 values; give three");
    }
}
