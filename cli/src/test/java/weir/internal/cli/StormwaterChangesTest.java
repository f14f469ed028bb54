package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.core.statistics.Distribution;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/** A change to the solids of events that are known only as a log-normal. */
class StormwaterChangesTest {
    private static final double MU = 5.038;
    private static final double SIGMA = 0.6083;

    /** With b = 1 and a certain k, every event keeps exp(-a) of its solids above the background of 10 mg/L. */
    private static final double LEFT = Math.exp(-1.4841);

    private static ResolvedScenario basin() {
        return Harness.load("stormwater").with(Map.of("plant.b", 1, "plant.sigma_k", 0));
    }

    private static Metrics changed(ResolvedScenario scenario, Object... changes) {
        return Harness.run(scenario.with("influent.changes", List.of(changes))).metrics();
    }

    @Test
    void scalingAndShiftingFollowTheClosedForm() {
        Metrics metrics =
                changed(basin(), Map.of("of", List.of("TSS"), "add", 15), Map.of("of", List.of("TSS"), "scale", 2));

        double mean = 2 * (Math.exp(MU + SIGMA * SIGMA / 2) + 15);
        double atLimit = (10 + (60 - 10) / LEFT) / 2 - 15;
        assertThat(metrics.get("influent.TSS.mean")).isCloseTo(mean, within(1e-9));
        assertThat(metrics.get("effluent.TSS.mean")).isCloseTo(10 + (mean - 10) * LEFT, within(1e-9));
        assertThat(metrics.get("effluent.TSS.p50")).isCloseTo(10 + (2 * (Math.exp(MU) + 15) - 10) * LEFT, within(1e-6));
        assertThat(metrics.get("effluent.TSS.violation_percent"))
                .isCloseTo(100 * Distribution.phi((MU - Math.log(atLimit)) / SIGMA), within(1e-6));
    }

    @Test
    void aChangeOverPartOfTheRunReachesOnlyThoseEvents() {
        ResolvedScenario four = basin().with(Map.of("influent.step", "1 d", "simulation.duration", "4 d"));

        Metrics metrics = changed(four, Map.of("of", List.of("TSS"), "scale", 3, "from", "3 d"));

        assertThat(metrics.get("influent.TSS.mean")).isCloseTo(1.5 * Math.exp(MU + SIGMA * SIGMA / 2), within(1e-9));
    }

    @Test
    void sizingSeesTheChangedSolidsOfGeneratedStorms() {
        ResolvedScenario year = Harness.load("stormwater-year")
                .with(Map.of("evaluation.reliability", 0.5, "plant.b", 0.5, "evaluation.limits.effluent.TSS", 30));
        double area =
                Harness.run(year.with("plant.mu_c", MU + Math.log(2))).metrics().get("sizing.area");
        Map<String, ?> doubled = Map.of("distribution", "lognormal", "mu", MU + Math.log(2), "sigma", SIGMA);

        assertThat(changed(year, Map.of("of", List.of("TSS"), "scale", 2)).get("sizing.area"))
                .isCloseTo(area, withinPercentage(1e-4));
        assertThat(Harness.run(year.with("influent.TSS", doubled)).metrics().get("sizing.area"))
                .isCloseTo(area, withinPercentage(1e-4));
        assertThat(Harness.run(year).metrics().get("sizing.area")).isLessThan(0.9 * area);
    }

    @Test
    void aShiftBelowZeroIsRefused() {
        assertThatThrownBy(() -> changed(basin(), Map.of("of", List.of("TSS"), "add", -100)))
                .hasMessageContaining("below 0");
    }
}
