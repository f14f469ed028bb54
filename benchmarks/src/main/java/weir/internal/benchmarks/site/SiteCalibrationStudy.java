package weir.internal.benchmarks.site;

import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.EvaluatedOption;
import weir.internal.benchmarks.ScenarioResult;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.plants.chemistry.ByProductCalibration;
import weir.internal.plants.chemistry.WaterChemistryType;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.records.MeasurementTable;
import weir.internal.simulator.Input;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

/** {@code method: site-calibration}. The fit has a closed form, so this only fetches the measurements for it. */
public final class SiteCalibrationStudy implements StudyMethod {
    @Override
    public String name() {
        return "site-calibration";
    }

    @Override
    public List<Key> settings() {
        return List.of(
                Key.of(
                                "bottle_tests",
                                MeasurementTable.fileOrRows(ByProductCalibration.BOTTLE_TEST),
                                "by-products measured in chlorinated bottles of coagulated water")
                        .optional(),
                Key.of(
                                "plant_samples",
                                MeasurementTable.FILE,
                                "raw waters, the doses applied and the by-products measured")
                        .optional(),
                Key.text("sampled_at", "the unit where the plant samples were taken; by default the end of the system")
                        .optional());
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        Settings settings = study.settings();
        ResolvedScenario scenario = study.scenario();
        if (!(scenario.plant() instanceof WaterChemistryType)) {
            throw settings.get("method").error("it is for a plant of type water-chemistry");
        }
        if (!settings.has("bottle_tests") && !settings.has("plant_samples")) {
            throw settings.error("give bottle_tests, plant_samples or both");
        }
        ByProductCalibration calibration =
                new ByProductCalibration(scenario.settings().get("plant"));
        Scorecard card = new Scorecard();
        for (MeasurementTable.Entry test : read(study, "bottle_tests", ByProductCalibration.BOTTLE_TEST, card)) {
            calibration.addBottleTest(test.label(), test::value);
        }
        for (MeasurementTable.Entry sample : read(study, "plant_samples", calibration.plantSample(), card)) {
            calibration.addPlantSample(sample.label(), settings.find("sampled_at"), sample::value);
        }
        Map<String, Double> factors = calibration.factors(settings);
        calibration.score(card);

        List<EvaluatedOption> calibrated = study.evaluate(List.of(factors), SiteCalibrationStudy::labelled);
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, calibrated)
                .best(calibrated.get(0))
                .showing("With the fitted factors", () -> scenario.with(factors))
                .metrics(card.metrics());
        card.warnings().forEach(resultBuilder::warn);
        calibration.report().forEach(resultBuilder::section);
        return resultBuilder.result();
    }

    /** The warnings of the scenario's own run must not be taken for warnings about the measurements. */
    private static EvaluatedOption labelled(EvaluatedOption run) {
        List<String> warnings = run.warnings().stream()
                .map(text -> "in the run with the fitted factors, " + text)
                .toList();
        return new EvaluatedOption(
                run.settings(), run.status(), run.outcome(), run.metrics(), warnings, run.criteria(), run.score());
    }

    private static List<MeasurementTable.Entry> read(Study study, String key, List<Input> inputs, Scorecard card) {
        return study.settings()
                .find(key)
                .map(setting -> {
                    MeasurementTable table = MeasurementTable.read(
                            setting, inputs, study.scenario().files());
                    table.warnings().forEach(card::warn);
                    return table.rows();
                })
                .orElse(List.of());
    }
}
