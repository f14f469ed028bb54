package weir.internal.benchmarks.methods.compare;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.internal.benchmarks.study.FittedCondition;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.report.WarningSink;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;

/** Checks that every setting of every condition reaches some strategy, and says which strategies it passes by. */
final class ConditionNotes {
    private ConditionNotes() {}

    /** @throws BadInputException for a setting that fits none of them */
    static void check(ResolvedScenario comparison, Strategies compared, WarningSink sink) {
        Map<String, ResolvedScenario> strategies = new LinkedHashMap<>();
        compared.written().keySet().forEach(name -> strategies.put(name, compared.scenario(name, comparison)));
        comparison.settings().get("study").entries("conditions").forEach((condition, changes) -> {
            Map<String, FittedCondition> fits = new LinkedHashMap<>();
            strategies.forEach((name, strategy) -> fits.put(name, FittedCondition.ofOwnBlocks(strategy, changes)));
            fits.forEach((name, fit) -> {
                for (String path : fit.passedBy().keySet()) {
                    List<Map.Entry<String, BadInputException>> refusals = fits.values().stream()
                            .flatMap(other -> other.passedBy().entrySet().stream()
                                    .filter(entry -> (path + ".").startsWith(entry.getKey() + "."))
                                    .limit(1))
                            .toList();
                    if (refusals.size() == fits.size()) {
                        throw nearest(path, strategies.values(), refusals);
                    }
                }
                if (!fit.passedBy().isEmpty()) {
                    String paths = String.join(", ", fit.passedBy().keySet());
                    sink.warn(new Warning(
                            Code.SETTING_UNUSED,
                            "study.conditions." + condition,
                            "The condition " + condition + " sets " + paths + ", which the strategy " + name
                                    + " lacks, so that leaves it unharmed."));
                }
            });
        });
    }

    /** The refusal of the strategy that has most of the path, since that one can name the slip. */
    private static BadInputException nearest(
            String path, Collection<ResolvedScenario> strategies, List<Map.Entry<String, BadInputException>> refusals) {
        List<Long> depths = strategies.stream()
                .map(strategy -> IntStream.range(0, path.length())
                        .filter(end -> path.charAt(end) == '.'
                                && strategy.settings()
                                        .at(path.substring(0, end))
                                        .isPresent())
                        .count())
                .toList();
        return refusals.get(depths.indexOf(Collections.max(depths))).getValue();
    }
}
