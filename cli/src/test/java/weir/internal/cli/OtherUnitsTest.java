package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/** A scenario that is rewritten in other units gives the same numbers. */
class OtherUnitsTest {
    /** Round-off in a setting can change a step of the integrator, and so a result by a small part of its tolerance. */
    private static final double SAME = 1e-4;

    private static final double GALLON = 3.785411784e-3;
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.45359237;

    /** For each usual unit, others and their sizes in it. They are independent of Weir's own table. */
    private static final Map<String, Map<String, Double>> SIZES = Map.ofEntries(
            Map.entry("m", Map.of("ft", FOOT, "cm", 0.01, "in", FOOT / 12)),
            Map.entry("mm", Map.of("in", 25.4, "um", 1e-3)),
            Map.entry("um", Map.of("mm", 1e3, "nm", 1e-3)),
            Map.entry("m2", Map.of("ft2", FOOT * FOOT, "acre", 43560 * FOOT * FOOT, "ha", 1e4)),
            Map.entry("m3", Map.of("MG", 1e6 * GALLON, "gal", GALLON, "ft3", FOOT * FOOT * FOOT, "ML", 1e3)),
            Map.entry(
                    "m3/d",
                    Map.of("MGD", 1e6 * GALLON, "gpm", 1440 * GALLON, "cfs", 86400 * FOOT * FOOT * FOOT, "L/s", 86.4)),
            Map.entry("m/d", Map.of("gpd/ft2", GALLON / FOOT / FOOT, "m/h", 24.0, "ft/d", FOOT)),
            Map.entry("m/h", Map.of("gpm/ft2", 60 * GALLON / FOOT / FOOT, "m/d", 1 / 24.0)),
            Map.entry("d", Map.of("h", 1 / 24.0, "min", 1 / 1440.0, "week", 7.0)),
            Map.entry("h", Map.of("d", 24.0, "min", 1 / 60.0)),
            Map.entry("1/d", Map.of("1/h", 24.0, "1/min", 1440.0)),
            Map.entry("1/s", Map.of("1/min", 1 / 60.0)),
            Map.entry("1/cm", Map.of("1/m", 0.01)),
            Map.entry("mg/L", Map.of("ug/L", 1e-3, "kg/m3", 1e3, "lb/MG", POUND / GALLON / 1e3)),
            Map.entry("mg TSS/L", Map.of("g/L", 1e3, "NTU", 2.0)),
            Map.entry("µg/L", Map.of("mg/L", 1e3, "ppb", 1.0)),
            Map.entry("mol/m3", Map.of("mol/L", 1e3, "meq/L", 1.0)),
            Map.entry("g/cm3", Map.of("kg/m3", 1e-3, "lb/ft3", POUND / (FOOT * FOOT * FOOT) / 1e3)),
            Map.entry("kg/d", Map.of("lb/d", POUND, "t/year", 1e3 / 365)),
            Map.entry("m3/g", Map.of("L/g", 1e-3)),
            Map.entry("m3/(g d)", Map.of("L/(mg h)", 24.0)),
            Map.entry("$/h", Map.of("$/d", 1 / 24.0)),
            Map.entry("$/t", Map.of("$/lb", 1e3 / POUND, "$/kg", 1e3)),
            Map.entry("$/kWh", Map.of("$/MWh", 1e-3)),
            Map.entry("kWh/d", Map.of("kW", 24.0)),
            Map.entry("°C", Map.of("°F", 5 / 9.0, "K", 1.0)));

    private static final Map<String, Double> ZERO_CELSIUS = Map.of("°F", 32.0, "K", 273.15);

    /** Units with no other form. */
    private static final Set<String> FIXED = Set.of("", "NTU");

    /** Keys that are a distance between two values, which converts without a temperature's offset. */
    private static final Pattern DIFFERENCE = Pattern.compile(".*\\.(band|size|per_day|up|down|sd|step)");

    @TestFactory
    Stream<DynamicTest> aRunGivesTheSameNumbers() {
        return ShortScenarios.all().entrySet().stream()
                .map(one -> DynamicTest.dynamicTest(one.getKey(), () -> check(one.getValue())));
    }

    @TestFactory
    Stream<DynamicTest> aStudyGivesTheSameNumbers() {
        Settings studies = ResolvedScenario.value(
                """
    grid:
      vary:
        plant.temperature: {from: 10, to: 16, step: 6}
        control.oxygen.setpoint: {from: 1, to: 2, count: 2}
        plant.settler.wastage: [300, 500]
      constraints: [{metric: effluent.SNH.mean, max: 3}, {metric: plant.temperature.mean, min: 12}]
      minimize: AE
    solve:
      method: solve
      vary: {plant.temperature: {from: 10, to: 20}}
      target: {metric: effluent.SNH.mean, max: 3}
    optimize:
      method: optimize
      vary: {plant.tanks.tank3.volume: {from: 1000, to: 2000}, control.oxygen.integral_time: {from: 0.002 d, to: 0.01 d}}
      constraints: [{metric: AE, max: 4000}]
      minimize: EQ
      population: 5
      evaluations: 10
    taguchi:
      method: taguchi
      vary: {plant.temperature: {from: 12, to: 18}, plant.settler.area: [1200, 1500, 1800]}
      minimize: EQ
    uncertainty:
      method: uncertainty
      samples: 4
      uncertain:
        plant.temperature: {distribution: normal, mean: 14, sd: 1}
        plant.kinetics.muA: {distribution: lognormal, median: 0.5, sigma: 0.1}
        plant.kinetics.KNH: {distribution: lognormal, mu: 0, sigma: 0.1}
        plant.settler.area: {distribution: triangular, min: 1200, max: 1600}
        plant.tanks.tank3.kla: {distribution: beta, min: 200, max: 300, cov: 0.05}
        control.oxygen.setpoint: {distribution: lognormal, mu: 0.7, sigma: 0.1}
        control.nitrate.setpoint: {distribution: uniform, min: 0.5, max: 1.5}
        control.nitrate.integral_time: {distribution: normal, cov: 0.1}
      constraints: [{metric: effluent.SNH.mean, max: 3}]
    """,
                "the test");
        ResolvedScenario plant = ShortScenarios.example("bsm1").with("simulation.warmup", null);
        Map<String, ResolvedScenario> all = new LinkedHashMap<>();
        studies.entries().forEach((name, study) -> all.put(name, plant.with("study", study)));
        // The values that it tries are kept to 12 digits in their own unit, which is enough to change a step.
        all.computeIfPresent("solve", (name, study) -> study.with("simulation.tolerance", 1e-5));
        all.put("least-cost", Harness.load("conventional-design"));
        all.put("site-calibration", Harness.load("site-calibration"));
        return all.entrySet().stream().map(one -> DynamicTest.dynamicTest(one.getKey(), () -> check(one.getValue())));
    }

