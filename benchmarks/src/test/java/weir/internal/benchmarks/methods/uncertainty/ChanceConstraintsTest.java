package weir.internal.benchmarks.methods.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static weir.internal.benchmarks.activatedsludge.Runs.scenario;

import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.simulator.results.Status;

class ChanceConstraintsTest {
    private static final String SOLIDS = "influent.constant.TSS";

    /**
     * The plant only passes on a normal variable whose mean is the decision. Of 20 Latin hypercube samples, the third
     * from each end has a z between 1.036 and 1.282, the normal's 85 % and 90 % points.
     */
    private static ScenarioResult optimize(String objectiveOf, String bound) {
        return Harness.run(scenario(
                "conventional-design",
                "study=null",
                """
                study={method: optimize, %s: influent.TSS.mean, vary: {%s: {from: 50, to: 150}},
                  uncertain: {%s: {distribution: normal, sd: 10}}, sampling: latin-hypercube, samples: 20,
                  reliability: 0.9, constraints: [{metric: influent.TSS.mean, %s}], population: 6, evaluations: 90}"""
                        .formatted(objectiveOf, SOLIDS, SOLIDS, bound)));
    }

    private static double decision(ScenarioResult result) {
        return result.best().orElseThrow().settings().values().iterator().next().number();
    }

    @Test
    void theOptimumBacksOffFromAnUpperBoundByTheNormalQuantile() {
        ScenarioResult result = optimize("maximize", "max: 100");
        assertThat(decision(result)).isBetween(100 - 12.82 - 0.5, 100 - 10.36);
        assertThat(result.metrics().get("chance.influent.TSS.mean.upper")).isBetween(99.5, 100.0);
        assertThat(result.metrics().get("chance.influent.TSS.mean.met_percent")).isEqualTo(90);
    }

    @Test
    void andFromALowerOne() {
        ScenarioResult result = optimize("minimize", "min: 100");
        assertThat(decision(result)).isBetween(100 + 10.36, 100 + 12.82 + 0.5);
        assertThat(result.metrics().get("chance.influent.TSS.mean.lower")).isBetween(100.0, 100.5);
    }

    @Test
    void aBoundThatOnlyTheMeanCanKeepIsInfeasible() {
        ScenarioResult result = optimize("maximize", "max: 55");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.outcome()).contains("chance.influent.TSS.mean.upper", "above 55");
    }

    @Test
    void onBsm1AnOptionRunsOnTheSamplesThatAnUncertaintyStudyDraws() {
        String[] quick = {
            "simulation.duration=1 d",
            "evaluation.from=0 d",
            "study.samples=4",
            "study.sampling=halton",
            "plant.settler.wastage=300"
        };
        EvaluatedOption option = Harness.run(scenario("bsm1-chance", quick).with("study.evaluations", 1))
                .options()
                .get(0);
        ScenarioResult samples = Harness.run(scenario("bsm1-uncertainty", quick)
                .with("study.sobol_samples", null)
                .with(option.settings()));
        double worst = samples.options().stream()
                .mapToDouble(sample -> sample.value("effluent.SNH.mean"))
                .max()
                .orElseThrow();
        assertThat(option.value("chance.effluent.SNH.mean.upper")).isCloseTo(worst, withinPercentage(1e-6));
        assertThat(option.value("AE")).isCloseTo(samples.metrics().get("AE"), withinPercentage(1e-6));
    }
}
