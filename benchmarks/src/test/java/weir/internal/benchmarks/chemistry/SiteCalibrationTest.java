package weir.internal.benchmarks.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;

class SiteCalibrationTest {
    @TempDir
    Path folder;

    private ScenarioResult calibrate(String key, List<String> lines) throws IOException {
        Path file = Files.write(folder.resolve("lab.csv"), lines);
        ResolvedScenario scenario =
                Harness.load("dosing").with("study", Map.of("method", "site-calibration", key, file.toString()));
        return Harness.run(scenario);
    }

    /** The coagulated-water equation at its reference pH and temperature, written out. */
    private static double tthm(double toc, double uv, double chlorine, double bromide, double hours) {
        return 23.9
                * Math.pow(toc * uv, 0.403)
                * Math.pow(chlorine, 0.225)
                * Math.pow(bromide, 0.141)
                * Math.pow(hours, 0.264);
    }

    @Test
    void bottleTestsInOtherUnitsGiveBackTheFactorThatMadeThem() throws IOException {
        ScenarioResult result = calibrate(
                "bottle_tests",
                List.of(
                        "TOC,UVA254,Br (ug/L),pH,Temp (F),Chlorine,hours,TTHM (mg/L),HAA5",
                        "2,0.04,40,7.5,68,2,24," + 1.3e-3 * tthm(2, 0.04, 2, 40, 24) + ",20",
                        "3,0.07,10,7.5,68,3,48," + 1.3e-3 * tthm(3, 0.07, 3, 10, 48) + ",",
                        ",0.07,30,7.5,68,3,48,0.5,",
                        "4,0.09,60,7.5,68,4,96," + 1.3e-3 * tthm(4, 0.09, 4, 60, 96) + ",50"));
        assertEquals(1.3, result.metrics().get("calibration.TTHM.bias"), 1e-9);
        assertEquals(1, result.metrics().get("calibration.TTHM.r2_after"), 1e-9);
        assertFalse(result.metrics().has("calibration.HAA5.bias"));
        String warnings = String.join("\n", Warning.texts(result.warnings()));
        for (String expected :
                List.of("line 3: bromide is outside", "line 4 has no toc", "bias.haa cannot be fitted")) {
            assertTrue(warnings.contains(expected), warnings);
        }
        assertThat(result.warnings())
                .extracting(Warning::code, Warning::subject)
                .contains(
                        tuple(Code.OUTSIDE_FITTED_RANGE, "bromide"),
                        tuple(Code.DATA_LEFT_OUT, "toc"),
                        tuple(Code.TOO_FEW_DATA, "plant.bias.haa"));
    }

    @Test
    void plantSamplesArePredictedWithTheirOwnDoses() throws IOException {
        List<String> lines = new ArrayList<>(List.of(DosingRunTest.COLUMNS + ",alum.dose,hypochlorite.dose,TTHM,HAA5"));
        for (int alum = 20; alum <= 40; alum += 10) {
            Metrics truth = Protocol.simulate(
                            DosingRunTest.dosing("{control: null, plant.bias: {thm: 0.8, haa: 1.2},"
                                    + " plant.train.hypochlorite.dose: 4, plant.train.alum.dose: " + alum + "}"),
                            Cancellation.NEVER)
                    .metrics();
            lines.add("7.5,9,6.5,0.195,0.015,23,6.5,25,0.01,12," + alum + ",4," + truth.get("end_of_system.TTHM.mean")
                    + "," + truth.get("end_of_system.HAA5.mean"));
        }
        Map<String, Settings> fitted =
                calibrate("plant_samples", lines).best().orElseThrow().settings();
        assertEquals(0.8, fitted.get("plant.bias.thm").number(), 1e-9);
        assertEquals(1.2, fitted.get("plant.bias.haa").number(), 1e-9);
    }

    @Test
    void twoMeasurementsAreTooFew() {
        List<String> lines = List.of(
                "toc,uv254,bromide,pH,temperature,chlorine,hours,TTHM",
                "2,0.04,0.04,7.5,20,2,24,40",
                "3,0.05,0.04,7.5,20,2,24,50");
        String message = assertThrows(BadInputException.class, () -> calibrate("bottle_tests", lines))
                .getMessage();
        assertTrue(message.contains("takes 3 usable measurements of TTHM, and there are 2"), message);
    }
}
