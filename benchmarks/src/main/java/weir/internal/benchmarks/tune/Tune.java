package weir.internal.benchmarks.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.Setup;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.controllers.Pid;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Time;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;
import weir.internal.simulator.settings.Words;

/** Tunes one PI or PID loop. */
public final class Tune implements StudyMethod {
    @Override
    public String name() {
        return "tune";
    }

    @Override
    public List<Key> settings() {
        return List.of(
                Key.text("loop", "the name of a pi or pid loop"),
                Key.of("minimize", Shape.choice("ise", "iae"), "the loop's squared or absolute error")
                        .orElse("ise"),
                Key.number("max_sensitivity", "", Range.between(1.05, 10), "the limit on the peak sensitivity, Ms")
                        .orElse(2),
                Key.of(
                                "max_travel",
                                Shape.MEASURE,
                                "the limit on LOOP.travel; twice that of the SIMC gains if left out")
                        .optional(),
                Key.duration(
                                "lambda",
                                Range.atLeast(Time.days(Time.SECOND)),
                                "the closed-loop time constant of the lambda rule")
                        .optional(),
                Key.whole("evaluations", 0, 10_000, "runs of the search; 0 to choose among the rules alone")
                        .orElse(80),
                Checks.KEY);
    }

    @Override
    public Result carryOut(Study study) {
        Scenario scenario = study.scenario();
        Settings loop = loop(study);
        Checks checks = Checks.of(scenario, study.settings());
        StepTest test = StepTest.of(scenario, loop);
        Judge judge = new Judge(study, loop, test.nyquist(), checks.tunedOn());

        ProcessModel model = test.model();
        double lambda = study.settings()
                .number(
                        "lambda",
                        model.integrates()
                                ? 10 * test.quickest()
                                : Math.max(model.timeConstant(), 3 * test.quickest()));
        List<Tuning> known = judge.run(List.of(
                Proposal.asWritten(
                        loop,
                        scenario.written().at("control." + loop.text("name")).orElseThrow()),
                Proposal.of("SIMC", model.simc(test.quickest()), loop),
                Proposal.of("lambda " + Proposal.duration(lambda), model.lambda(lambda), loop)));
        Aims aims = Aims.of(study.settings(), loop.text("name"), known.get(1), checks.share());

        List<Tuning> tried = new ArrayList<>(known);
        tried.addAll(new Refinement(test, judge, aims).search(study.settings().whole("evaluations"), scenario.seed()));
        Tuning best = Collections.min(tried, aims.order());
        List<Option> options = new ArrayList<>(tried.stream().map(aims::scored).toList());
        if (best.option().failed()) {
            return new Findings(study, options).result();
        }
        Option chosen = aims.scored(best, judge.inFull(best));
        if (checks.share() < 1) {
            options.add(chosen);
        }
        Findings findings = new Findings(study, options).best(chosen);
        if (study.settings().has("max_travel")
                && aims.violation(best) == 0
                && chosen.value(aims.travel()) * checks.share() > aims.mostTravel()) {
            findings.warn("The travel keeps its limit in the half that was tuned on, but not over all that is scored.");
        }
        new TuningReport(study, loop, test, judge.nyquist(), aims, known, best).addTo(findings, checks);
        return findings.result();
    }

    private static Settings loop(Study study) {
        Settings name = study.settings().get("loop");
        Map<String, Settings> loops = new LinkedHashMap<>();
        study.scenario().settings().items("control").stream()
                .filter(Pid::runs)
                .forEach(item -> loops.put(item.text("name"), item));
        if (loops.isEmpty()) {
            boolean movable = !Setup.of(study.scenario()).model().actuators().isEmpty();
            throw name.error("the scenario has no pi or pid loop"
                    + (movable
                            ? "; add one under control"
                            : ", and nothing that a loop could move; to choose its settings, use method: optimize"));
        }
        Settings loop = loops.get(name.text());
        if (loop == null) {
            throw name.error("there is no such pi or pid loop; " + Words.suggest(name.text(), loops.keySet()));
        }
        if (loop.text("mode").equals("manual")) {
            throw loop.get("mode").error("a loop must be in auto to be tuned");
        }
        return loop;
    }
}
