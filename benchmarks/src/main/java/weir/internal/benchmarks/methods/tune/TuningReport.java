package weir.internal.benchmarks.methods.tune;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.DisplayedMetrics;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.controllers.tuning.Gains;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.controllers.tuning.StabilityMargins;
import weir.internal.core.report.Element;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.format.SettingsWriter;
import weir.internal.simulator.results.Status;

/**
 * The tables, warnings and settings to paste that compare the old gains with the tuned ones.
 *
 * @param known the gains as written, then those of the rules
 */
record TuningReport(
        Study study,
        Settings loop,
        StepTest test,
        GainEvaluator evaluator,
        TuningObjective objective,
        List<EvaluatedGains> known,
        EvaluatedGains best) {
    private static final double POOR_FIT = 0.1;

    void addTo(StudyResultBuilder resultBuilder, TuningValidation validation) {
        List<Warning> doubts = warnings();
        Table checked = check(validation, doubts);
        String period = "";
        String title = "";
        if (evaluator.runsTwice()) {
            period = " over all that is scored; the error is that of the first half";
            title = "The error on the first half of what is scored, and the travel over all of it";
        } else if (validation.holdsOut()) {
            period = ", on the first half of what is scored";
            title = "On the first half of what is scored";
        }
        resultBuilder
                .verdict(new TuningVerdict(name(), objective, known.get(0), best, doubts).verdict())
                .showing("With the tuned gains", () -> study.scenario()
                        .with(best.candidate().byPath(name())))
                .fact("Tuned: " + name() + ", for the least " + objective.error() + " with Ms at most "
                        + Formatting.number(objective.maxSensitivity()) + " and travel at most "
                        + Formatting.quantity(objective.maxTravel(), 3, unit(objective.travel()))
                        + period);
        if (objective.violation(best) > 0) {
            resultBuilder
                    .status(Status.INFEASIBLE, "no gains were found within the limits")
                    .warn(
                            new Warning(
                                    Code.INFEASIBLE,
                                    name(),
                                    "No gains were found within the limits on peak sensitivity and travel; these come nearest."));
        }
        doubts.forEach(resultBuilder::warn);
        Table gains = gains(title);
        TuningCharts charts = new TuningCharts(study, loop, known.get(0), best);
        resultBuilder
                .section(Section.of(
                                "Step test",
                                Element.paragraph(modelInWords()),
                                charts.step(test, unit(objective.travel()), unit(name() + ".max_error")))
                        .alsoInSummary())
                .section(Section.of("Gains", gains, charts.sensitivity(evaluator.nyquist(), objective))
                        .alsoInSummary())
                .section(
                        Section.of("Check on what it was not tuned on", checked).alsoInSummary())
                .section(Section.of("To paste", Element.snippet(block())).alsoInSummary())
                .sections(() -> List.of(Section.of("Present and tuned gains", charts.runs())))
                .extra(
                        "tuning",
                        new TreeMap<>(Map.of(
                                "model", model(),
                                "gains",
                                        Stream.concat(known.stream(), Stream.of(best))
                                                .map(this::plain)
                                                .toList(),
                                "checks",
                                        checked.rows().stream()
                                                .map(TuningReport::plainCheck)
                                                .toList())));
    }

    private String name() {
        return loop.text("name");
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (test.atLimit()) {
            warnings.add(new Warning(
                    Code.ACTUATOR_SATURATED,
                    name() + ".output",
                    name() + ".output is at a limit in the steady state, so the loop cannot hold its setpoint there."));
        }
        if (test.response().misfit(test.fit()) > POOR_FIT) {
            warnings.add(new Warning(
                    Code.POOR_FIT,
                    name(),
                    "A first-order model fits the step response poorly, so the rules' gains mean little."));
        }
        if (test.minTimeScale() > test.model().deadTime()) {
            warnings.add(new Warning(
                    Code.NOT_IDENTIFIABLE,
                    name(),
                    "The loop has next to no dead time, so nothing but the search's range holds its gain back."
                            + " Give it a sensor and an actuator like the real ones."));
        } else if (!delays()) {
            warnings.add(new Warning(
                    Code.NOT_IDENTIFIABLE,
                    name(),
                    "The loop has no dead time but that of its sampling, so the real one may bear far less gain."
                            + " Give it a sensor and an actuator like the real ones."));
        }
        return warnings;
    }

    /** A shorter dead time is within the spacing of the readings. */
    private boolean delays() {
        return test.fit().deadTime() > test.response().length() / 1e4;
    }

    private String modelInWords() {
        ProcessModel fit = test.fit();
        String shape = fit.integrates()
                ? "Integrating: slope " + Formatting.number(fit.slope(), 3) + " a day"
                : "First order: gain " + Formatting.number(fit.gain(), 3) + ", time constant "
                        + CandidateGains.duration(fit.timeConstant());

        return shape + (delays() ? ", dead time " + CandidateGains.duration(fit.deadTime()) : ", no dead time")
                + (test.holdDays() > 0 ? "; sampling adds a delay of " + CandidateGains.duration(test.holdDays()) : "")
                + ". Measured at the steady state, with " + name() + ".output at "
                + Formatting.quantity(test.output(), 4, unit(objective.travel()))
                + "; the fit is off by "
                + Formatting.number(100 * test.response().misfit(fit), 2) + " % (rms).";
    }

    private Map<String, Double> model() {
        ProcessModel fit = test.fit();
        return new TreeMap<>(Map.of(
                "gain", fit.gain(),
                "slope_per_day", fit.slope(),
                "time_constant_days", fit.timeConstant(),
                "dead_time_days", fit.deadTime(),
                "sampling_delay_days", test.holdDays()));
    }

    private String label(EvaluatedGains tuning, int position) {
        return position == 0
                ? "present"
                : position < known.size() ? tuning.candidate().label() : "tuned";
    }

    private Table gains(String title) {
        List<List<Object>> rows = new ArrayList<>();
        for (EvaluatedGains tuning :
                Stream.concat(known.stream(), Stream.of(best)).toList()) {
            Gains gains = tuning.candidate().gains();
            StabilityMargins margins = tuning.margins();
            rows.add(List.of(
                    label(tuning, rows.size()),
                    gains.gain(),
                    Double.isFinite(gains.integralTime()) ? CandidateGains.duration(gains.integralTime()) : "none",
                    gains.derivativeTime() > 0 ? CandidateGains.duration(gains.derivativeTime()) : "none",
                    margins.stable() ? margins.peakSensitivity() : "unstable",
                    margins.stable() ? Double.isFinite(margins.gainMargin()) ? margins.gainMargin() : "no limit" : "",
                    margins.stable() ? margins.phaseMargin() : "",
                    objective.error(tuning),
                    objective.travel(tuning)));
        }
        return new Table(
                title,
                List.of(
                        "",
                        "gain",
                        "Ti",
                        "Td",
                        "Ms",
                        "gain margin",
                        "phase margin, °",
                        headed(objective.error(), objective.error()),
                        headed(objective.travel(), objective.travel())),
                rows);
    }

    private Map<String, Object> plain(EvaluatedGains tuning) {
        Gains gains = tuning.candidate().gains();
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("from", tuning.candidate().label().split(" ", -1)[0]);
        plain.put("gain", gains.gain());
        plain.put("integral_time_days", gains.integralTime());
        plain.put("derivative_time_days", gains.derivativeTime());
        plain.put("ki_per_day", gains.ki());
        plain.put("kd_days", gains.kd());
        plain.put("peak_sensitivity", tuning.margins().peakSensitivity());
        plain.put("gain_margin", tuning.margins().gainMargin());
        plain.put("phase_margin", tuning.margins().phaseMargin());
        plain.put("error", objective.error(tuning));
        plain.put("travel", objective.travel(tuning));
        return plain;
    }

    private Table check(TuningValidation validation, List<Warning> doubts) {
        List<Map<String, Settings>> runs = new ArrayList<>();
        for (Map<String, Settings> changes : validation.cases().values()) {
            Map<String, Settings> after = new LinkedHashMap<>(changes);
            after.putAll(best.candidate().byPath(name()));
            runs.addAll(List.of(changes, after));
        }
        Iterator<EvaluatedOption> results = study.evaluate(runs).iterator();
        List<List<Object>> rows = new ArrayList<>();
        for (String name : validation.cases().keySet()) {
            EvaluatedOption before = results.next();
            EvaluatedOption after = results.next();
            rows.add(List.of(
                    name,
                    before.value(objective.error()),
                    after.value(objective.error()),
                    before.value(objective.travel()),
                    after.value(objective.travel())));
            if (after.failed()) {
                doubts.add(new Warning(
                        Code.VALIDATION_FAILED,
                        name(),
                        "The check '" + name + "' failed with the new gains: " + after.outcome()));
            } else if (after.value(objective.error()) > before.value(objective.error())) {
                doubts.add(new Warning(
                        Code.VALIDATION_FAILED,
                        objective.error(),
                        "In the check '" + name + "', the new gains give a larger " + objective.error()
                                + " than the old."));
            }
        }
        return new Table(
                "",
                List.of(
                        "check",
                        headed(objective.error() + ", present", objective.error()),
                        headed(objective.error() + ", tuned", objective.error()),
                        headed("travel, present", objective.travel()),
                        headed("travel, tuned", objective.travel())),
                rows);
    }

    private static Map<String, Object> plainCheck(List<Object> row) {
        Map<String, Object> plain = new LinkedHashMap<>();
        for (String key : List.of("name", "error_before", "error_after", "travel_before", "travel_after")) {
            plain.put(key, row.get(plain.size()));
        }
        return plain;
    }

    private String block() {
        Gains gains = best.candidate().gains();
        StringBuilder block = new StringBuilder("control:\n  - name: " + SettingsWriter.inline(name()) + "\n");
        block.append("    # ideal form: u = gain (e + integral of e / Ti + Td de/dt)\n");
        if (!unit(objective.travel()).isEmpty() && !unit(name() + ".max_error").isEmpty()) {
            block.append(
                    "    # u is in " + unit(objective.travel()) + " and e in " + unit(name() + ".max_error") + "\n");
        }
        if (best.candidate().equals(known.get(0).candidate())) {
            block.append("    # nothing better was found, so these are the gains as they were\n");
        }
        best.candidate().keys().forEach((key, value) -> block.append("    " + key + ": " + value + "\n"));
        block.append("    # parallel form: u = kp e + ki integral of e + kd de/dt");
        for (CandidateGains.Unit unit :
                List.of(CandidateGains.Unit.SECOND, CandidateGains.Unit.MINUTE, CandidateGains.Unit.DAY)) {
            block.append("\n    #   with time in " + unit.symbol + ": kp " + Formatting.number(gains.gain(), 4)
                    + ", ki " + Formatting.number(gains.ki() * unit.days, 4) + ", kd "
                    + Formatting.number(gains.kd() / unit.days, 4));
        }
        return block.toString();
    }

    private String unit(String metric) {
        return DisplayedMetrics.unit(metric, List.of(best.option()));
    }

    private String headed(String words, String metric) {
        return Phrases.labelled(words, unit(metric));
    }
}