    private static void check(ResolvedScenario scenario) {
        ScenarioResult before = Harness.run(scenario);
        for (int seed = 0; seed < ("true".equals(System.getenv("CI")) ? 3 : 1); seed++) {
            Object rewritten = new Rewriter(scenario, before.metrics(), new Random(seed)).rewrite(scenario.settings());
            ScenarioResult after = Harness.run(ResolvedScenario.of(
                    Settings.of(rewritten, Origin.of("other units")), scenario.catalog(), scenario.files()));

            assertThat(ShortScenarios.differences(before.metrics(), after.metrics(), SAME))
                    .as("seed " + seed)
                    .isEmpty();
            assertThat(after.status()).isEqualTo(before.status());
            if (scenario.settings().at("study.target").isPresent()) {
                continue; // round-off decides the last steps of a root-finder, so only its answer is compared
            }
            assertThat(after.options()).hasSameSizeAs(before.options());
            for (int i = 0; i < before.options().size(); i++) {
                EvaluatedOption option = before.options().get(i);
                assertThat(ShortScenarios.differences(
                                option.metrics(), after.options().get(i).metrics(), SAME))
                        .as(option.label())
                        .isEmpty();
                assertThat(after.options().get(i).status()).as(option.label()).isEqualTo(option.status());
            }
        }
    }

    private static final class Rewriter {
        private final Settings scenario;
        private final Map<String, String> signals = new HashMap<>();
        private final Metrics metrics;
        private final Random random;

        Rewriter(ResolvedScenario scenario, Metrics metrics, Random random) {
            this.scenario = scenario.settings();
            this.metrics = metrics;
            this.random = random;
            AssembledRun.of(scenario).model().signals().forEach(signal -> signals.put(signal.name(), signal.unit()));
        }

        @Nullable
        Object rewrite(Settings setting) {
            if (setting.isMap()) {
                Map<String, @Nullable Object> entries = new LinkedHashMap<>();
                setting.entries().forEach((key, entry) -> entries.put(key, rewrite(entry)));
                return entries;
            }
            if (setting.isList()) {
                return setting.items().stream().map(this::rewrite).toList();
            }
            String unit = setting.isNumber() ? unit(setting) : "";
            if (FIXED.contains(unit)) {
                return setting.unit().isEmpty() ? setting.plain() : setting.toString();
            }
            List<Map.Entry<String, Double>> others =
                    List.copyOf(new TreeMap<>(Objects.requireNonNull(SIZES.get(unit), unit)).entrySet());
            Map.Entry<String, Double> other = others.get(random.nextInt(others.size()));
            double zero =
                    DIFFERENCE.matcher(setting.path()).matches() ? 0 : ZERO_CELSIUS.getOrDefault(other.getKey(), 0.0);
            return (setting.number() / other.getValue() + zero) + " " + other.getKey();
        }

        /** Its own, or else that of the signal, setting or metric that it is a value of. */
        private String unit(Settings setting) {
            String path = setting.path();
            if (!setting.unit().isEmpty()) {
                return setting.unit();
            }
            Matcher varied = Pattern.compile(
                            "study\\.(?:vary|uncertain)\\.(.*)\\.(from|to|step|\\d+|mean|median|mode|min|max|sd)")
                    .matcher(path);
            Matcher bound = Pattern.compile("(study\\.(?:constraints\\.\\d+|target))\\.(min|max|value)")
                    .matcher(path);
            Matcher limit = Pattern.compile("evaluation\\.limits\\.(.*?)(\\.\\d)?(\\.min|\\.max)?")
                    .matcher(path);
            Matcher column = Pattern.compile("influent\\.columns\\.(\\w+)\\.(min|max|value)")
                    .matcher(path);
            Matcher read = Pattern.compile(
                            "control\\.(\\w+)\\.(setpoint|band|sensor\\.(min|max|faults.*(size|per_day|value)))")
                    .matcher(path);
            Matcher output = Pattern.compile("control\\.(\\w+)\\.(min|max|bias|rate_limit\\.(up|down)|steps.*value)")
                    .matcher(path);
            if (varied.matches()) {
                return unit(scenario.at(varied.group(1)).orElseThrow());
            } else if (bound.matches()) {
                return metrics.metric(scenario.at(bound.group(1)).orElseThrow().text("metric"))
                        .unit();
            }
            String signal = limit.matches()
                    ? limit.group(1)
                    : column.matches()
                            ? "influent." + column.group(1)
                            : read.matches()
                                    ? read.group(1) + ".measurement"
                                    : output.matches() ? output.group(1) + ".output" : "";
            return signal.isEmpty() ? "" : Objects.requireNonNull(signals.get(signal), signal);
        }
    }
}
