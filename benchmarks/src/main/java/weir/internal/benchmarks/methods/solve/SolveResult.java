package weir.internal.benchmarks.methods.solve;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.RoundedSetting;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.benchmarks.study.StudyVerdict;
import weir.internal.controllers.roots.SearchGoal;
import weir.internal.controllers.roots.SearchResult;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/**
 * The outcome of a solve study, and its report.
 *
 * @param tried in order of their setting
 */
record SolveResult(
        StudyVariable variable,
        Metrics.Metric metric,
        SearchGoal goal,
        Kind kind,
        EvaluatedOption best,
        List<EvaluatedOption> tried) {
    /** A miss of more than this share of the metric's spread is a jump, and not the search's tolerance. */
    private static final double JUMP = 0.01;

    /** The share of the range by which rounding may move the answer. */
    private static final double ROUNDING = 0.005;

    /** Each is the result's {@code outcome}, in lower case. */
    enum Kind {
        CROSSING(Status.OK, ""),
        MET_THROUGHOUT(Status.OK, "The target is met over the whole range, so this is its lower bound."),
        MET_AT_BOUND(Status.OK, "This is an end of the range, and the target is not met just inside it."),
        NO_VALUE(Status.NOT_REACHABLE, "The warnings say why."),
        LOWER_BOUND(Status.NOT_REACHABLE, "The lower bound is in the way: lower it, if the plant allows."),
        UPPER_BOUND(Status.NOT_REACHABLE, "The upper bound is in the way: raise it, if the plant allows."),
        TURNING_POINT(
                Status.NOT_REACHABLE,
                "The metric turns back or levels off inside the range, so a wider one may not help; a narrower one looks closer.");

        private final Status status;
        private final String remark;

        Kind(Status status, String remark) {
            this.status = status;
            this.remark = remark;
        }

        /** @param root its setting is a share of the range */
        static Kind of(SearchResult root, boolean atBound) {
            if (root.reached()) {
                return atBound ? MET_AT_BOUND : CROSSING;
            }
            if (Double.isNaN(root.result())) {
                return NO_VALUE;
            }
            return root.setting() == 0 ? LOWER_BOUND : root.setting() == 1 ? UPPER_BOUND : TURNING_POINT;
        }
    }

    ScenarioResult result(Study study) {
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, tried)
                .best(best)
                .answer(this::verdict)
                .status(kind.status, kind.name().toLowerCase(Locale.ROOT))
                .fact("Solved for " + variable.path() + " in " + tried.size() + " runs")
                .section(Section.of("Answer", Element.paragraph(sentence()), chart())
                        .alsoInSummary());
        DoubleSummaryStatistics spread =
                Arrays.stream(values()).filter(Double::isFinite).summaryStatistics();
        if (kind == Kind.CROSSING
                && (beside().anyMatch(option -> Double.isNaN(option.value(metric.name())))
                        || Math.abs(reached() - goal.limit()) > JUMP * (spread.getMax() - spread.getMin()))) {
            resultBuilder.warn(new Warning(
                    Code.IRREGULAR_CROSSING,
                    metric.name(),
                    metric.name()
                            + " jumps past its target at the answer, or runs fail or give it no value beyond it."));
        }
        if (kind.status == Status.OK && best.status() != Status.OK) {
            resultBuilder.warn(
                    new Warning(Code.INFEASIBLE, "", "The plant is infeasible at the answer: " + best.outcome()));
        }
        long crossings = IntStream.range(1, tried.size())
                .filter(i -> goal.metBy(tried.get(i).value(metric.name()))
                        != goal.metBy(tried.get(i - 1).value(metric.name())))
                .count();
        if (crossings > 1) {
            resultBuilder.warn(new Warning(
                    Code.IRREGULAR_CROSSING,
                    metric.name(),
                    metric.name() + " crosses its target " + crossings + " times; the answer is the first."));
        }
        return resultBuilder.result();
    }

    private Verdict verdict(StudyVerdict words) {
        String target = words.meanings().named(metric.name())
                + (goal.upper() ? " at most " : " at least ")
                + Formatting.quantity(goal.limit(), metric.unit());
        EvaluatedOption shown = shown();
        String setting = StudyVerdict.name(shown);
        int position = tried.indexOf(best);
        boolean metBelow = position + 1 < tried.size()
                && !goal.metBy(tried.get(position + 1).value(metric.name()));
        String headline =
                switch (kind) {
                    case CROSSING ->
                        "The target is met " + (metBelow ? "up to " : "from ") + setting + ": " + target + ".";
                    case MET_THROUGHOUT ->
                        "The target is met over the whole range of " + variable.path() + ": " + target + ".";
                    case MET_AT_BOUND ->
                        "The target is met at an end of the range, " + setting + ", and not just inside it: " + target
                                + ".";
                    case NO_VALUE ->
                        "There is no answer: " + metric.name()
                                + " was not judged, or has no value, anywhere in the range.";
                    default ->
                        "No value of " + variable.path() + " in the range gives "
                                + words.meanings().named(metric.name()) + " its target of "
                                + Formatting.quantity(goal.limit(), metric.unit()) + ". The nearest is "
                                + StudyVerdict.value(best, metric.name()) + ", at " + setting + ".";
                };
        if (kind == Kind.NO_VALUE) {
            return Verdict.of(Verdict.Tone.BAD, headline);
        }
        if (kind.status != Status.OK) {
            return words.on(shown, Verdict.Tone.BAD, headline, List.of(metric.name()))
                    .with(List.of(new Verdict.Finding(Verdict.Tone.BAD, remark())));
        }
        return words.on(shown, Verdict.Tone.GOOD, headline, List.of(metric.name()));
    }

    /** The answer with few digits, rounded away from the crossing and no further than runs that met the target. */
    private EvaluatedOption shown() {
        int position = tried.indexOf(best);
        int low = position;
        int high = position;
        while (low > 0 && meets(low - 1)) {
            low--;
        }
        while (high + 1 < tried.size() && meets(high + 1)) {
            high++;
        }
        double range = variable.number(tried.get(tried.size() - 1)) - variable.number(tried.get(0));
        double from = Math.max(variable.number(tried.get(low)), variable.number(best) - ROUNDING * range);
        double to = Math.min(variable.number(tried.get(high)), variable.number(best) + ROUNDING * range);
        Settings exact = Objects.requireNonNull(best.settings().get(variable.path()));
        for (int digits = RoundedSetting.DIGITS;
                kind == Kind.CROSSING && digits <= RoundedSetting.MAX_DIGITS;
                digits++) {
            for (RoundingMode direction : List.of(RoundingMode.HALF_EVEN, RoundingMode.CEILING, RoundingMode.FLOOR)) {
                EvaluatedOption rounded =
                        best.withSettings(Map.of(variable.path(), RoundedSetting.of(exact, digits, direction)));
                if (variable.number(rounded) >= from && variable.number(rounded) <= to) {
                    return rounded;
                }
            }
        }
        return best;
    }

    private boolean meets(int position) {
        return goal.metBy(tried.get(position).value(metric.name()));
    }

    /** The runs on either side of the answer. */
    private Stream<EvaluatedOption> beside() {
        int position = tried.indexOf(best);
        return tried.subList(Math.max(0, position - 1), Math.min(tried.size(), position + 2)).stream();
    }

    /** A metric that never moves points to neither bound. */
    private String remark() {
        boolean flat =
                kind == Kind.LOWER_BOUND && Arrays.stream(values()).distinct().count() == 1;
        return flat
                ? "The metric is the same over the whole range; widen it, or solve for another setting."
                : kind.remark;
    }

    private double reached() {
        return best.value(metric.name());
    }

    private double[] values() {
        return tried.stream().mapToDouble(option -> option.value(metric.name())).toArray();
    }

    private String sentence() {
        if (kind == Kind.NO_VALUE) {
            return metric.name() + " was not judged, or has no value, anywhere in the range. " + remark();
        }
        String target = Formatting.quantity(goal.limit(), metric.unit());
        String gives = shown().label() + " gives " + metric.name() + " = " + Phrases.amount(reached(), metric.unit());
        return (kind.status == Status.OK
                        ? gives + " (" + (goal.upper() ? "at most " : "at least ") + target + "). " + remark()
                        : "The target of " + target + " is not reachable. At best, " + gives + ". " + remark())
                .strip();
    }

    private Chart chart() {
        double[] settings = tried.stream().mapToDouble(variable::number).toArray();
        return Chart.of(
                        metric.name(),
                        Chart.Axis.linear(variable.label()),
                        Chart.Axis.linear(metric.unit()),
                        Chart.Series.line("runs", settings, values()),
                        Chart.Series.points(
                                kind.status == Status.OK ? "answer" : "nearest",
                                new double[] {variable.number(best)},
                                new double[] {reached()}))
                .withLevel("target", goal.limit());
    }
}
