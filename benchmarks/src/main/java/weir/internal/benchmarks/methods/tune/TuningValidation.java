package weir.internal.benchmarks.methods.tune;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

/**
 * The cases on which tuned gains are checked: other weather, held-out time, or those that the study lists.
 *
 * @param tunedOn settings under which the search runs
 * @param cases the settings of each check, by its name
 */
record TuningValidation(Map<String, Settings> tunedOn, Map<String, Map<String, Settings>> cases) {
    static final Key KEY = Key.of(
                    "checks",
                    SettingType.mapOf(SettingType.mapOf(SettingType.ANYTHING)),
                    "named sets of settings to check on; by default other weather, or the second half of the record")
            .optional();

    private static final List<String> WEATHER = List.of("dry", "rain", "storm");

    static TuningValidation of(ResolvedScenario scenario, Settings study) {
        Map<String, Map<String, Settings>> cases = new LinkedHashMap<>();
        if (!study.entries(KEY.name()).isEmpty()) {
            study.entries(KEY.name()).forEach((name, changes) -> cases.put(name, changes.entries()));
            cases.values()
                    .forEach(changes -> AssembledRun.of(scenario.with(changes))); // a mistake shows before the search
            return new TuningValidation(Map.of(), cases);
        }
        AssembledRun assembled = AssembledRun.of(scenario);
        long end = assembled.duration();
        Settings evaluation = scenario.settings().get("evaluation");
        long from = Time.millis(evaluation.number("from"));
        long to = Time.millis(evaluation.number("to", Time.days(end)));
        Optional<String> weather = scenario.settings().at("influent.weather").map(Settings::text);
        for (String other : weather.isPresent() ? WEATHER : List.<String>of()) {
            Map<String, Settings> changes = EvaluatedOption.settings(new TreeMap<>(
                    Map.of("influent.weather", other, "simulation.seed", scenario.seed() ^ (2 + cases.size()))));
            if (differ(
                    assembled.influent(),
                    AssembledRun.of(scenario.with(changes)).influent(),
                    from,
                    to)) {
                cases.put(other + " weather", changes);
            }
        }
        if (!cases.isEmpty()) {
            return new TuningValidation(Map.of(), cases);
        }
        String middle = (from + to) / 2 / Time.SECOND + " s";
        cases.put("second half", EvaluatedOption.settings(Map.of("evaluation.from", middle)));
        return new TuningValidation(EvaluatedOption.settings(Map.of("evaluation.to", middle)), cases);
    }

    /** Whether the second half of the scored time is held out of the search. */
    boolean holdsOut() {
        return !tunedOn.isEmpty();
    }

    /** Other weather is no check if it falls outside what is scored. */
    private static boolean differ(Influent one, Influent other, long from, long to) {
        int first = one.rowAt(from);
        int end = one.rowAt(to) + 1;
        return one.columns().keySet().stream()
                .anyMatch(name -> !Arrays.equals(one.column(name), first, end, other.column(name), first, end));
    }
}
