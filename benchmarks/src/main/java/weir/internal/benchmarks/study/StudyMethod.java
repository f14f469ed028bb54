package weir.internal.benchmarks.study;

import java.util.List;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.Key;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.plant.PlantType;

/** A kind of study. It knows paths and metric names, and no plant. */
public interface StudyMethod {
    /** The word under {@code study.method}. */
    String name();

    /** Its own keys of the {@code study} block. Those of {@link RunPlans#KEYS} are added, if it takes them. */
    List<Key> settings();

    /** The same, for a method that lets a plant add keys. */
    default List<Key> settings(PlantType plant) {
        return settings();
    }

    /** False if it has no use for conditions, an ensemble or replicates. */
    default boolean takesRunPlans() {
        return true;
    }

    /** What each option is run on, and the bounds that it is held to. */
    default Trials trials(ResolvedScenario scenario) {
        return Trials.of(
                scenario, Constraints.of(scenario.settings().get("study")).items());
    }

    /**
     * Given the same scenario it must ask for the same options, since that is how a study is resumed.
     *
     * @throws BadInputException if the study makes no sense for the scenario
     */
    ScenarioResult carryOut(Study study);
}
