package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Scoring;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.influent.Influents;
import weir.internal.simulator.results.Metrics;

/**
 * Runs each option as it is, and again with each named set of settings. Its metrics are those of the first run, and
 * {@code conditions.NAME.METRIC} for the others.
 *
 * @param named every word in the study's settings. Keeping all metrics of every condition would multiply the size of a
 *     result, so the routine statistics of signals are kept only if they are among these.
 * @param lenient whether a setting passes by an option that lacks the loop, sensor or tank that it names
 */
public record Conditions(List<String> names, List<Settings> changes, Set<String> named, boolean lenient)
        implements RunPlan {
    static final Key KEY = Key.of(
                    "conditions",
                    SettingType.mapOf(SettingType.mapOf(SettingType.ANYTHING)),
                    "named sets of settings; each option also runs with each")
            .optional();

    static RunPlan of(Settings study, boolean lenient) {
        Map<String, Settings> conditions = study.entries(KEY.name());
        conditions.forEach((name, changes) -> {
            if (name.isBlank() || name.contains(".")) {
                throw changes.error("the name of a condition has no dot, since metrics are named after it");
            }
        });
        return conditions.isEmpty()
                ? new Single()
                : new Conditions(
                        List.copyOf(conditions.keySet()),
                        List.copyOf(conditions.values()),
                        words(study)
                                .flatMap(word -> Stream.of(word, Ensemble.underlying(word)))
                                .collect(Collectors.toUnmodifiableSet()),
                        lenient);
    }

    /**
     * A file that is laid over an inherited condition replaces the generator's options there, as it would in the
     * influent itself. Written side by side, the two stay an error.
     */
    static ResolvedScenario withSourcesReplaced(ResolvedScenario scenario) {
        Set<String> ofGenerators = Influents.generators().values().stream()
                .filter(source -> source.serves(scenario.plant()))
                .flatMap(source -> source.settings(scenario.plant()).stream())
                .map(key -> "influent." + key.name())
                .collect(Collectors.toSet());
        Map<String, @Nullable Object> removed = new LinkedHashMap<>();
        scenario.written().get("study").entries(KEY.name()).forEach((name, condition) -> {
            List<String> inherited = new ArrayList<>();
            condition.entries().forEach((path, value) -> {
                if (path.equals("influent.file") || (path.equals("influent") && value.has("file"))) {
                    inherited.stream()
                            .filter(earlier -> !sameSource(condition.get(earlier), value))
                            .forEach(earlier -> removed.put("study." + KEY.name() + "." + name + "." + earlier, null));
                } else if (ofGenerators.contains(path)) {
                    inherited.add(path);
                }
            });
        });
        return removed.isEmpty() ? scenario : scenario.with(removed);
    }

    private static boolean sameSource(Settings one, Settings other) {
        return one.origin().source().equals(other.origin().source());
    }

    /** The name of a metric under a condition. */
    public static String metric(String condition, String metric) {
        return KEY.name() + "." + condition + "." + metric;
    }

    /** The metrics of each condition that an option ran under, by their plain names. All count as headlines. */
    static Map<String, Metrics> split(Metrics all) {
        Map<String, Metrics.Builder> builders = new LinkedHashMap<>();
        for (int i = 0; i < all.list().size(); i++) {
            Metrics.Metric metric = all.list().get(i);
            if (metric.name().startsWith(KEY.name() + ".")) {
                List<String> parts = List.of(metric.name().split("\\.", 3));
                if (parts.size() == 3) {
                    builders.computeIfAbsent(parts.get(1), name -> new Metrics.Builder())
                            .add(Metrics.Metric.headline(parts.get(2), metric.unit(), ""), all.value(i));
                }
            }
        }
        Map<String, Metrics> each = new LinkedHashMap<>();
        builders.forEach((name, builder) -> each.put(name, builder.build()));
        return each;
    }

    static Stream<String> words(Settings settings) {
        if (settings.isMap()) {
            return settings.entries().entrySet().stream()
                    .flatMap(entry -> Stream.concat(Stream.of(entry.getKey()), words(entry.getValue())));
        }
        return settings.isList()
                ? settings.items().stream().flatMap(Conditions::words)
                : Stream.of(settings.toString());
    }

    @Override
    public String name() {
        return KEY.name();
    }

    @Override
    public int size() {
        return 1 + names.size();
    }

    @Override
    public ResolvedScenario run(ResolvedScenario option, int index) {
        if (index == 0) {
            return option;
        }
        Settings condition = changes.get(index - 1);
        try {
            return lenient ? FittedCondition.of(option, condition).scenario() : option.with(condition.entries());
        } catch (BadInputException e) {
            // The usual slip is --influent FILE on a study whose conditions are kinds of weather.
            if (condition.entries().keySet().equals(Set.of("influent.weather"))
                    && option.settings().get("influent").has("file")) {
                throw condition
                        .get("influent.weather")
                        .error(
                                "the influent is a file, which has no weather; give this condition a file of its own, as with"
                                        + " --set study.conditions." + names.get(index - 1) + ".influent.file=FILE");
            }
            throw e;
        }
    }

    @Override
    public boolean keepsPercentiles(int index) {
        return index == 0 || named.stream().anyMatch(Scoring::namesPercentile);
    }

    @Override
    public IntStream representatives() {
        return IntStream.range(0, size());
    }

    @Override
    public EvaluatedOption combine(List<EvaluatedOption> runs) {
        return CombinedRuns.combine(runs, index -> index == 0 ? "" : "under " + names.get(index - 1), () -> {
            Metrics.Builder all = new Metrics.Builder().addAll(runs.get(0).metrics());
            for (int index = 1; index < runs.size(); index++) {
                Metrics own = runs.get(index).metrics();
                String prefix = metric(names.get(index - 1), "");
                Set<String> asked = named.stream()
                        .map(word -> word.startsWith(prefix) ? word.substring(prefix.length()) : word)
                        .collect(Collectors.toSet());
                for (int i = 0; i < own.list().size(); i++) {
                    Metrics.Metric metric = own.list().get(i);
                    if (metric.isHeadline() || asked.contains(metric.name())) {
                        all.add(Metrics.Metric.detail(prefix + metric.name(), metric.unit()), own.value(i));
                    }
                }
            }
            return all.build();
        });
    }
}
