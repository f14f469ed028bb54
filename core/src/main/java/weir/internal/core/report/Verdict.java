package weir.internal.core.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The answer of a run or a study in plain words. Its report and its terminal summary open with it.
 *
 * @param headline one sentence, such as "2 of 5 limits are broken."
 * @param findings a sentence for each thing that the headline rests on, the gravest first
 * @param figures the few numbers that matter
 */
public record Verdict(Tone tone, String headline, List<Finding> findings, List<Figure> figures) {
    public Verdict {
        findings = List.copyOf(findings);
        figures = List.copyOf(figures);
    }

    public static Verdict of(Tone tone, String headline) {
        return new Verdict(tone, headline, List.of(), List.of());
    }

    /** With further findings, each in its place by gravity. One that is bad or doubtful makes the whole so. */
    public Verdict with(List<Finding> more) {
        List<Finding> all = Stream.concat(findings.stream(), more.stream())
                .distinct()
                .sorted(Comparator.comparing(Finding::tone))
                .toList();
        Tone gravest = Stream.concat(
                        Stream.of(tone), more.stream().map(Finding::tone).filter(one -> one != Tone.NEUTRAL))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new Verdict(gravest, headline, all, figures);
    }

    /** With a further sentence in its headline. */
    public Verdict and(String sentence) {
        return new Verdict(tone, headline + " " + sentence, findings, figures);
    }

    /** From the gravest to the best. */
    public enum Tone {
        /** A limit is broken, or the question has no answer. */
        BAD,
        /** Something could not be judged, or the answer comes with a doubt. */
        DOUBTFUL,
        /** There was nothing to judge. */
        NEUTRAL,
        GOOD
    }

    public record Finding(Tone tone, String text) {}

    /** @param name a metric or a setting's path */
    public record Figure(String name, String meaning, double value, String unit) {}
}
