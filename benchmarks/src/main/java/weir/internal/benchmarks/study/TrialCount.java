package weir.internal.benchmarks.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.KeptShare;
import weir.internal.core.statistics.Reliability;

/**
 * How many trials there are, and what they are made of.
 *
 * @param sources the number of members, samples and replicates that are crossed, each by its name in the singular. The
 *     first are the independent ones: samples add no further years of weather.
 */
public record TrialCount(Map<String, Integer> sources) {
    /** With samples that are not part of an option's runs, since each is an option. */
    public TrialCount withSamples(int samples) {
        Map<String, Integer> all = new LinkedHashMap<>();
        Optional.ofNullable(sources.get("member")).ifPresent(members -> all.put("member", members));
        all.put("sample", samples);
        all.putAll(sources);
        return new TrialCount(all);
    }

    public int size() {
        return sources.values().stream().reduce(1, (a, b) -> a * b);
    }

    private Map.Entry<String, Integer> independent() {
        return sources.entrySet().stream().findFirst().orElse(Map.entry("run", 1));
    }

    /** In the plural. */
    public String noun() {
        return sources.size() > 1 ? "trials" : independent().getKey() + "s";
    }

    /** Such as "8 members", or "32 trials (2 members × 16 samples)". */
    public String words() {
        String crossed = sources.entrySet().stream().map(TrialCount::words).collect(Collectors.joining(" × "));
        return sources.size() > 1 ? size() + " trials (" + crossed + ")" : crossed;
    }

    /** What an interval rests on, such as "2 members". */
    public String independentInWords() {
        return words(independent());
    }

    private static String words(Map.Entry<String, Integer> source) {
        return source.getValue() + " " + source.getKey() + (source.getValue() == 1 ? "" : "s");
    }

    /** @param kept for each trial, as {@link TrialTable#kept} gives it */
    public KeptShare tally(double[] kept) {
        return new KeptShare(
                Arrays.stream(kept).sum(), kept.length, independent().getValue());
    }

    /** From a share of the trials that is a whole number of them. */
    KeptShare tally(double percent) {
        return new KeptShare(
                Math.rint(percent * size() / 100), size(), independent().getValue());
    }

    /** Present if even trials without a failure would be too few to show this reliability. */
    public Optional<Warning> tooFew(Reliability asked) {
        int count = independent().getValue();
        if (count >= asked.trialsNeeded()) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Code.TOO_FEW_TRIALS,
                "study." + Reliability.KEY.name(),
                "Too few " + independent().getKey() + "s to show a reliability of " + Formatting.number(asked.share())
                        + ": "
                        + count + " without a failure would show only "
                        + Formatting.number(Reliability.shownBy(count), 2)
                        + ", with 95 % confidence. "
                        + (asked.share() < 1
                                ? "It takes " + Formatting.number(asked.trialsNeeded(), 12) + "."
                                : "No number shows 1.")));
    }
}
