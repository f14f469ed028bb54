package weir.internal.benchmarks.methods.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.report.WarningSink;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/**
 * The scenarios of a comparison. An option picks one by its {@code name}, and gives it its seed.
 *
 * @param written each as a whole scenario, with the comparison's influent, simulation and evaluation
 */
record Strategies(Map<String, Settings> written) implements RunPlan {
    static final Key KEY = Key.of(
            "strategies",
            SettingType.mapOf(SettingType.mapOf(SettingType.ANYTHING)),
            "named sets of settings, or whole scenarios (they have the key weir); the first is the reference");

    /** What a strategy cannot have of its own. */
    private static final List<String> COMMON = List.of("influent", "simulation");

    /** @param sink told of each strategy whose own influent or protocol is set aside */
    static Strategies of(ResolvedScenario scenario, WarningSink sink) {
        ResolvedScenario base = scenario.with("study", null);
        Settings strategies = scenario.settings().get("study").get(KEY.name());
        if (strategies.entries().size() < 2) {
            throw strategies.error("a comparison needs at least two");
        }
        Map<String, Settings> written = new LinkedHashMap<>();
        strategies.entries().forEach((name, strategy) -> {
            ResolvedScenario own = strategy.has("weir")
                    ? ResolvedScenario.of(strategy, base.catalog(), base.files())
                    : base.with(strategy.entries());
            if (!own.plant().name().equals(base.plant().name())) {
                throw strategy.error("its plant is " + own.plant().name() + ", and the comparison is of "
                        + base.plant().name());
            }
            ResolvedScenario comparable = withCommonSettings(own, base);
            // A strategy that cannot be set up is a mistake, and not an outcome of the comparison.
            AssembledRun.of(comparable);
            Stream.concat(COMMON.stream(), Stream.of("evaluation"))
                    .filter(block -> !own.settings()
                            .get(block)
                            .equals(comparable.settings().get(block)))
                    .reduce((one, other) -> one + " and " + other)
                    .ifPresent(
                            blocks -> sink.warn(
                                    new Warning(
                                            Code.SETTING_UNUSED,
                                            "study." + KEY.name() + "." + name,
                                            name + " has its own " + blocks
                                                    + " settings. So that like is compared with like, it was run with those of the first scenario.")));
            written.put(name, comparable.written());
        });
        return new Strategies(written);
    }

    /** Imposes the base's common blocks and evaluation. A strategy keeps limits and formulas that the base lacks. */
    private static ResolvedScenario withCommonSettings(ResolvedScenario own, ResolvedScenario base) {
        Map<String, Settings> blocks = new LinkedHashMap<>(own.written().entries());
        blocks.remove("study");
        for (String block : COMMON) {
            blocks.remove(block);
            base.written().find(block).ifPresent(value -> blocks.put(block, value));
        }
        Map<String, Settings> evaluation = new LinkedHashMap<>(own.written().entries("evaluation"));
        evaluation.keySet().retainAll(Set.of("limits", "formulas"));
        base.written()
                .entries("evaluation")
                .forEach((key, value) -> evaluation.merge(key, value, (mine, common) -> {
                    Map<String, Settings> both = new LinkedHashMap<>(common.entries());
                    mine.entries().forEach(both::putIfAbsent);
                    return Settings.of(both, common.origin());
                }));
        blocks.put("evaluation", Settings.of(evaluation, base.written().origin()));
        return ResolvedScenario.of(Settings.of(blocks, own.written().origin()), base.catalog(), base.files());
    }

    static Map<String, Object> option(String name, long seed) {
        return new TreeMap<>(Map.of("name", name, "simulation.seed", seed));
    }

    ResolvedScenario scenario(String name, ResolvedScenario base) {
        return ResolvedScenario.of(Objects.requireNonNull(written.get(name)), base.catalog(), base.files());
    }

    @Override
    public String name() {
        return KEY.name();
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public ResolvedScenario run(ResolvedScenario option, int index) {
        return scenario(option.name(), option).with("simulation.seed", option.seed());
    }

    @Override
    public EvaluatedOption combine(List<EvaluatedOption> runs) {
        return runs.get(0);
    }
}
