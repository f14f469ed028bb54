package weir.internal.benchmarks.methods.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.report.WarningSink;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.influent.replay.RecordedActuator;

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

    /** What a strategy cannot have of its own, but for {@code influent.follow}. */
    private static final List<String> COMMON = List.of("influent", "simulation");

    private static final int MAX_NAMED = 6;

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
            ResolvedScenario comparable = withOwnOperation(own, withCommonSettings(own, base));
            // A strategy that cannot be set up is a mistake, and not an outcome of the comparison.
            AssembledRun.of(comparable);
            warnOfDropped(name, own.settings(), comparable.settings(), sink);
            written.put(name, comparable.written());
        });
        return new Strategies(written);
    }

    private static void warnOfDropped(String name, Settings own, Settings used, WarningSink sink) {
        List<String> blocks = Stream.concat(COMMON.stream(), Stream.of("evaluation"))
                .filter(block -> !own.get(block).equals(used.get(block)))
                .toList();
        if (blocks.isEmpty()) {
            return;
        }
        List<String> paths = blocks.stream()
                .flatMap(block -> differences(own.get(block), used.get(block)))
                .toList();
        String listed = paths.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                + (paths.size() > MAX_NAMED ? " and " + (paths.size() - MAX_NAMED) + " more" : "");
        sink.warn(new Warning(
                Code.SETTING_UNUSED,
                "study." + KEY.name() + "." + name,
                name + " has its own " + String.join(" and ", blocks) + " settings (" + listed
                        + "). So that like is compared with like, it was run with those of the first scenario."));
    }

    /** The paths at which two resolved trees differ. */
    private static Stream<String> differences(Settings one, Settings other) {
        if (!one.isMap() || !other.isMap()) {
            return one.equals(other) ? Stream.empty() : Stream.of(one.path());
        }
        return Stream.concat(one.entries().keySet().stream(), other.entries().keySet().stream())
                .distinct()
                .flatMap(key -> one.has(key) && other.has(key)
                        ? differences(one.get(key), other.get(key))
                        : Stream.of(one.path() + "." + key));
    }

    /** What actuators follow is how a plant is run, so a strategy keeps its own if the common record has those columns. */
    private static ResolvedScenario withOwnOperation(ResolvedScenario own, ResolvedScenario common) {
        String follow = RecordedActuator.KEY.name();
        Map<String, Settings> influent = new LinkedHashMap<>(common.written().entries("influent"));
        influent.remove(follow);
        ResolvedScenario without = withInfluent(common, influent);
        Optional<Settings> columns = own.written().get("influent").find(follow);
        if (columns.isEmpty() || !influent.containsKey("file")) {
            return without;
        }
        influent.put(follow, columns.get());
        ResolvedScenario following = withInfluent(common, influent);
        try {
            AssembledRun.of(following);
            return following;
        } catch (BadInputException e) {
            AssembledRun.of(own); // refuses a strategy whose columns are not in its own record either
            return without;
        }
    }

    private static ResolvedScenario withInfluent(ResolvedScenario scenario, Map<String, Settings> influent) {
        Map<String, Settings> blocks = new LinkedHashMap<>(scenario.written().entries());
        blocks.put(
                "influent",
                Settings.of(influent, scenario.written().get("influent").origin()));
        return ResolvedScenario.of(
                Settings.of(blocks, scenario.written().origin()), scenario.catalog(), scenario.files());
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
