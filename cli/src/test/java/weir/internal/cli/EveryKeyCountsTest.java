package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Phase;
import weir.internal.simulator.results.Metrics;

/** Changing a numeric key changes a result, earns a warning or is refused. With CI=true every key is tried; otherwise a seeded sample. */
class EveryKeyCountsTest {
    private static final int SAMPLE = 60;
    /** The share by which a metric must move for a change to count. */
    private static final double SAME = 1e-4;

    /** Keys that rightly do nothing. Each is a pattern for "SCENARIO PATH", with its reason. */
    private static final Map<String, String> EXCEPTIONS = Map.ofEntries(
            Map.entry(
                    "(bsm1.*|setpoint-study|particle-storm|loops.yaml) control.(oxygen|nitrate|mixing).min",
                    "the output does not come near that limit in so short a run"),
            Map.entry(
                    "(bsm1.*|setpoint-study) control.(oxygen|nitrate).tracking_time",
                    "anti-windup acts only while the output is at a limit"),
            Map.entry(".* plant.settler.Xt", "it acts only when the sludge blanket rises above the feed"),
            Map.entry(
                    "bsm1-(chance|uncertainty) influent.changes.[12].from",
                    "these changes scale by 1 until their study varies them"),
            Map.entry(
                    "dosing control.dosing.(tthm_limit|haa5_limit|safety_factor)",
                    "this water's alum is at the most that ph_floor allows"),
            Map.entry(
                    "dosing-policy control.dosing.safety_factor.q[124]",
                    "no by-product limit is broken in those quarters"),
            Map.entry(
                    "(conventional-design|prices.yaml) evaluation.limits.effluent.TSS",
                    "the filtrate is a million times below the limit"),
            Map.entry(
                    "(stormwater-year|dosing-policy) influent.start_year",
                    "it moves the dates, and no more than leap days with them"),
            Map.entry(
                    "record.yaml influent.cleaning.(bridge|frozen|long_gap)",
                    "the record has no gap and no stuck sensor"));

    private record Key(String scenarioName, ResolvedScenario scenario, Settings setting) {
        String label() {
            return scenarioName + " " + setting.path();
        }

        boolean matches(String pattern) {
            return label().matches(pattern);
        }
    }

    private final Map<String, ScenarioResult> unchanged = new ConcurrentHashMap<>();

    private final Queue<String> misjudged = new ConcurrentLinkedQueue<>();

    private static List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        ShortScenarios.all().forEach((name, scenario) -> ShortScenarios.numbers(scenario.settings())
                .forEach(setting -> keys.add(new Key(name, scenario, setting))));
        return keys;
    }

    @Test
    void aChangedKeyChangesAResultOrEarnsAWarning() {
        List<Key> keys = keys();
        keys.removeIf(key -> EXCEPTIONS.keySet().stream().anyMatch(key::matches));
        if (!"true".equals(System.getenv("CI"))) {
            Collections.shuffle(keys, new Random(14));
            keys = keys.subList(0, SAMPLE);
        }

        List<String> silent = keys.parallelStream()
                .filter(key -> !counts(key))
                .map(Key::label)
                .toList();

        assertThat(silent).as("keys that are ignored in silence").isEmpty();
        assertThat(misjudged).as("keys that are said to have no effect").isEmpty();
    }

    @Test
    void everyExceptionIsNeeded() {
        List<Key> keys = keys();

        EXCEPTIONS.forEach((pattern, reason) -> assertThat(
                        keys.stream().filter(key -> key.matches(pattern)).anyMatch(key -> !counts(key)))
                .as(pattern + ", because " + reason)
                .isTrue());
    }

    /** Small changes come first. A limit or a threshold may take a large one before it is crossed. */
    private boolean counts(Key key) {
        ScenarioResult before = unchanged.computeIfAbsent(key.scenarioName(), name -> Harness.run(key.scenario()));
        Settings setting = key.setting();
        double value = setting.number();
        boolean accepted = false;
        for (double other : DoubleStream.of(
                        1.25 * value,
                        0.8 * value,
                        value == 0 ? 0.25 : value,
                        value + 1,
                        value - 1,
                        value / 4,
                        4 * value,
                        value / 100,
                        value == 0 ? 1000 : 20 * value)
                .distinct()
                .filter(one -> one != value)
                .toArray()) {
            try {
                if (isNoticed(
                        setting.path(),
                        before,
                        Harness.run(key.scenario()
                                .with(
                                        setting.path(),
                                        setting.unit().isEmpty() ? (Object) other : other + " " + setting.unit())))) {
                    return true;
                }
                accepted = true;
            } catch (BadInputException refused) {
                // Another value may be allowed.
            }
        }
        return !accepted;
    }

    private boolean isNoticed(String path, ScenarioResult before, ScenarioResult after) {

        List<String> warnings = Warning.texts(after.warnings());
        if (warnings.stream().anyMatch(text -> text.startsWith(path + " has no effect"))) {
            realDifferences(before, after).stream()
                    .limit(1)
                    .forEach(metric -> misjudged.add(path + " moves " + metric));
            return true;
        }
        return !ShortScenarios.differences(before.metrics(), after.metrics(), SAME)
                        .isEmpty()
                || after.status() != before.status()
                || !Warning.texts(before.warnings()).containsAll(warnings);
    }

    /** Another form of the same equations takes other steps. What that changes goes away at a tighter tolerance. */
    private static List<String> realDifferences(ScenarioResult one, ScenarioResult other) {
        return ShortScenarios.differences(one.metrics(), other.metrics(), SAME).isEmpty()
                ? List.of()
                : ShortScenarios.differences(exact(one), exact(other), Phase.DEFAULT_TOLERANCE);
    }

    private static Metrics exact(ScenarioResult result) {
        return Harness.run(result.scenario().with("simulation.tolerance", 1e-5)).metrics();
    }
}
