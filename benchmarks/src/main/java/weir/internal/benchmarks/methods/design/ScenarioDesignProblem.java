package weir.internal.benchmarks.methods.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import weir.internal.benchmarks.methods.uncertainty.UncertainInputs;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.study.Study;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.plant.design.DesignProblem;

/** Adapts a scenario to a plant's design search. The constructor assembles, and so checks, every sample. */
final class ScenarioDesignProblem implements DesignProblem {
    private final Study study;
    private final ResolvedScenario scenario;
    private final UncertainInputs inputs;
    private final ResolvedScenario atMeans;
    private final AssembledRun nominal;
    private final double[][] values;
    private final List<Case> samples;

    /** @param scenario one whose study is {@code least-cost} */
    ScenarioDesignProblem(Study study, ResolvedScenario scenario) {
        this.study = study;
        this.scenario = scenario;
        inputs = UncertainInputs.of(scenario);
        atMeans = inputs.atMeans(scenario);
        nominal = AssembledRun.of(atMeans);
        values = inputs.isEmpty() ? new double[1][0] : inputs.draw(scenario);
        samples = inputs.isEmpty()
                ? List.of(nominal())
                : inputs.setUp(study, scenario, values, ScenarioDesignProblem::state);
    }

    private static Case state(AssembledRun assembled) {

        return new Case(
                assembled.scenario().settings(),
                assembled.influent().mean(assembled.scenario().plant().inputs()));
    }

    UncertainInputs inputs() {
        return inputs;
    }

    /** The uncertain settings whose means are not the scenario's values. */
    Map<String, Settings> movedMeans() {
        Map<String, Settings> means = inputs.settings(inputs.distributions(scenario).stream()
                .mapToDouble(Distribution::mean)
                .toArray());
        means.keySet().removeIf(path -> shown(scenario, path).equals(shown(atMeans, path)));
        return means;
    }

    private static Optional<String> shown(ResolvedScenario scenario, String path) {
        return scenario.settings().at(path).map(Settings::toString);
    }

    boolean averagesInfluent() {
        return nominal.influent().rows() > 1;
    }

    @Override
    public Case nominal() {
        return state(nominal);
    }

    @Override
    public List<String> uncertain() {
        return inputs.paths();
    }

    @Override
    public List<Case> samples() {
        return samples;
    }

    @Override
    public double[][] sampleValues() {
        return values;
    }

    @Override
    public DesignProblem with(Map<String, Object> settings) {
        return new ScenarioDesignProblem(study, scenario.with(settings));
    }

    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> task) {
        return study.inParallel(count, task);
    }

    @Override
    public void progress(long done, long total) {
        study.progress(done, total);
    }
}
