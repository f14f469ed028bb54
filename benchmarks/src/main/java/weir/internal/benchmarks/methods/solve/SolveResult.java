package weir.internal.benchmarks.methods.solve;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.controllers.roots.SearchGoal;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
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

    /** Each is the result's {@code outcome}, in lower case. */
    enum Kind {
        CROSSING(Status.OK, ""),
        MET_THROUGHOUT(Status.OK, "The limit is met over the whole range, so this is its lower bound."),
        LOWER_BOUND(Status.NOT_REACHABLE, "The lower bound is in the way: lower it, if the plant allows."),
        UPPER_BOUND(Status.NOT_REACHABLE, "The upper bound is in the way: raise it, if the plant allows."),
        TURNING_POINT(
                Status.NOT_REACHABLE,
                "The metric turns back inside the range, so a wider one may not help; a narrower one looks closer.");

        private final Status status;
        private final String remark;

        Kind(Status status, String remark) {
            this.status = status;
            this.remark = remark;
        }

        /** @param share of the range, where the metric came nearest */
        static Kind missedAt(double share) {
            return share == 0 ? LOWER_BOUND : share == 1 ? UPPER_BOUND : TURNING_POINT;
        }
    }

    ScenarioResult result(Study study) {
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, tried)
                .best(best)
                .status(kind.status, kind.name().toLowerCase(Locale.ROOT))
                .fact("Solved for " + variable.path() + " in " + tried.size() + " runs")
                .section(Section.of("Answer", Element.paragraph(sentence()), chart())
                        .alsoInSummary());
        DoubleSummaryStatistics spread =
                Arrays.stream(values()).filter(Double::isFinite).summaryStatistics();
        if (kind == Kind.CROSSING && Math.abs(reached() - goal.limit()) > JUMP * (spread.getMax() - spread.getMin())) {
            resultBuilder.warn(new Warning(
                    Code.IRREGULAR_CROSSING,
                    metric.name(),
                    metric.name() + " jumps past its target at the answer, or runs fail beyond it."));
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

    private double reached() {
        return best.value(metric.name());
    }

    private double[] values() {
        return tried.stream().mapToDouble(option -> option.value(metric.name())).toArray();
    }

    private String sentence() {
        String target = Formatting.quantity(goal.limit(), metric.unit());
        String gives = best.label() + " gives " + metric.name() + " = " + Formatting.quantity(reached(), metric.unit());
        return (kind.status == Status.OK
                        ? gives + " (" + (goal.upper() ? "at most " : "at least ") + target + "). " + kind.remark
                        : "The target of " + target + " is not reachable. At best, " + gives + ". " + kind.remark)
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
