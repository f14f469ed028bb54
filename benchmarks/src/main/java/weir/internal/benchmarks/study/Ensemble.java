package weir.internal.benchmarks.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Quantiles;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.influent.GeneratedSource;
import weir.internal.scenarios.influent.Influents;
import weir.internal.simulator.results.Metrics;

/**
 * Runs each option on the same set of influent series. Every metric becomes its mean over them, and
 * {@code ensemble.STATISTIC.METRIC} is there for each such name that the study's settings use.
 *
 * @param files the series, where they are not generated
 * @param first the number of the first member
 */
public record Ensemble(List<Settings> files, int first, int size, List<Settings> named) implements RunPlan {
    private static final int MAX_MEMBERS = 10_000;
    private static final Pattern NAME =
            Pattern.compile("(?:conditions\\.[^.]+\\.)?(ensemble\\.(mean|min|max|sum|p100|p\\d\\d?(?:_\\d+)?)\\.(.+))");

    public static final Key KEY = Key.group(
                    "ensemble",
                    "influent series that each option is run on; its metrics are then their means",
                    List.of(
                            Key.whole("members", 1, MAX_MEMBERS, "how many series the influent's generator draws")
                                    .optional(),
                            Key.of(
                                            "files",
                                            SettingType.listOf(SettingType.FILE),
                                            "or the series themselves, each read as influent.file")
                                    .optional(),
                            Key.whole(
                                            "unseen",
                                            1,
                                            MAX_MEMBERS,
                                            "further members, on which a Pareto front is tested afterwards")
                                    .optional(),
                            Key.of(
                                            "metrics",
                                            SettingType.listOf(SettingType.TEXT),
                                            "to report beside those that the study uses, such as ensemble.p95.METRIC")
                                    .optional()))
            .optional();

    /** Empty if the study has none. */
    public static Optional<Ensemble> of(ResolvedScenario scenario) {
        Settings study = scenario.settings().get("study");
        return study.find(KEY.name()).map(block -> {
            check(block, scenario.settings().get("influent"));
            if (block.has("unseen") && !study.text("method").equals("pareto")) {
                throw block.get("unseen")
                        .error(
                                "it goes with `method: pareto`; to test any other result, run it with a later influent.member");
            }
            List<Settings> files = block.items("files");
            return new Ensemble(
                    files,
                    GeneratedSource.member(scenario.settings().get("influent")),
                    block.has("members") ? block.whole("members") : files.size(),
                    texts(study)
                            .filter(text -> NAME.matcher(text.text()).matches())
                            .distinct()
                            .toList());
        });
    }

    private static void check(Settings block, Settings influent) {
        if (block.has("members") == !block.items("files").isEmpty()) {
            throw block.error("it needs either members or files");
        }
        if (block.has("unseen") && !block.has("members")) {
            throw block.get("unseen").error("it goes with members, since further series must be generated");
        }
        boolean random = Influents.generated(influent)
                .filter(source -> source.generator().isRandom(influent))
                .isPresent();
        if (block.has("members") && !random) {
            throw block.get("members")
                    .error(
                            "the influent is not random, so all would be the same; use `generate` with bootstrap, river or"
                                    + " storms, or municipal with `weather: random`");
        }
        for (Settings name : block.items("metrics")) {
            if (!NAME.matcher(name.text()).matches()) {
                throw name.error(
                        "it must be ensemble.STATISTIC.METRIC, with mean, min, max, sum or a percentile such as p95");
            }
        }
    }

    /** Every text in a tree, keys too. */
    private static Stream<Settings> texts(Settings tree) {
        if (tree.isMap()) {
            return tree.entries().entrySet().stream()
                    .flatMap(entry -> Stream.concat(
                            Stream.of(
                                    Settings.of(entry.getKey(), entry.getValue().origin())
                                            .placed(tree.path(), "")),
                            texts(entry.getValue())));
        }
        return tree.isList()
                ? tree.items().stream().flatMap(Ensemble::texts)
                : Stream.of(tree).filter(Settings::isText);
    }

    /** Whether a metric's name is that of a statistic over the members. */
    static boolean isStatistic(String metric) {
        return NAME.matcher(metric).matches();
    }

    /** The metric that each member has a value of: the one that a statistic is taken of, or else this one. */
    static String underlying(String metric) {
        Matcher name = NAME.matcher(metric);
        return name.matches() ? metric.substring(0, name.start(1)) + name.group(3) : metric;
    }

    /** The members that follow these. */
    public Ensemble next(int count) {
        return new Ensemble(List.of(), first + size, count, named);
    }

    /** The settings that make a scenario's influent one member. */
    public Map<String, Object> member(int index) {
        return files.isEmpty() ? Map.of("influent.member", first + index) : Map.of("influent.file", files.get(index));
    }

    @Override
    public String name() {
        return KEY.name() + first;
    }

    @Override
    public ResolvedScenario run(ResolvedScenario option, int index) {
        return option.with(member(index));
    }

    @Override
    public IntStream representatives() {
        return IntStream.range(0, Math.max(1, files.size()));
    }

    @Override
    public EvaluatedOption combine(List<EvaluatedOption> runs) {
        IntFunction<String> label = index -> files.isEmpty()
                ? "in member " + (first + index)
                : "on " + Path.of(files.get(index).text()).getFileName();
        EvaluatedOption option = CombinedRuns.mean(runs, "members", label);
        return option.failed() ? option : option.withMetrics(withStatistics(option.metrics(), runs));
    }

    private Metrics withStatistics(Metrics means, List<EvaluatedOption> runs) {
        Metrics.Builder all = new Metrics.Builder().addAll(means);
        Set<String> added = new HashSet<>();
        for (Settings setting : named) {
            Matcher name = NAME.matcher(setting.text());
            if (name.matches() && added.add(name.group(1))) {
                if (!means.has(name.group(3))) {
                    List<String> known =
                            means.list().stream().map(Metrics.Metric::name).toList();
                    throw setting.error(
                            "there is no metric '" + name.group(3) + "'; " + Formatting.suggest(name.group(3), known));
                }
                all.add(
                        Metrics.Metric.headline(
                                name.group(1),
                                means.metric(name.group(3)).unit(),
                                name.group(2) + " over the ensemble"),
                        statistic(name.group(2), CombinedRuns.values(runs, name.group(3))));
            }
        }
        return all.build();
    }

    /** Over the members for which the metric is defined. */
    public static double statistic(String word, double[] members) {
        double[] values =
                Arrays.stream(members).filter(value -> !Double.isNaN(value)).toArray();
        if (values.length == 0) {
            return Double.NaN;
        }
        return switch (word) {
            case "mean" -> Statistics.mean(values);
            case "sum" -> Arrays.stream(values).sum();
            case "min" -> Quantiles.of(values).at(0);
            case "max" -> Quantiles.of(values).at(1);
            default ->
                Quantiles.of(values).at(Double.parseDouble(word.substring(1).replace('_', '.')) / 100);
        };
    }
}
