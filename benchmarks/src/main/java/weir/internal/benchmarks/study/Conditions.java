package weir.internal.benchmarks.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.execution.Expansion;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/**
 * Runs each option as it is, and again with each named set of settings. Its metrics are those of the first run, and
 * {@code conditions.NAME.METRIC} for the others.
 *
 * @param named every word in the study's settings. Keeping all metrics of every condition would multiply the size of a
 *     result, so the routine statistics of signals are kept only if they are among these.
 */
public record Conditions(List<String> names, List<Settings> changes, Set<String> named) implements Expansion {
    static final Key KEY = Key.of(
                    "conditions",
                    Shape.mapOf(Shape.mapOf(Shape.ANYTHING)),
                    "named sets of settings; each option also runs with each")
            .optional();

    static Expansion of(Settings study) {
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
                        words(study).collect(Collectors.toUnmodifiableSet()));
    }

    /** The name of a metric under a condition. */
    public static String metric(String condition, String metric) {
        return KEY.name() + "." + condition + "." + metric;
    }

    private static Stream<String> words(Settings settings) {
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
    public Scenario run(Scenario option, int index) {
        return index == 0 ? option : option.with(changes.get(index - 1).entries());
    }

    @Override
    public IntStream representatives() {
        return IntStream.range(0, size());
    }

    @Override
    public Option combine(List<Option> runs) {
        return Runs.combine(runs, index -> index == 0 ? "" : "under " + names.get(index - 1), () -> {
            Metrics.Builder all = new Metrics.Builder().addAll(runs.get(0).metrics());
            for (int index = 1; index < runs.size(); index++) {
                Metrics own = runs.get(index).metrics();
                for (int i = 0; i < own.list().size(); i++) {
                    Metrics.Metric metric = own.list().get(i);
                    String name = metric(names.get(index - 1), metric.name());
                    if (!metric.meaning().isEmpty() || named.contains(metric.name()) || named.contains(name)) {
                        all.add(new Metrics.Metric(name, metric.unit(), ""), own.value(i));
                    }
                }
            }
            return all.build();
        });
    }
}
