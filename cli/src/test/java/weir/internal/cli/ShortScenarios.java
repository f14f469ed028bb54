package weir.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import weir.internal.benchmarks.Harness;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.Examples;
import weir.internal.simulator.results.Metrics;

/** Quick single runs for the tests that go through every key: the built-in examples, and the files under every-key. */
final class ShortScenarios {
    private static final Path FILES = Path.of("src/test/resources/every-key").toAbsolutePath();

    private ShortScenarios() {}

    /** By name. Examples that differ from an earlier one only in their study are left out. */
    static Map<String, ResolvedScenario> all() {
        Map<String, ResolvedScenario> all = new LinkedHashMap<>();
        Set<Settings> seen = new HashSet<>();
        for (String name : Examples.names().stream()
                .sorted(Comparator.comparing(ShortScenarios::hasStudy))
                .toList()) {
            ResolvedScenario scenario = example(name).with("study", null);
            if (seen.add(scenario.with("name", null).settings())) {
                all.put(name, scenario);
            }
        }
        try (Stream<Path> files = Files.list(FILES)) {
            files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".yaml"))
                    .sorted()
                    .forEach(name -> all.put(name, file(name).with("study", null)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }

    private static boolean hasStudy(String example) {
        return Harness.load(example).settings().has("study");
    }

    static ResolvedScenario file(String name) {
        return Harness.load(FILES.resolve(name).toString());
    }

    static ResolvedScenario example(String name) {
        ResolvedScenario scenario = Harness.load(name);
        Settings settings = scenario.settings();
        Map<String, Object> shorter = new LinkedHashMap<>();
        if (settings.at("influent.weather").isPresent()) {
            shorter.putAll(Map.of("simulation.duration", "12 h", "evaluation.from", "3 h"));
            settings.at("simulation.warmup").ifPresent(warmup -> shorter.put("simulation.warmup.days", 1));
        }
        settings.at("influent.years")
                .filter(years -> years.number() > 2)
                .ifPresent(years -> shorter.put("influent.years", 2));
        return scenario.with(shorter);
    }

    /** Every number in a resolved tree, defaults included. */
    static List<Settings> numbers(Settings tree) {
        return tree.isNumber()
                ? List.of(tree)
                : tree.children().values().stream()
                        .flatMap(child -> numbers(child).stream())
                        .toList();
    }

    /** The metrics that differ by more than this share, and by more than a balance's round-off, with both values. */
    static List<String> differences(Metrics one, Metrics other, double share) {
        return Stream.concat(one.list().stream(), other.list().stream())
                .map(Metrics.Metric::name)
                .distinct()
                .filter(name -> !one.has(name)
                        || !other.has(name)
                        || !(Double.compare(one.get(name), other.get(name)) == 0
                                || Math.abs(one.get(name) - other.get(name)) <= 1e-9 + share * size(one, name)))
                .map(name -> name + ": " + (one.has(name) ? one.get(name) : "none") + " and "
                        + (other.has(name) ? other.get(name) : "none"))
                .toList();
    }

    /** A loop's mean error is a small difference of two levels, and is as exact as they are. */
    private static double size(Metrics metrics, String name) {
        return Math.abs(metrics.get(name.replaceFirst("\\.mean_error$", ".setpoint.mean")));
    }
}
