package weir.internal.plants.chemistry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.plant.SiteCalibration;
import weir.internal.simulator.results.Scorecard;

/** The keys of {@code method: site-calibration} on this plant, and the tables that {@link ByProductCalibration} fits. */
final class ChemistrySiteCalibration implements SiteCalibration {
    private static final TableKey BOTTLE_TESTS = new TableKey(
            "bottle_tests",
            "by-products measured in chlorinated bottles of coagulated water",
            ByProductCalibration.BOTTLE_TEST);
    private static final TableKey PLANT_SAMPLES =
            new TableKey("plant_samples", "raw waters, the doses applied and the by-products measured", List.of());
    private static final Key SAMPLED_AT = Key.text(
                    "sampled_at", "the unit where the plant samples were taken; by default the end of the system")
            .optional();

    @Override
    public List<TableKey> tables() {
        return List.of(BOTTLE_TESTS, PLANT_SAMPLES);
    }

    @Override
    public List<Key> settings() {
        return List.of(SAMPLED_AT);
    }

    @Override
    public Fit fit(Settings scenario, Tables tables, Scorecard card) {
        Settings study = scenario.get("study");
        if (!study.has(BOTTLE_TESTS.name()) && !study.has(PLANT_SAMPLES.name())) {
            throw study.error("give bottle_tests, plant_samples or both");
        }
        ByProductCalibration calibration = new ByProductCalibration(scenario.get("plant"));
        for (Observation test : tables.read(BOTTLE_TESTS, ByProductCalibration.BOTTLE_TEST)) {
            calibration.addBottleTest(test.label(), test.value());
        }
        for (Observation sample : tables.read(PLANT_SAMPLES, calibration.plantSample())) {
            calibration.addPlantSample(sample.label(), study.find(SAMPLED_AT.name()), sample.value());
        }
        Map<String, Double> factors = calibration.factors(study);
        calibration.score(card);
        return new Fit(
                factors,
                Stream.of(ByProduct.TTHM, ByProduct.HAA5)
                        .map(total -> finding(total, card))
                        .toList(),
                calibration.report());
    }

    private static Verdict.Finding finding(ByProduct total, Scorecard card) {
        String name = "calibration." + total + ".";
        String called = total + " (" + total.meaning + ")";
        if (!card.has(name + "bias")) {
            return new Verdict.Finding(Verdict.Tone.DOUBTFUL, called + " has too few measurements to be fitted.");
        }
        return new Verdict.Finding(
                Verdict.Tone.NEUTRAL,
                called + " is typically missed by " + Formatting.quantity(card.get(name + "rmse_after"), 3, "µg/L")
                        + " (RMSE), against " + Formatting.quantity(card.get(name + "rmse_before"), 3, "µg/L")
                        + " before the fit.");
    }
}
