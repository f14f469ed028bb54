package weir.internal.benchmarks.study;

/**
 * Something that each trial keeps or breaks: a constraint, or a limit of the permit.
 *
 * @param words as the user would say it, such as "effluent.SNH at most 4 mg/L as a daily mean"
 * @param isChance whether the bounded metric is itself the chance of a breach, in per cent
 */
public record Requirement(String words, MetricBound bound, boolean isChance) {
    public static Requirement of(MetricBound bound) {
        return new Requirement(bound.words(), bound, false);
    }

    public String metric() {
        return bound.metric();
    }

    /** 1 if a trial with this value keeps it and 0 if not, or the chance that it does. No value keeps nothing. */
    double kept(double value) {
        return isChance && !Double.isNaN(value) ? 1 - value / 100 : bound.allows(value) ? 1 : 0;
    }
}
