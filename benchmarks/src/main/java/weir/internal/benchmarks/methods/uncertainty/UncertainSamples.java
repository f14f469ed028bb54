package weir.internal.benchmarks.methods.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.Study;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Sampling;
import weir.internal.scenarios.ResolvedScenario;

/**
 * Runs every option of a search on the same samples of the uncertain settings, and takes the mean of every metric.
 *
 * @param points for each sample, the probability at which each distribution is read
 */
public record UncertainSamples(UncertainInputs inputs, List<List<Double>> points) implements RunPlan {
    /** What a method adds to its keys to allow them. */
    public static final List<Key> KEYS =
            List.of(UncertainInputs.KEY.optional(), Sampling.HALTON.key(), UncertainInputs.samples(100));

    /** A single run if nothing is uncertain. */
    public static RunPlan of(ResolvedScenario scenario) {
        UncertainInputs inputs = UncertainInputs.of(scenario);
        if (inputs.isEmpty()) {
            return new Single();
        }
        Settings study = scenario.settings().get("study");
        double[][] points = Sampling.named(study.text("sampling"))
                .points(study.whole("samples"), inputs.paths().size(), scenario.seed());
        return new UncertainSamples(
                inputs,
                Stream.of(points)
                        .map(point -> DoubleStream.of(point).boxed().toList())
                        .toList());
    }

    /** Refuses samples that are impossible for the scenario as written. */
    public static void check(Study study) {
        UncertainInputs inputs = UncertainInputs.of(study.scenario());
        if (!inputs.isEmpty()) {
            inputs.check(study, study.scenario(), inputs.draw(study.scenario()));
        }
    }

    /** The distributions at an option's settings; empty if nothing is uncertain. */
    public static Optional<Table> table(ResolvedScenario written, EvaluatedOption option) {
        return Optional.of(UncertainInputs.of(written))
                .filter(inputs -> !inputs.isEmpty())
                .map(inputs -> inputs.table(written.with(option.settings())));
    }

    /** As journals have it. */
    @Override
    public String name() {
        return "chance";
    }

    @Override
    public int size() {
        return points.size();
    }

    /** The distributions are read for each option, so that a setting may be both varied and uncertain. */
    @Override
    public ResolvedScenario run(ResolvedScenario option, int index) {
        List<Distribution> distributions = inputs.distributions(option);
        double[] values = new double[distributions.size()];
        Arrays.setAll(
                values, i -> distributions.get(i).quantile(points.get(index).get(i)));
        return option.with(inputs.settings(values));
    }

    @Override
    public EvaluatedOption combine(List<EvaluatedOption> runs) {
        return CombinedRuns.mean(runs, "samples", index -> "in sample " + (index + 1));
    }
}
