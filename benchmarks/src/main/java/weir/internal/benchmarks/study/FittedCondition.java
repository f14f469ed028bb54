package weir.internal.benchmarks.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/**
 * A condition laid over a scenario that may lack some of the loops, sensors or tanks that it names.
 *
 * @param passedBy each path that the scenario has no place for, with the reason
 */
public record FittedCondition(ResolvedScenario scenario, Map<String, BadInputException> passedBy) {
    /** The blocks in which the strategies of a comparison differ. */
    private static final List<String> OWN = List.of("plant", "control");

    /** @throws BadInputException if it gives an impossible value to something that the scenario has */
    public static FittedCondition of(ResolvedScenario scenario, Settings condition) {
        Map<String, Settings> common = new LinkedHashMap<>(condition.entries());
        common.keySet().removeIf(FittedCondition::isOwn);
        return ofOwnBlocks(scenario.with(common), condition);
    }

    /** With only what the condition sets in the plant and its loops. */
    public static FittedCondition ofOwnBlocks(ResolvedScenario scenario, Settings condition) {
        Map<String, Settings> own = new LinkedHashMap<>(condition.entries());
        own.keySet().removeIf(path -> !isOwn(path));
        Map<String, BadInputException> passedBy = new LinkedHashMap<>();
        return new FittedCondition(lay(scenario, own, passedBy), passedBy);
    }

    private static boolean isOwn(String path) {
        return OWN.stream().anyMatch(block -> (path + ".").startsWith(block + "."));
    }

    private static ResolvedScenario lay(
            ResolvedScenario scenario, Map<String, Settings> changes, Map<String, BadInputException> passedBy) {
        try {
            return scenario.with(changes);
        } catch (BadInputException e) {
            Map<String, Settings> fitting = new LinkedHashMap<>();
            changes.forEach((path, value) -> sort(scenario, path, value, fitting, passedBy));
            return scenario.with(fitting);
        }
    }

    private static void sort(
            ResolvedScenario scenario,
            String path,
            Settings value,
            Map<String, Settings> fitting,
            Map<String, BadInputException> passedBy) {
        try {
            scenario.with(path, value);
            fitting.put(path, value);
        } catch (BadInputException e) {
            boolean present = OWN.contains(path) || scenario.settings().at(path).isPresent();
            boolean divisible =
                    value.isMap() || (value.isList() && value.items().stream().allMatch(item -> item.has("name")));
            if (!present) {
                passedBy.put(path, e);
            } else if (divisible) {
                value.children().forEach((name, part) -> sort(scenario, path + "." + name, part, fitting, passedBy));
            } else {
                // It may be possible together with the condition's other settings.
                fitting.put(path, value);
            }
        }
    }
}
