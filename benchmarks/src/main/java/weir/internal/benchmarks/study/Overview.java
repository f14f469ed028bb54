package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** Words what a list of options showed, where no objective chooses between them. */
public final class Overview {
    private static final int MAX_METRICS = 4;

    /** Up to this many options are each said to keep or break their limits; more are counted. */
    private static final int MAX_NAMED = 4;

    private Overview() {}

    /** @param shown the metrics of the study's tables */
    public static Verdict of(StudyVerdict words, Settings study, List<String> shown) {
        List<EvaluatedOption> finished =
                words.options().stream().filter(option -> !option.failed()).toList();
        if (finished.size() == 1) {
            return words.on(
                    finished.get(0),
                    Tone.NEUTRAL,
                    "The only option that ran is " + StudyVerdict.name(finished.get(0)) + ".",
                    words.askedMetrics(""));
        }
        List<String> metrics = Stream.of(words.askedMetrics(""), words.keyMetrics(), shown)
                .flatMap(List::stream)
                .distinct()
                .filter(metric -> !DisplayedMetrics.areEqual(metric, finished))
                .limit(MAX_METRICS)
                .toList();
        List<Finding> findings = new ArrayList<>(limits(finished));
        long infeasible =
                finished.stream().filter(option -> option.status() != Status.OK).count();
        if (infeasible > 0) {
            findings.add(new Finding(
                    Tone.NEUTRAL,
                    infeasible + " of the " + words.count(finished.size()) + (infeasible == 1 ? " is" : " are")
                            + " infeasible."));
        }
        if (metrics.isEmpty()) {
            return Verdict.of(
                            Tone.DOUBTFUL,
                            "The " + words.count(finished.size()) + " do not differ in any of the main figures.")
                    .with(findings);
        }
        List<String> ranges = new ArrayList<>(metrics.stream()
                .map(metric -> spread(words, study, metric, finished))
                .toList());
        String leaders = leaders(words, study, metrics, finished);
        String headline =
                leaders.isEmpty() ? ranges.remove(0) : "Of " + words.count(finished.size()) + ", " + leaders + ".";
        ranges.forEach(range -> findings.add(new Finding(Tone.NEUTRAL, range)));
        return Verdict.of(Tone.NEUTRAL, headline + " No objective is set, so none is chosen.")
                .with(findings);
    }

    /** Which option does best in each of the first two metrics; empty unless one does in each. */
    private static String leaders(
            StudyVerdict words, Settings study, List<String> metrics, List<EvaluatedOption> finished) {
        Map<String, List<String>> merits = new LinkedHashMap<>();
        for (String metric : metrics.subList(0, Math.min(2, metrics.size()))) {
            Better better = Better.of(metric, study);
            List<EvaluatedOption> best = better.leaders(finished, metric);
            if (best.size() != 1) {
                return "";
            }
            merits.computeIfAbsent(StudyVerdict.name(best.get(0)), name -> new ArrayList<>())
                    .add((better == Better.LOWER ? "the lowest " : "the highest ")
                            + words.meanings().named(metric));
        }
        return merits.entrySet().stream()
                .map(one -> one.getKey() + " has " + Phrases.list(one.getValue()))
                .collect(Collectors.joining(", and "));
    }

    private static String spread(StudyVerdict words, Settings study, String metric, List<EvaluatedOption> finished) {
        List<EvaluatedOption> rising = finished.stream()
                .filter(option -> !Double.isNaN(option.value(metric)))
                .sorted(Comparator.comparingDouble(option -> option.value(metric)))
                .toList();
        Better better = Better.of(metric, study);
        return words.meanings().named(metric) + " ranges from " + end(metric, rising.get(0), rising) + " to "
                + end(metric, rising.get(rising.size() - 1), rising)
                + (better == Better.UNKNOWN ? "." : "; " + Formatting.of(better) + " is better.");
    }

    private static String end(String metric, EvaluatedOption end, List<EvaluatedOption> all) {
        long equal = all.stream()
                .filter(option -> option.value(metric) == end.value(metric))
                .count();
        return StudyVerdict.value(end, metric) + " (" + (equal > 1 ? equal + " of them" : StudyVerdict.name(end)) + ")";
    }

    private static List<Finding> limits(List<EvaluatedOption> finished) {
        if (finished.size() > MAX_NAMED) {
            return OptionLimits.among(finished);
        }
        return finished.stream()
                .filter(option -> option.status() == Status.OK)
                .flatMap(option -> OptionLimits.of(option).named(StudyVerdict.name(option)).stream())
                .toList();
    }
}
