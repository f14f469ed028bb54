package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Meanings;
import weir.internal.benchmarks.run.Tally;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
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
        return of(option, option.metrics());
    }

    /** @param whole the metrics of the option as written, of which a condition keeps only some */
    private static OptionLimits of(EvaluatedOption option, Metrics whole) {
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
        Predicate<String> broken = name -> BrokenLimits.isBreach(
                option.value(name), name.endsWith(SHARE) && BrokenLimits.isChance(whole, subject(name)));
        Predicate<String> unjudged = name -> Double.isNaN(option.value(name));
        Function<Predicate<String>, List<String>> those =
                test -> breaches.stream().filter(test).toList();
        return new OptionLimits(
                option,
                those.apply(broken),
                those.apply(unjudged),
                those.apply(broken.or(unjudged).negate()));
    }

    /** For each condition under which it does worse: the limits that it breaks only there, or is not judged on only there. */
    Map<String, OptionLimits> worseUnderConditions() {
        Map<String, OptionLimits> worse = new LinkedHashMap<>();
        Conditions.split(option.metrics()).forEach((condition, metrics) -> {
            OptionLimits there = of(option.withMetrics(metrics), option.metrics());
            List<String> onlyBroken =
                    there.broken.stream().filter(name -> !broken.contains(name)).toList();
            List<String> onlyUnjudged = there.unjudged.stream()
                    .filter(name -> !broken.contains(name) && !unjudged.contains(name))
                    .toList();
            if (!onlyBroken.isEmpty() || !onlyUnjudged.isEmpty()) {
                worse.put(condition, new OptionLimits(there.option, onlyBroken, onlyUnjudged, List.of()));
            }
        });
        return worse;
    }

    /** Adds how it does worse under the conditions to a verdict that has said how it stands without them. */
    Verdict withConditions(Verdict verdict, Meanings meanings) {
        Map<String, OptionLimits> worse = worseUnderConditions();
        List<Finding> findings = new ArrayList<>();
        worse.forEach((condition, there) -> there.findings(meanings, option.metrics(), "")
                .forEach(finding ->
                        findings.add(new Finding(finding.tone(), "Under " + condition + ", " + finding.text()))));
        Map<String, OptionLimits> breaking = new LinkedHashMap<>(worse);
        breaking.values().removeIf(there -> there.broken.isEmpty());
        List<List<String>> limits =
                breaking.values().stream().map(OptionLimits::broken).distinct().toList();
        if (limits.isEmpty()) {
            return verdict.with(findings);
        }
        String what = limits.size() == 1
                ? new OptionLimits(option, limits.get(0), List.of(), List.of()).words()
                : "breaks limits that it keeps otherwise";
        return verdict.and("Under " + Phrases.list(List.copyOf(breaking.keySet())) + ", it "
                        + (broken.isEmpty() ? "" : "also ") + what + ".")
                .with(findings);
    }

    /** How an option stands, after its name: without the conditions, and then wherever it does worse. */
    List<Finding> named(String name) {
        List<Finding> findings = new ArrayList<>();
        Map<String, OptionLimits> worse = worseUnderConditions();
        if (areSet()) {
            findings.add(
                    new Finding(tone(), name + " " + words() + (worse.isEmpty() ? "." : " without the conditions.")));
        }
        worse.forEach((condition, there) -> findings.add(new Finding(
                there.tone(),
                "Under " + condition + ", " + name + (broken.isEmpty() ? " " : " also ") + there.words() + ".")));
        return findings;
    }

    /** How many of the feasible options keep every limit, and how many do worse under each condition. */
    public static List<Finding> among(List<EvaluatedOption> options) {
        List<EvaluatedOption> feasible =
                options.stream().filter(option -> option.status() == Status.OK).toList();
        Map<String, List<OptionLimits>> worse = new LinkedHashMap<>();
        feasible.forEach(
                option -> of(option).worseUnderConditions().forEach((condition, there) -> worse.computeIfAbsent(
                                condition, name -> new ArrayList<>())
                        .add(there)));
        List<Finding> findings =
                new ArrayList<>(withoutConditions(feasible).stream().toList());
        worse.forEach((condition, some) -> {
            List<String> broken =
                    some.stream().flatMap(one -> one.broken.stream()).distinct().toList();
            List<String> unjudged = some.stream()
                    .flatMap(one -> one.unjudged.stream())
                    .distinct()
                    .toList();
            long breaking = some.stream().filter(one -> !one.broken.isEmpty()).count();
            if (breaking > 0) {
                findings.add(new Finding(
                        breaking == feasible.size() ? Tone.BAD : Tone.DOUBTFUL,
                        "Under " + condition + ", " + breaking + " of these " + feasible.size()
                                + (breaking == 1 ? " breaks a limit that it keeps" : " break a limit that they keep")
                                + " otherwise (on " + subjects(broken) + ")."));
            }
            if (!unjudged.isEmpty()) {
                findings.add(new Finding(
                        Tone.DOUBTFUL,
                        "Under " + condition + ", not all could be judged on " + subjects(unjudged) + "."));
            }
        });
        return findings;
    }

    /** Empty if there is no limit. */
    private static Optional<Finding> withoutConditions(List<EvaluatedOption> options) {
        List<OptionLimits> all = options.stream()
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
        String headline = areSet() ? Tally.of(broken.size(), unjudged.size(), kept.size()) : "";
        return new Verdict(
                tone(),
                headline,
                findings(meanings, option.metrics(), ", as a mean over the option's runs"),
                List.of());
    }

    /** @param qualifier follows each figure */
    private List<Finding> findings(Meanings meanings, Metrics whole, String qualifier) {
        List<Finding> findings = new ArrayList<>();
        broken.forEach(name -> findings.add(new Finding(
                Tone.BAD,
                name.endsWith(SHARE)
                        ? meanings.named(subject(name)) + " is beyond its limit "
                                + BrokenLimits.extent(option.value(name), BrokenLimits.isChance(whole, subject(name)))
                                + qualifier + "."
                        : meanings.named(name) + " is " + StudyVerdict.value(option, name) + qualifier + ".")));
        unjudged.forEach(name -> findings.add(new Finding(
                Tone.DOUBTFUL, meanings.named(name.endsWith(SHARE) ? subject(name) : name) + " could not be judged.")));
        return findings;
    }

    private static String subjects(List<String> metrics) {
        return Phrases.list(metrics.stream().map(OptionLimits::subject).toList());
    }

    private static String subject(String metric) {
        String limit = metric.substring(0, metric.lastIndexOf('.'));
        return limit.endsWith(Limit.INSTANT) ? subject(limit) : limit;
    }
}
