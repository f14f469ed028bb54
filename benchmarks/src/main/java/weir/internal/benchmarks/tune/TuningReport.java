package weir.internal.benchmarks.tune;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Study;
import weir.internal.controllers.tuning.Gains;
import weir.internal.controllers.tuning.Margins;
import weir.internal.controllers.tuning.Nyquist;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.scenarios.format.SettingsWriter;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.report.Table;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Words;

/**
 * Before and after.
 *
 * @param known the gains as written, then those of the rules
 */
record TuningReport(
        Study study, Settings loop, StepTest test, Nyquist nyquist, Aims aims, List<Tuning> known, Tuning best) {
    private static final double POOR_FIT = 0.1;

    void addTo(Findings findings, Checks checks) {
        findings.showing("After", () -> study.scenario().with(best.proposal().byPath(name())))
                .fact("Tuned: " + name() + ", for the least " + aims.error() + " with Ms at most "
                        + Words.number(aims.mostSensitivity()) + " and travel at most "
                        + Words.number(aims.mostTravel(), 3)
                        + (checks.tunedOn().isEmpty() ? "" : ", on the first half of what is scored"));
        if (aims.violation(best) > 0) {
            findings.verdict(Status.INFEASIBLE, "no gains were found within the limits")
                    .warn("No gains were found within the limits on peak sensitivity and travel; these come nearest.");
        }
        warnings().forEach(findings::warn);
        Table gains = gains(checks.share() < 1 ? "On the first half of what is scored" : "");
        Table checked = check(checks, findings);
        TuningCharts charts = new TuningCharts(study, loop, known.get(0), best);
        findings.section(Section.of("Step test", Element.paragraph(modelInWords()), charts.step(test))
                        .alsoInSummary())
                .section(Section.of("Gains", gains, charts.sensitivity(nyquist, aims))
                        .alsoInSummary())
                .section(
                        Section.of("Check on what it was not tuned on", checked).alsoInSummary())
                .section(Section.of("To paste", Element.snippet(block())).alsoInSummary())
                .section(Section.of("Before and after", charts.runs()))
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

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (test.atLimit()) {
            warnings.add(
                    name() + ".output is at a limit in the steady state, so the loop cannot hold its setpoint there.");
        }
        if (test.response().misfit(test.fit()) > POOR_FIT) {
            warnings.add("A first-order model fits the step response poorly, so the rules' gains mean little.");
        }
        if (test.quickest() > test.model().deadTime()) {
            warnings.add("The loop has next to no dead time, so nothing but the search's range holds its gain back."
                    + " Give it a sensor and an actuator like the real ones.");
        }
        return warnings;
    }

    private String modelInWords() {
        ProcessModel fit = test.fit();
        String shape = fit.integrates()
                ? "Integrating: slope " + Words.number(fit.slope(), 3) + " a day"
                : "First order: gain " + Words.number(fit.gain(), 3) + ", time constant "
                        + Proposal.duration(fit.timeConstant());
        // Less than this is within the spacing of the readings.
        boolean delays = fit.deadTime() > test.response().length() / 1e4;
        return shape + (delays ? ", dead time " + Proposal.duration(fit.deadTime()) : ", no dead time")
                + (test.holdDays() > 0 ? "; sampling adds a delay of " + Proposal.duration(test.holdDays()) : "")
                + ". Measured at the steady state, with " + name() + ".output at " + Words.number(test.output(), 4)
                + "; the fit is off by " + Words.number(100 * test.response().misfit(fit), 2) + " % (rms).";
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

    private String label(Tuning tuning, int position) {
        return position < known.size() ? tuning.proposal().label() : "after";
    }

    private Table gains(String title) {
        List<List<Object>> rows = new ArrayList<>();
        for (Tuning tuning : Stream.concat(known.stream(), Stream.of(best)).toList()) {
            Gains gains = tuning.proposal().gains();
            Margins margins = tuning.margins();
            rows.add(List.of(
                    label(tuning, rows.size()),
                    gains.gain(),
                    Double.isFinite(gains.integralTime()) ? Proposal.duration(gains.integralTime()) : "none",
                    gains.derivativeTime() > 0 ? Proposal.duration(gains.derivativeTime()) : "none",
                    margins.stable() ? margins.peakSensitivity() : "unstable",
                    margins.stable() ? Double.isFinite(margins.gainMargin()) ? margins.gainMargin() : "no limit" : "",
                    margins.stable() ? margins.phaseMargin() : "",
                    aims.error(tuning),
                    tuning.option().value(aims.travel())));
        }
        return new Table(
                title,
                List.of("", "gain", "Ti", "Td", "Ms", "gain margin", "phase margin, °", aims.error(), aims.travel()),
                rows);
    }

    private Map<String, Object> plain(Tuning tuning) {
        Gains gains = tuning.proposal().gains();
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("from", tuning.proposal().label().split(" ", -1)[0]);
        plain.put("gain", gains.gain());
        plain.put("integral_time_days", gains.integralTime());
        plain.put("derivative_time_days", gains.derivativeTime());
        plain.put("ki_per_day", gains.ki());
        plain.put("kd_days", gains.kd());
        plain.put("peak_sensitivity", tuning.margins().peakSensitivity());
        plain.put("gain_margin", tuning.margins().gainMargin());
        plain.put("phase_margin", tuning.margins().phaseMargin());
        plain.put("error", aims.error(tuning));
        plain.put("travel", tuning.option().value(aims.travel()));
        return plain;
    }

    private Table check(Checks checks, Findings findings) {
        List<Map<String, Settings>> runs = new ArrayList<>();
        for (Map<String, Settings> changes : checks.cases().values()) {
            Map<String, Settings> after = new LinkedHashMap<>(changes);
            after.putAll(best.proposal().byPath(name()));
            runs.addAll(List.of(changes, after));
        }
        Iterator<Option> results = study.evaluate(runs).iterator();
        List<List<Object>> rows = new ArrayList<>();
        for (String name : checks.cases().keySet()) {
            Option before = results.next();
            Option after = results.next();
            rows.add(List.of(
                    name,
                    before.value(aims.error()),
                    after.value(aims.error()),
                    before.value(aims.travel()),
                    after.value(aims.travel())));
            if (after.failed()) {
                findings.warn("The check '" + name + "' failed with the new gains: " + after.outcome());
            } else if (after.value(aims.error()) > before.value(aims.error())) {
                findings.warn(
                        "In the check '" + name + "', the new gains give a larger " + aims.error() + " than the old.");
            }
        }
        return new Table(
                "", List.of("check", aims.error() + " before", "after", "travel before", "travel after"), rows);
    }

    private static Map<String, Object> plainCheck(List<Object> row) {
        Map<String, Object> plain = new LinkedHashMap<>();
        for (String key : List.of("name", "error_before", "error_after", "travel_before", "travel_after")) {
            plain.put(key, row.get(plain.size()));
        }
        return plain;
    }

    private String block() {
        Gains gains = best.proposal().gains();
        StringBuilder block = new StringBuilder("control:\n  - name: " + SettingsWriter.inline(name()) + "\n");
        block.append("    # ideal form: u = gain (e + integral of e / Ti + Td de/dt)\n");
        if (best.proposal().equals(known.get(0).proposal())) {
            block.append("    # nothing better was found, so these are the gains as they were\n");
        }
        best.proposal().keys().forEach((key, value) -> block.append("    " + key + ": " + value + "\n"));
        block.append("    # parallel form: u = kp e + ki integral of e + kd de/dt");
        for (Proposal.Unit unit : List.of(Proposal.Unit.SECOND, Proposal.Unit.MINUTE, Proposal.Unit.DAY)) {
            block.append("\n    #   with time in " + unit.symbol + ": kp " + Words.number(gains.gain(), 4) + ", ki "
                    + Words.number(gains.ki() * unit.days, 4) + ", kd " + Words.number(gains.kd() / unit.days, 4));
        }
        return block.toString();
    }
}
