package weir.internal.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.internal.benchmarks.methods.calibration.Calibration;
import weir.internal.benchmarks.methods.calibration.SiteCalibrationStudy;
import weir.internal.benchmarks.methods.compare.Compare;
import weir.internal.benchmarks.methods.design.LeastCost;
import weir.internal.benchmarks.methods.ensemble.EnsembleMethod;
import weir.internal.benchmarks.methods.grid.Grid;
import weir.internal.benchmarks.methods.optimize.Optimize;
import weir.internal.benchmarks.methods.optimize.Pareto;
import weir.internal.benchmarks.methods.solve.Solve;
import weir.internal.benchmarks.methods.taguchi.Taguchi;
import weir.internal.benchmarks.methods.tune.Tune;
import weir.internal.benchmarks.methods.uncertainty.Uncertainty;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.benchmarks.study.RunPlans;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.plant.PlantType;

/** The registry of study methods. */
public final class Studies {
    private static final List<StudyMethod> METHODS = List.of(
            new Grid(),
            new Compare(),
            new Optimize(),
            new Pareto(),
            new Calibration(),
            new EnsembleMethod(),
            new Solve(),
            new Tune(),
            new SiteCalibrationStudy(),
            new LeastCost(),
            new Taguchi(),
            new Uncertainty());

    private Studies() {}

    /** The {@code study} block of a scenario. */
    static Key key(PlantType plant) {
        Map<String, List<Key>> variants = new LinkedHashMap<>();
        for (StudyMethod method : METHODS) {
            variants.put(
                    method.name(),
                    Stream.concat(
                                    method.settings(plant).stream(),
                                    RunPlans.KEYS.stream().filter(any -> method.takesRunPlans()))
                            .toList());
        }
        return Key.of(
                        "study",
                        new SettingType.Variants("method", variants, "grid"),
                        "many runs that answer one question")
                .optional();
    }

    /** Carries out the study of a scenario that has one. */
    static ScenarioResult carryOut(ResolvedScenario scenario, RunContext context) {
        String name = scenario.settings().get("study").text("method");
        StudyMethod method = METHODS.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        return Study.carryOut(method, scenario, context);
    }
}
