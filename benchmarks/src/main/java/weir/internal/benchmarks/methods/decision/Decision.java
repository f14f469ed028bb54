package weir.internal.benchmarks.methods.decision;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/**
 * Criteria grouped into weighted objectives.
 *
 * @param weights one for each objective; they sum to 1
 * @param clamp whether values are clamped to between 0 and 1
 * @param nearTie options that score within this of the winner are reported with it
 */
record Decision(
        List<Criterion> criteria, List<String> objectives, List<Double> weights, boolean clamp, double nearTie) {
    static final List<Key> KEYS = List.of(
            Key.list("criteria", "what options are scored by", Criterion.KEYS).optional(),
            Key.of(
                            "weights",
                            SettingType.mapOf(SettingType.number("", Range.NON_NEGATIVE)),
                            "of each objective; equal by default")
                    .optional(),
            Key.of("clamp", SettingType.FLAG, "hold each criterion's value within 0 and 1")
                    .orElse(true),
            Key.number("near_tie", "", Range.FRACTION, "a score this close to the best is a near-tie")
                    .orElse(0.002));

    /** Empty if the study has no criteria. */
    static Optional<Decision> of(Settings study) {
        List<Criterion> criteria = study.items("criteria").stream()
                .map(item -> Criterion.of(item, study.entries("conditions").keySet()))
                .toList();
        List<String> objectives =
                criteria.stream().map(Criterion::objective).distinct().toList();
        study.entries("weights").forEach((name, weight) -> {
            if (!objectives.contains(name)) {
                throw weight.error(
                        "no criterion counts toward that objective; " + Formatting.suggest(name, objectives));
            }
        });
        if (criteria.isEmpty()) {
            return Optional.empty();
        }
        double[] weights =
                objectives.stream().mapToDouble(name -> weight(study, name)).toArray();
        double sum = Arrays.stream(weights).sum();
        if (sum == 0) {
            throw study.get("weights").error("at least one must be above 0");
        }
        return Optional.of(new Decision(
                criteria,
                objectives,
                Arrays.stream(weights).mapToObj(weight -> weight / sum).toList(),
                study.flag("clamp"),
                study.number("near_tie")));
    }

    private static double weight(Settings study, String objective) {
        return study.find("weights")
                .map(weights -> weights.find(objective)
                        .orElseThrow(() -> weights.error("it has none for the objective '" + objective + "'"))
                        .number())
                .orElse(1.0);
    }

    /** The option with its criteria and its score. It is infeasible if a criterion is not defined for it. */
    EvaluatedOption score(EvaluatedOption option) {
        Map<String, Double> measures = new LinkedHashMap<>();
        criteria.forEach(criterion -> measures.put(criterion.name(), criterion.measure(option)));
        EvaluatedOption scored = option.withScore(measures, sum(weights, values(measures)));
        return measures.entrySet().stream()
                .filter(measure -> measure.getValue().isNaN() && option.status() == Status.OK)
                .findFirst()
                .map(undefined -> scored.withVerdict(
                        Status.INFEASIBLE, "the criterion " + undefined.getKey() + " is not defined"))
                .orElse(scored);
    }

    /** The value of each objective. */
    double[] values(Map<String, Double> measures) {
        double[] sums = new double[objectives.size()];
        double[] shares = new double[sums.length];
        for (Criterion criterion : criteria) {
            int objective = objectives.indexOf(criterion.objective());
            sums[objective] += criterion.share() * value(criterion, measures);
            shares[objective] += criterion.share();
        }
        Arrays.setAll(sums, objective -> sums[objective] / shares[objective]);
        return sums;
    }

    double value(Criterion criterion, Map<String, Double> measures) {
        double value = unclamped(criterion, measures);
        return clamp ? Math.max(0, Math.min(1, value)) : value;
    }

    boolean isClamped(Criterion criterion, Map<String, Double> measures) {
        // The margin leaves out what only rounding takes past an end.
        return Math.abs(value(criterion, measures) - unclamped(criterion, measures)) > 1e-12;
    }

    private static double unclamped(Criterion criterion, Map<String, Double> measures) {
        return criterion.value(measures.getOrDefault(criterion.name(), Double.NaN));
    }

    static double sum(List<Double> weights, double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights.get(i) * values[i];
        }
        return sum;
    }
}
