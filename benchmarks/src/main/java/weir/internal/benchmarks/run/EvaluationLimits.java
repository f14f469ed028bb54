package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.records.Dates;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.OpenPeriods;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** The limits of a scenario: how often they were broken, and when. */
public final class EvaluationLimits {
    public static final Key KEY = Limit.KEY;

    /** In all the rolling windows of a saved state, which must stay small enough to be read. */
    private static final int MAX_SPANS = 20_000;

    private EvaluationLimits() {}

    static void check(Settings evaluation, List<Signal> signals, Influent influent) {
        evaluation.entries(KEY.name()).forEach((name, setting) -> {
            Signal signal = signals.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> setting.error("there is no signal '" + name + "'; "
                            + Formatting.suggest(
                                    name, signals.stream().map(Signal::name).toList())));
            Set<String> kinds = new HashSet<>();
            for (Limit limit : Limit.of(setting, signal.unit())) {
                Settings over = limit.over();
                if (!kinds.add(LimitNames.kind(limit))) {
                    throw setting.error("two of its limits are over the same period; put max and min in one");
                }
                if (over != null
                        && influent.about().start() == null
                        && over.toString().matches("month|quarter|year")) {
                    throw over.error("the influent has no dates; use day, week or a rolling mean such as 30 d");
                }
            }
        });
    }

    private static Map<Signal, List<LimitCheck>> judge(Settings evaluation, Run run) {
        Map<Signal, List<LimitCheck>> checks = new LinkedHashMap<>();
        evaluation.entries(KEY.name()).forEach((name, setting) -> {
            if (run.trace().has(name + Limit.CHANCE)) {
                return;
            }
            Signal signal = run.trace().signal(name);
            checks.put(
                    signal,
                    Limit.of(setting, signal.unit()).stream()
                            .map(limit -> new LimitCheck(run, signal, limit))
                            .toList());
        });
        return checks;
    }

    /**
     * A signal's own metrics count a breach of any of its limits. A limit on means has metrics of its own too, and so
     * has one on every sample if it stands beside such a limit.
     */
    static void score(Settings evaluation, Run run, Scorecard card) {
        judge(evaluation, run).forEach((signal, checks) -> {
            Exceedance.of(run, checks).score(signal.name(), card);
            for (LimitCheck each : checks) {
                String name = each.name();
                if (each.limit.over() != null) {
                    Statistics.Spread means = Statistics.range(each.judged);
                    String kind = LimitNames.kind(each.limit).replace('_', ' ') + " mean";
                    Exceedance.of(run, List.of(each)).score(name, card);
                    card.put(name + ".max", signal.unit(), "the highest " + kind, means.max());
                    card.put(name + ".min", signal.unit(), "the lowest " + kind, means.min());
                } else if (checks.size() > 1) {
                    Exceedance.of(run, List.of(each)).score(name + Limit.INSTANT, card);
                }
                if (each.covered().isEmpty()) {
                    card.warn(
                            new Warning(Code.LIMIT_NOT_JUDGED, name, name + " was not judged: " + each.whyNotJudged()));
                }
            }
        });
    }

    /** Warns of each period that began before a saved state, if that holds nothing of it. */
    static void checkCarried(Settings evaluation, Run run, Scorecard card) {
        checks(evaluation, run)
                .filter(LimitCheck::lacksEarlierPart)
                .forEach(
                        check -> card.warn(
                                new Warning(
                                        Code.STATE_MISMATCH,
                                        check.name(),
                                        "Nothing of the open "
                                                + Objects.requireNonNull(check.limit.over())
                                                        .text() + " is carried over for " + check.name()
                                                + ", so it is judged on this run's part alone. A state carries it if it was saved with the same limit, at the instant where scoring now begins.")));
    }

    /** What a run that goes on from the end of this one needs, to judge its means as one unbroken run would. */
    static OpenPeriods leftOpen(Settings evaluation, Run run) {
        long end = Time.millis(run.end().get("time"));
        List<LimitCheck> onMeans = checks(evaluation, run)
                .filter(check -> check.limit.over() != null)
                .toList();
        Map<String, List<OpenPeriods.Span>> open = new LinkedHashMap<>();
        onMeans.forEach(check -> open.put(
                check.name(), new LimitMeans(run, check.signal, check.limit, end).open(MAX_SPANS / onMeans.size())));
        return new OpenPeriods(run.earlier().elapsed() + end, open);
    }

    private static Stream<LimitCheck> checks(Settings evaluation, Run run) {
        return judge(evaluation, run).values().stream().flatMap(List::stream);
    }

    /** Every violation, as result.json lists it. */
    static List<Map<String, Object>> violations(Settings evaluation, Run run) {
        List<Map<String, Object>> all = new ArrayList<>();
        checks(evaluation, run).forEach(each -> {
            for (LimitCheck.Violation violation : each.violations()) {
                Map<String, Object> entry = new LinkedHashMap<>();
                entry.put("limit", each.name());
                entry.put("time", Time.days(violation.start()));
                run.influent().dateAt(violation.start()).ifPresent(date -> entry.put("timestamp", Dates.iso(date)));
                entry.put("days", Time.days(violation.length()));
                entry.put("peak", violation.peak());
                all.add(entry);
            }
        });
        return all;
    }

    /** A sentence for each limit: broken, not judged, or kept. */
    static List<Verdict.Finding> findings(Settings evaluation, Run run) {
        return checks(evaluation, run)
                .map(check -> new LimitFinding(run, check).finding())
                .toList();
    }

    static List<Section> report(Settings evaluation, Run run, Metrics metrics) {
        return LimitsReport.sections(judge(evaluation, run), run, metrics);
    }
}
