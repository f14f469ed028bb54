package weir.internal.benchmarks.methods.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.controllers.tuning.Gains;
import weir.internal.controllers.tuning.StabilityMargins;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Figure;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Formatting;

/**
 * What a tuning opens with: the gains, what they gain against the present ones, their margins, and any doubts.
 *
 * @param doubts the warnings on the step test and the checks
 */
record TuningVerdict(
        String loop, TuningObjective objective, EvaluatedGains present, EvaluatedGains tuned, List<Warning> doubts) {

    Verdict verdict() {
        boolean feasible = objective.violation(tuned) == 0;
        boolean unchanged = tuned.candidate().equals(present.candidate());
        List<Finding> findings = new ArrayList<>();
        if (objective.travel(tuned) > objective.maxTravel()) {
            findings.add(new Finding(
                    Tone.BAD,
                    "The output travels " + travel(objective.travel(tuned)) + ", against a limit of "
                            + travel(objective.maxTravel()) + "."));
        }
        findings.add(margins());
        doubts.forEach(doubt -> findings.add(new Finding(Tone.DOUBTFUL, doubt.text())));
        if (!unchanged) {
            findings.add(comparison());
        }
        findings.sort(Comparator.comparing(Finding::tone));
        String headline = !feasible
                ? "No gains were found for loop " + loop + " that keep the limits; the nearest are " + gains() + "."
                : unchanged
                        ? "Keep the present gains of loop " + loop + ", " + gains()
                                + ": none that were tried are better."
                        : "Tune loop " + loop + " to " + gains() + ".";
        return new Verdict(
                !feasible ? Tone.BAD : doubts.isEmpty() ? Tone.GOOD : Tone.DOUBTFUL, headline, findings, figures());
    }

    private String gains() {
        Gains gains = tuned.candidate().gains();
        List<String> parts = new ArrayList<>(List.of("gain " + Formatting.number(gains.gain(), 4)));
        if (Double.isFinite(gains.integralTime())) {
            parts.add("integral time " + CandidateGains.duration(gains.integralTime()));
        }
        if (gains.derivativeTime() > 0) {
            parts.add("derivative time " + CandidateGains.duration(gains.derivativeTime()));
        }
        return String.join(", ", parts);
    }

    private Finding margins() {
        StabilityMargins margins = tuned.margins();
        if (!margins.stable()) {
            return new Finding(Tone.BAD, "With these gains the loop is unstable at the steady state.");
        }
        return new Finding(
                margins.peakSensitivity() > objective.maxSensitivity() ? Tone.BAD : Tone.GOOD,
                "The peak sensitivity is " + sensitivity(tuned)
                        + (Double.isFinite(margins.gainMargin())
                                ? "; the loop would turn unstable at " + Formatting.number(margins.gainMargin(), 3)
                                        + " times this gain."
                                : "."));
    }

    private String sensitivity(EvaluatedGains gains) {
        return Formatting.number(gains.margins().peakSensitivity(), 3) + ", against a limit of "
                + Formatting.number(objective.maxSensitivity());
    }

    private Finding comparison() {
        if (present.option().failed()) {
            return new Finding(
                    Tone.NEUTRAL,
                    "With the present gains the run fails: " + present.option().outcome());
        }
        String text = "Against the present gains, the " + (objective.error().endsWith(".ise") ? "squared" : "absolute")
                + " error " + change(objective.error(present), objective.error(tuned), unit(objective.error()))
                + ", and the output's travel "
                + change(objective.travel(present), objective.travel(tuned), unit(objective.travel())) + ".";
        if (!present.margins().stable()) {
            text += " The present gains are unstable at the steady state.";
        } else if (present.margins().peakSensitivity() > objective.maxSensitivity()) {
            text += " The present gains have a peak sensitivity of " + sensitivity(present) + ".";
        } else if (objective.travel(present) > objective.maxTravel()) {
            text += " The present gains break the limit on travel, " + travel(objective.maxTravel()) + ".";
        }
        return new Finding(objective.error(tuned) < objective.error(present) ? Tone.GOOD : Tone.NEUTRAL, text);
    }

    private String travel(double amount) {
        return Formatting.quantity(amount, 3, unit(objective.travel()));
    }

    private String unit(String metric) {
        return DisplayedMetrics.unit(metric, List.of(tuned.option(), present.option()));
    }

    private static String change(double from, double to, String unit) {
        String before = Formatting.number(from, 3);
        String after = Formatting.number(to, 3);
        return ((before.equals(after)
                                ? "stays at " + after
                                : (to < from ? "falls" : "rises") + " from " + before + " to " + after)
                        + " " + unit)
                .strip();
    }

    private List<Figure> figures() {
        StabilityMargins margins = tuned.margins();
        return Stream.of(
                        new Figure(
                                loop + ".peak_sensitivity",
                                "Ms: the most that a disturbance is amplified",
                                margins.peakSensitivity(),
                                ""),
                        new Figure(
                                loop + ".gain_margin",
                                "the factor on the gain that makes the loop unstable",
                                margins.gainMargin(),
                                ""),
                        new Figure(
                                loop + ".phase_margin",
                                "the further phase lag that makes it unstable",
                                margins.phaseMargin(),
                                "°"))
                .filter(figure -> margins.stable() && Double.isFinite(figure.value()))
                .toList();
    }
}
