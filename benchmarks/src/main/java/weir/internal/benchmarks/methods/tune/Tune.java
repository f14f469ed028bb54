package weir.internal.benchmarks.methods.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.run.StartCheck;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.Trials;
import weir.internal.controllers.Pid;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.PlantType;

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
                Key.of("minimize", SettingType.choice("ise", "iae"), "the loop's squared or absolute error")
                        .orElse("ise"),
                Key.number("max_sensitivity", "", Range.between(1.05, 10), "the limit on the peak sensitivity, Ms")
                        .orElse(2),
                Key.of(
                                "max_travel",
                                SettingType.MEASURE,
                                "the limit on LOOP.travel; twice that of the SIMC gains if left out")
                        .optional(),
                Key.duration(
                                "lambda",
                                Range.atLeast(Time.days(Time.SECOND)),
                                "the closed-loop time constant of the lambda rule")
                        .optional(),
                Key.whole("evaluations", 0, 10_000, "runs of the search; 0 to choose among the rules alone")
                        .orElse(80),
                TuningValidation.KEY);
    }

    @Override
    public Trials trials(ResolvedScenario scenario) {
        Settings study = scenario.settings().get("study");
        return Trials.of(
                scenario,
                study.find("max_travel").stream()
                        .map(limit -> Settings.of(
                                Map.of("metric", study.text("loop") + ".travel", "max", limit), limit.origin()))
                        .toList());
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        ResolvedScenario scenario = study.scenario();
        Settings loop = loop(study);
        TuningValidation validation = TuningValidation.of(scenario, study.settings());
        StepTest test = StepTest.of(scenario, loop, study.cancellation());
        GainEvaluator evaluator = new GainEvaluator(study, loop, test.nyquist(), validation.tunedOn());

        ProcessModel model = test.model();
        double lambda = study.settings()
                .number(
                        "lambda",
                        model.integrates()
                                ? 10 * test.minTimeScale()
                                : Math.max(model.timeConstant(), 3 * test.minTimeScale()));
        List<EvaluatedGains> known = evaluator.run(List.of(
                CandidateGains.asWritten(
                        loop,
                        scenario.written().at("control." + loop.text("name")).orElseThrow()),
                CandidateGains.of("SIMC", model.simc(test.minTimeScale()), loop),
                CandidateGains.of("lambda " + CandidateGains.duration(lambda), model.lambda(lambda), loop)));
        TuningObjective objective = TuningObjective.of(study.settings(), loop.text("name"), known.get(1));

        List<EvaluatedGains> tried = new ArrayList<>(known);
        tried.addAll(new GainSearch(test, evaluator, objective)
                .search(study.settings().whole("evaluations"), scenario.seed()));
        EvaluatedGains best = Collections.min(tried, objective.order());
        List<EvaluatedOption> options =
                new ArrayList<>(tried.stream().map(objective::scored).toList());
        if (best.option().failed()) {
            return new StudyResultBuilder(study, options).result();
        }
        EvaluatedOption chosen = objective.scored(best, evaluator.inFull(best));
        if (validation.holdsOut()) {
            options.add(chosen);
        }
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, options).best(chosen);
        StartCheck.ofStepTest(AssembledRun.of(scenario)).ifPresent(resultBuilder::warn);
        new TuningReport(study, loop, test, evaluator, objective, known, best).addTo(resultBuilder, validation);
        return resultBuilder.result();
    }

    private static Settings loop(Study study) {
        Settings name = study.settings().get("loop");
        Map<String, Settings> loops = new LinkedHashMap<>();
        study.scenario().settings().items("control").stream()
                .filter(Pid::runs)
                .forEach(item -> loops.put(item.text("name"), item));
        PlantType plant = study.scenario().plant();
        if (!plant.continuous()) {
            boolean movable =
                    !AssembledRun.of(study.scenario()).model().actuators().isEmpty();
            throw name.error(
                    movable
                            ? "a loop cannot be tuned on a " + plant.name()
                                    + " plant, which goes row by row: it has no dynamics"
                                    + " of mixing in its tanks, so gains that suit the model might be unstable"
                                    + " on the real plant. Tune from a step test of that plant"
                            : "this plant has nothing that a loop could move; to choose its settings, use method: optimize");
        }
        if (loops.isEmpty()) {
            throw name.error("the scenario has no pi or pid loop; add one under control");
        }
        Settings loop = loops.get(name.text());
        if (loop == null) {
            throw name.error("there is no such pi or pid loop; " + Formatting.suggest(name.text(), loops.keySet()));
        }
        if (loop.text("mode").equals("manual")) {
            throw loop.get("mode").error("a loop must be in auto to be tuned");
        }
        return loop;
    }
}
