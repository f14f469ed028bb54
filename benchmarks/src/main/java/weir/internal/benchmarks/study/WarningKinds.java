package weir.internal.benchmarks.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;

/** Tells which warnings of different runs say the same thing, though with figures of their own. */
final class WarningKinds {
    /** What {@link CombinedRuns} puts before a warning of only some trials. That of a condition is part of the kind. */
    private static final Pattern WHICH_TRIALS =
            Pattern.compile("(?<=^|: )(in \\d+ of \\d+ \\w+, as )?(in (sample|member|replicate) \\d+|on [^:]+): ");

    /** Not the digits of a name such as tank5. A duration's unit goes by its length, and so is part of the figure. */
    private static final Pattern FIGURE = Pattern.compile("-?(?<![\\w.])\\d[\\d.]*(e-?\\d+)?( (s|min|h|d)\\b)?");

    private static final Pattern WHICH_RUNS = Pattern.compile("(?:under [^:]+: |" + WHICH_TRIALS.pattern() + ")+");

    private WarningKinds() {}

    /** The runs of an option that a warning comes from, as in "under rain, in member 2"; empty for all of them. */
    static String where(Warning warning) {
        Matcher prefix = WHICH_RUNS.matcher(warning.text());
        return prefix.lookingAt()
                ? String.join(
                        ", ",
                        prefix.group().replaceAll(", as (in|on) [^:]+", "").split(": ", 0))
                : "";
    }

    /**
     * @param first those of this kind in the first run that has any
     * @param runs how many runs have one
     * @param varies whether their texts differ from run to run
     */
    record Kind(List<Warning> first, int firstRun, int runs, boolean varies) {
        private Kind and(Kind later) {
            return new Kind(first, firstRun, runs + 1, varies || !first.equals(later.first));
        }
    }

    /** In the order in which they first arise. */
    static List<Kind> in(List<EvaluatedOption> runs) {
        Map<Warning, String> known = new HashMap<>();
        Map<String, Kind> kinds = new LinkedHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            int run = i;
            runs.get(run).warnings().stream()
                    .collect(Collectors.groupingBy(
                            warning -> known.computeIfAbsent(warning, WarningKinds::of),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((kind, own) -> kinds.merge(kind, new Kind(own, run, 1, false), Kind::and));
        }
        return List.copyOf(kinds.values());
    }

    static String of(Warning warning) {
        String text = WHICH_TRIALS.matcher(warning.text()).replaceAll("");
        return warning.code() + " " + warning.subject() + " "
                + FIGURE.matcher(text).replaceAll("#");
    }
}
