package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Meanings;
import weir.internal.benchmarks.run.Tally;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/**
 * How an option stands against its limits and its plant's rules, as far as its metrics tell. They may be means over
 * several runs, so a limit counts as broken if any run breaks it.
 *
 * @param broken each limit by the metric that measures its breaches, as are the others
 */
public record OptionLimits(EvaluatedOption option, List<String> broken, List<String> unjudged, List<String> kept) {
    private static final String SHARE = ".violation_percent";
    private static final String COUNT = ".violations";

    /** What a study works out from a limit's metrics is no further limit. */
    private static final Pattern DERIVED = Pattern.compile("(ensemble|deterministic)\\.");

    public static OptionLimits of(EvaluatedOption option) {
        Metrics metrics = option.metrics();
        Set<String> breaches = new LinkedHashSet<>();
        BrokenLimits.shares(metrics)
                .keySet()
                .forEach(limit -> breaches.add(
                        limit + (metrics.has(limit + Limit.INSTANT + SHARE) ? Limit.INSTANT : "") + SHARE));
        // A plant's own rules are counted, and have no share of the time.
        metrics.list().stream()
                .filter(metric -> metric.isHeadline()
                        && metric.name().endsWith(COUNT)
                        && !metrics.has(metric.name().replace(COUNT, SHARE)))
                .forEach(metric -> breaches.add(metric.name()));
        breaches.removeIf(name -> DERIVED.matcher(name).lookingAt());
        Function<DoublePredicate, List<String>> those = test ->
                breaches.stream().filter(name -> test.test(option.value(name))).toList();
        return new OptionLimits(
                option, those.apply(value -> value > 0), those.apply(Double::isNaN), those.apply(value -> value == 0));
    }

    /** How many of the feasible options keep every limit; empty if there is no limit. */
    public static Optional<Finding> among(List<EvaluatedOption> options) {
        List<OptionLimits> all = options.stream()
                .filter(option -> option.status() == Status.OK)
                .map(OptionLimits::of)
                .filter(OptionLimits::areSet)
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<String> broken =
                all.stream().flatMap(one -> one.broken.stream()).distinct().toList();
        List<String> unjudged =
                all.stream().flatMap(one -> one.unjudged.stream()).distinct().toList();
        long breaking = all.stream().filter(one -> !one.broken.isEmpty()).count();
        String text = breaking > 0
                ? (breaking == all.size() ? "Each" : breaking + "") + " of these " + all.size()
                        + (breaking == 1 || breaking == all.size() ? " breaks" : " break") + " a limit (on "
                        + subjects(broken) + ")."
                : "None of these " + all.size() + " breaks a limit.";
        Tone tone = breaking == all.size()
                ? Tone.BAD
                : !unjudged.isEmpty() ? Tone.DOUBTFUL : breaking > 0 ? Tone.NEUTRAL : Tone.GOOD;
        return Optional.of(new Finding(
                tone, text + (unjudged.isEmpty() ? "" : " Not all could be judged on " + subjects(unjudged) + ".")));
    }

    public List<String> all() {
        return Stream.of(broken, unjudged, kept).flatMap(List::stream).toList();
    }

    public boolean areSet() {
        return !all().isEmpty();
    }

    public Tone tone() {
        return !broken.isEmpty() ? Tone.BAD : !unjudged.isEmpty() ? Tone.DOUBTFUL : areSet() ? Tone.GOOD : Tone.NEUTRAL;
    }

    /** What follows the option's name, such as "keeps its 5 limits". */
    public String words() {
        List<String> parts = new ArrayList<>();
        if (!broken.isEmpty()) {
            parts.add("breaks the " + (broken.size() == 1 ? "limit" : "limits") + " on " + subjects(broken));
        }
        if (!unjudged.isEmpty()) {
            parts.add("could not be judged on " + subjects(unjudged));
        }
        return parts.isEmpty()
                ? "keeps its " + (kept.size() == 1 ? "limit on " + subjects(kept) : kept.size() + " limits")
                : String.join(", and ", parts);
    }

    Verdict verdict(Meanings meanings) {
        List<Finding> findings = new ArrayList<>();
        broken.forEach(name -> findings.add(new Finding(
                Tone.BAD,
                name.endsWith(SHARE)
                        ? meanings.named(subject(name)) + " is beyond its limit for "
                                + Formatting.quantity(option.value(name), 3, "%")
                                + " of the time, over all the option's runs."
                        : meanings.named(name) + " is " + StudyVerdict.value(option, name)
                                + ", as a mean over the option's runs.")));
        unjudged.forEach(name -> findings.add(new Finding(
                Tone.DOUBTFUL, meanings.named(name.endsWith(SHARE) ? subject(name) : name) + " could not be judged.")));
        String headline = areSet() ? Tally.of(broken.size(), unjudged.size(), kept.size()) : "";
        return new Verdict(tone(), headline, findings, List.of());
    }

    private static String subjects(List<String> metrics) {
        return Phrases.list(metrics.stream().map(OptionLimits::subject).toList());
    }

    private static String subject(String metric) {
        String limit = metric.substring(0, metric.lastIndexOf('.'));
        return limit.endsWith(Limit.INSTANT) ? subject(limit) : limit;
    }
}
