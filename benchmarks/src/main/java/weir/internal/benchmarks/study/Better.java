package weir.internal.benchmarks.study;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** Which way a metric should go. The study's own objective or criteria say; failing those, the metric's name may. */
public enum Better {
    LOWER,
    HIGHER,
    UNKNOWN;

    private static final Pattern SPECIAL_CASE =
            Pattern.compile("^(conditions\\.[^.]+\\.)?(ensemble\\.[^.]+\\.)?(steady\\.)?");

    /** Pollution, energy, sludge, chemicals, costs, breaches, risks, and a loop's error and wear. */
    private static final Pattern BURDEN = Pattern.compile(
            "EQ|AE|PE|ME|EC|SP|SP_total|OCI|(annual|capital|operating|unit)_cost|(cost|chemicals|risk)\\..+|storms\\.load_out"
                    + "|effluent\\.(SNH|SNO|TN|TKN|COD|BOD5|TSS|toc|solids)(\\.[^.]+)*|[^.]+\\.(TTHM|HAA5)\\..+|filter\\.recycle_ratio"
                    + "|.+[._](violation_percent|violation_days|violations|failures|ise|iae|max_error|error_variance|saturated_percent|travel|max_step|step_variance|starts_per_day)");

    private static final Pattern BENEFIT = Pattern.compile(
            "storms\\.removal_percent|.+\\.(toc_removal|giardia_ratio|virus_ratio)\\.(mean|min|max|p\\d+)");

    /** @param study the resolved {@code study} block */
    public static Better of(String metric, Settings study) {
        if (names(study, "minimize", metric) || names(study, "maximize", metric)) {
            return names(study, "minimize", metric) ? LOWER : HIGHER;
        }
        for (Settings criterion : study.items("criteria")) {
            if (names(criterion, "metric", metric) && !criterion.has("robustness_over")) {
                return criterion.number("best") < criterion.number("worst") ? LOWER : HIGHER;
            }
        }
        String plain = SPECIAL_CASE.matcher(metric).replaceFirst("");
        return BURDEN.matcher(plain).matches() ? LOWER : BENEFIT.matcher(plain).matches() ? HIGHER : UNKNOWN;
    }

    private static boolean names(Settings block, String key, String metric) {
        return block.has(key) && block.text(key).equals(metric);
    }

    /** The feasible options that do best in a metric. None if it has no direction, or does not tell them apart. */
    public List<EvaluatedOption> leaders(List<EvaluatedOption> options, String metric) {
        Objective objective = new Objective(Settings.of(metric, Origin.of("the study")), this == HIGHER);
        List<EvaluatedOption> ranked = options.stream()
                .filter(option -> option.status() == Status.OK && !Double.isNaN(option.value(metric)))
                .sorted(Comparator.comparingDouble(objective::cost))
                .toList();
        if (this == UNKNOWN || ranked.isEmpty()) {
            return List.of();
        }
        List<EvaluatedOption> tied = Winner.of(objective, ranked).tied();
        return tied.size() == ranked.size() && DisplayedMetrics.areEqual(metric, options) ? List.of() : tied;
    }
}
