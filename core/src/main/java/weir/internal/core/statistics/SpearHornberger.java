package weir.internal.core.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import weir.internal.core.report.Element;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;

/**
 * Regional sensitivity (Spear and Hornberger 1980): an input matters if it is distributed differently in the samples
 * that fail and in those that pass.
 *
 * @param effects one for each input, in the order given; empty when all samples pass or all fail
 */
public record SpearHornberger(int failures, int passes, List<Effect> effects) {
    /** The significance level of {@link Verdict#CRITICAL}. */
    public static final double CRITICAL_LEVEL = 0.01;

    /** That of {@link Verdict#IMPORTANT}. */
    public static final double IMPORTANT_LEVEL = 0.10;

    /** With fewer failures or passes, the test misses even an input that sorts them well. */
    private static final int ENOUGH_TO_DISMISS = 10;

    public enum Verdict {
        CRITICAL,
        IMPORTANT,
        UNIMPORTANT,
        TOO_FEW_FAILURES_TO_TELL,
        TOO_FEW_PASSES_TO_TELL;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** @param distance the largest gap between the input's two empirical distribution functions */
    public record Effect(String input, double distance, Verdict verdict) {}

    /** @param samples one row for each sample, with one value for each input */
    public static SpearHornberger of(List<String> inputs, double[][] samples, boolean[] failed) {
        int failures =
                (int) IntStream.range(0, failed.length).filter(i -> failed[i]).count();
        int passes = failed.length - failures;
        List<Effect> effects = new ArrayList<>();
        for (int input = 0; input < inputs.size() && failures > 0 && passes > 0; input++) {
            double distance = distance(sorted(samples, input, failed, true), sorted(samples, input, failed, false));
            Verdict verdict = distance > threshold(CRITICAL_LEVEL, failures, passes)
                    ? Verdict.CRITICAL
                    : distance > threshold(IMPORTANT_LEVEL, failures, passes)
                            ? Verdict.IMPORTANT
                            : withoutEvidence(failures, passes);
            effects.add(new Effect(inputs.get(input), distance, verdict));
        }
        return new SpearHornberger(failures, passes, List.copyOf(effects));
    }

    private static Verdict withoutEvidence(int failures, int passes) {
        if (Math.min(failures, passes) >= ENOUGH_TO_DISMISS) {
            return Verdict.UNIMPORTANT;
        }
        return failures <= passes ? Verdict.TOO_FEW_FAILURES_TO_TELL : Verdict.TOO_FEW_PASSES_TO_TELL;
    }

    /** The distance that chance alone exceeds with probability {@code significance}, by Smirnov's limit. */
    public static double threshold(double significance, int failures, int passes) {
        return Math.sqrt(-Math.log(significance / 2) / 2 * (failures + passes) / ((double) failures * passes));
    }

    /** @param limit what the samples passed or failed, such as "effluent.TSS at most 0.6 mg/L" */
    public List<Element> report(String limit) {
        if (effects.isEmpty()) {
            return List.of(Element.paragraph("The Spear-Hornberger test has no result for %s: %s sample meets it."
                    .formatted(limit, failures == 0 ? "every" : "no")));
        }
        List<List<Object>> rows = effects.stream()
                .sorted(Comparator.comparingDouble(Effect::distance).reversed())
                .map(effect -> List.<Object>of(
                        effect.input(), effect.distance(), effect.verdict().word()))
                .toList();
        return List.of(
                new Table("Spear-Hornberger test of " + limit, List.of("input", "distance", "verdict"), rows),
                Element.paragraph(
                        ("The distance compares an input's values in the %s samples that fail and the %s "
                                        + "that pass. It is important above %s and critical above %s.%s")
                                .formatted(
                                        failures,
                                        passes,
                                        Formatting.number(threshold(IMPORTANT_LEVEL, failures, passes), 3),
                                        Formatting.number(threshold(CRITICAL_LEVEL, failures, passes), 3),
                                        threshold(IMPORTANT_LEVEL, failures, passes) < 1
                                                ? ""
                                                : " No distance exceeds 1, so these samples are too few for the verdicts to mean anything.")));
    }

    private static double[] sorted(double[][] samples, int input, boolean[] failed, boolean group) {
        return IntStream.range(0, samples.length)
                .filter(i -> failed[i] == group)
                .mapToDouble(i -> samples[i][input])
                .sorted()
                .toArray();
    }

    /** The library's two-sample statistic refuses a group of one, which a reliable design can well have. */
    private static double distance(double[] first, double[] second) {
        double largest = 0;
        int i = 0;
        int j = 0;
        while (i < first.length && j < second.length) {
            double value = Math.min(first[i], second[j]);
            while (i < first.length && first[i] <= value) {
                i++;
            }
            while (j < second.length && second[j] <= value) {
                j++;
            }
            largest = Math.max(largest, Math.abs((double) i / first.length - (double) j / second.length));
        }
        return largest;
    }
}
