package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Formulas;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** The metrics that a study's tables and plots show. Its result files hold all of them. */
public record DisplayedMetrics(List<String> metrics) {
    private static final int MAX_ROWS = 2000;

    public static final Key KEY = Key.of(
                    "show",
                    SettingType.listOf(SettingType.TEXT),
                    "metrics for the tables and plots; by default, the plant's main ones")
            .optional();

    /** Refuses a listed name that is not a metric of the option, and returns the option. */
    public static EvaluatedOption check(Settings study, EvaluatedOption option) {
        if (!option.failed()) {
            study.items(KEY.name()).forEach(option.metrics()::get);
        }
        return option;
    }

    /**
     * Those that the study is about, then those that the user asks for. If the user does not ask, it is filled up to
     * {@code wanted} with formulas, then the plant's own figures, then any others that differ between the options.
     */
    public static DisplayedMetrics of(Study study, List<String> about, List<EvaluatedOption> options, int wanted) {
        Set<String> names = new LinkedHashSet<>(about);
        study.settings().items(KEY.name()).forEach(name -> names.add(name.text()));
        List<EvaluatedOption> finished =
                options.stream().filter(option -> !option.failed()).toList();
        if (!study.settings().has(KEY.name()) && !finished.isEmpty()) {
            Set<String> formulas = study.scenario()
                    .settings()
                    .get("evaluation")
                    .entries(Formulas.KEY.name())
                    .keySet();
            List<String> others = finished.get(0).metrics().list().stream()
                    .filter(metric -> metric.isHeadline() && !names.contains(metric.name()))
                    .map(Metrics.Metric::name)
                    .filter(name -> finished.size() == 1 || differs(name, finished))
                    .sorted(Comparator.comparingInt(name -> formulas.contains(name) ? 0 : rank(name)))
                    .limit(Math.max(0, wanted - names.size()))
                    .toList();
            names.addAll(others);
        }
        return new DisplayedMetrics(List.copyOf(names));
    }

    /**
     * A plant's headline figures have plain names; details of signals and loops have dotted ones. Of a limit's metrics,
     * the share of the time says enough.
     */
    private static int rank(String metric) {
        if (!metric.contains(".")) {
            return 1;
        }
        return switch (metric.substring(metric.lastIndexOf('.') + 1)) {
            case "violation_percent" -> 2;
            case "violation_days", "violations" -> 4;
            default -> 3;
        };
    }

    private static boolean differs(String metric, List<EvaluatedOption> options) {
        double first = options.get(0).value(metric);
        return options.stream()
                .anyMatch(option -> Math.abs(option.value(metric) - first) > 1e-6 * (1 + Math.abs(first)));
    }

    /** Whether the options that have a value of this metric all have the same, but for round-off. */
    static boolean areEqual(String metric, List<EvaluatedOption> options) {
        List<EvaluatedOption> defined = options.stream()
                .filter(option -> !Double.isNaN(option.value(metric)))
                .toList();
        return defined.isEmpty() || !differs(metric, defined);
    }

    /** A metric's name with its unit. */
    public static String label(String metric, List<EvaluatedOption> options) {
        return Phrases.labelled(metric, unit(metric, options));
    }

    public static String unit(String metric, List<EvaluatedOption> options) {
        return options.stream()
                .filter(option -> option.metrics().has(metric))
                .findFirst()
                .map(option -> option.metrics().metric(metric).unit())
                .orElse("");
    }

    /** A setting as the cell of a table. */
    public static Object cell(Settings value) {
        String brief = EvaluatedOption.brief(value);
        if (!value.isNumber()) {
            return brief;
        }
        // A table rounds numbers to four digits, which would merge close values or take one across a limit.
        return brief.equals(Formatting.rounded(value.number(), 4))
                ? (Object) value.number()
                : Cell.ordered(brief, value.number());
    }

    /** A row for each option: its settings, any score and criteria, these metrics, and its status if any is not ok. */
    public Table table(String title, List<EvaluatedOption> options) {
        boolean verdicts = options.stream().anyMatch(option -> option.status() != Status.OK);
        List<String> columns = new ArrayList<>(options.get(0).settings().keySet());
        List<String> criteria = options.stream()
                .filter(option -> !Double.isNaN(option.score()))
                .limit(1)
                .flatMap(option -> option.criteria().keySet().stream())
                .toList();
        columns.addAll(criteria.isEmpty() ? List.of() : List.of("score"));
        columns.addAll(criteria);
        metrics.forEach(metric -> columns.add(label(metric, options)));
        columns.addAll(verdicts ? List.of("status") : List.of());
        List<List<Object>> rows = new ArrayList<>();
        for (EvaluatedOption option : options) {
            List<Object> row = new ArrayList<>();
            option.settings().values().forEach(value -> row.add(cell(value)));
            row.addAll(criteria.isEmpty() ? List.of() : List.of(option.score()));
            criteria.forEach(name -> row.add(option.criteria().getOrDefault(name, Double.NaN)));
            metrics.forEach(metric -> row.add(option.value(metric)));
            row.addAll(verdicts ? List.of(option.status().word()) : List.of());
            rows.add(row);
        }
        return new Table(title, columns, rows);
    }

    /** For the report alone, where a long table can be searched and sorted. */
    public Section everyOption(List<EvaluatedOption> options) {
        List<EvaluatedOption> some = OptionScatter.spread(options, MAX_ROWS);
        return Section.of("All options", table(partOf(some, options), some));
    }

    /** The title of a table that may hold only some of the options. */
    public static String partOf(List<EvaluatedOption> some, List<EvaluatedOption> all) {
        return some.size() < all.size() ? some.size() + " of " + all.size() + "; options.csv has them all" : "";
    }

    /** One option down the page: its settings, then these metrics. */
    public Table column(EvaluatedOption option) {
        List<List<Object>> rows = new ArrayList<>();
        option.settings().forEach((path, value) -> rows.add(List.of(path, cell(value), "")));
        metrics.forEach(metric -> rows.add(List.of(metric, option.value(metric), unit(metric, List.of(option)))));
        return new Table("", List.of("name", "value", "unit"), rows);
    }
}
