package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning.Code;
import weir.internal.simulator.results.Status;

/** A drinking-water record's own flow, and other columns that must not be dropped in silence. */
class PlantFlowTest {
    private static final String RAW_WATER = Cases.file("usage/raw-water.yaml").toString();
    private static final String RATIO = "effluent.giardia_ratio";

    @TempDir
    Path folder;

    private static double[] values(ScenarioResult result, String signal) {
        return result.run().orElseThrow().trace().values(signal);
    }

    /** The same water each day, at these flows. */
    private String record(String heading, String... flows) throws IOException {
        StringBuilder text = new StringBuilder(
                "Date," + heading + ",pH,Temperature (C),TOC (mg/L),UV254 (1/cm),Bromide (mg/L),"
                        + "Alkalinity (mg/L),Calcium hardness (mg/L),Total hardness (mg/L),Ammonia (mg/L),Turbidity (NTU)\n");
        for (int day = 0; day < flows.length; day++) {
            text.append(LocalDate.of(2024, 1, 1).plusDays(day) + "," + flows[day]
                    + ",7.8,4,4.5,0.13,0.06,90,80,120,0.02,8\n");
        }
        return "influent={file: '" + Files.writeString(Files.createTempFile(folder, "record", ".csv"), text) + "'}";
    }

    @Test
    void eachRowIsThePlantAtItsOwnFlow() {
        ScenarioResult result = InProcess.simulate(RAW_WATER);

        int row = 0;
        for (String flow : new String[] {"4 MGD", "9 MGD", "27 MGD"}) {
            ScenarioResult fixed = InProcess.simulate(RAW_WATER, "influent.ignore=[Flow]", "plant.flow=" + flow);
            for (String signal : new String[] {RATIO, "end_of_system.TTHM", "effluent.free_chlorine"}) {
                assertThat(values(result, signal)[row]).isCloseTo(values(fixed, signal)[row], within(1e-9));
            }
            row++;
        }
        assertThat(values(result, RATIO)[2]).isCloseTo(0.63, within(0.005));
        assertThat(result.metrics().get("compliance.ct.violations")).isEqualTo(1);
    }

    @Test
    void automaticDosingFollowsTheFlowAndRestsWhileThePlantIsStopped() {
        ScenarioResult result = InProcess.simulate(
                "dosing",
                "simulation.duration=3 d",
                "influent={step: 1 d, changes: [{of: [Q], scale: 0.25, from: 1 d}, {of: [Q], scale: 0, from: 2 d}]}");

        assertThat(values(result, "hypochlorite.dose")[1])
                .isCloseTo(
                        InProcess.simulate("dosing", "plant.flow=0.5 MGD")
                                .metrics()
                                .get("hypochlorite.dose.mean"),
                        within(1e-6))
                .isGreaterThan(values(result, "hypochlorite.dose")[0]);
        assertThat(result.status()).isEqualTo(Status.OK);
        assertThat(result.metrics().get("samples.idle")).isEqualTo(1);
    }

    @Test
    void aStoppedPlantIsNotJudged() throws IOException {
        ScenarioResult result = InProcess.simulate(RAW_WATER, record("Flow (MGD)", "9", "0", "9"));

        assertThat(values(result, RATIO)[1]).isNaN();
        assertThat(result.metrics().get(RATIO + ".max")).isCloseTo(1.77, within(0.005));
        assertThat(InProcess.texts(result, Code.DATA_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("2024-01-02", "stopped");
    }

    @Test
    void aShortGapIsBridgedAndALongOneTakesThePlantsFlow() throws IOException {
        String[] flows = Stream.concat(
                        Stream.of("4", "", "6", "6", "6"),
                        Stream.generate(() -> "").limit(40))
                .toArray(String[]::new);

        ScenarioResult result = InProcess.simulate(RAW_WATER, record("Flow (MGD)", flows));

        double[] flow = values(result, "influent.Q");
        assertThat(flow[1] / flow[0]).isCloseTo(5.0 / 4, within(1e-9));
        assertThat(flow[44] / flow[0]).isCloseTo(9.0 / 4, within(1e-9));
        assertThat(InProcess.texts(result, Code.VALUE_ASSUMED))
                .singleElement()
                .asString()
                .contains("40 of its 45 rows", "plant.flow");
    }

    @Test
    void aFlowThatIsDoubtfulIsWarnedOf() throws IOException {
        ScenarioResult unitless = InProcess.simulate(RAW_WATER, record("Flow", "4", "27"));

        assertThat(values(unitless, RATIO)[1]).isCloseTo(1.77, within(0.005));
        assertThat(InProcess.texts(unitless, Code.DATA_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("judged at plant.flow");
        assertThat(InProcess.simulate(RAW_WATER, record("Flow", "4", "27"), "influent.columns={Q: {unit: MGD}}")
                        .metrics()
                        .get("compliance.ct.violations"))
                .isEqualTo(1);
        assertThat(InProcess.texts(
                        InProcess.simulate(RAW_WATER, record("Flow (cfs)", "400", "900")), Code.IMPLAUSIBLE_VALUE))
                .singleElement()
                .asString()
                .contains("influent.ignore");
        assertThat(InProcess.texts(
                        InProcess.simulate(RAW_WATER, record("Production (MGD)", "4", "27")), Code.DATA_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("Production", "was not used");
    }

    /** By-products that the model gives at three flows fit it with a factor of 1, only if each sample's flow is used. */
    @Test
    void siteCalibrationPredictsEachSampleAtItsFlow() throws IOException {
        double[] formed = values(InProcess.simulate(RAW_WATER), "effluent.TTHM");
        String file = record("Flow (MGD),TTHM (ug/L)", "4," + formed[0], "9," + formed[1], "27," + formed[2])
                .substring("influent=".length());

        ScenarioResult fit = Harness.run(InProcess.scenario(
                RAW_WATER, "study={method: site-calibration, sampled_at: effluent, plant_samples: " + file + "}"));

        assertThat(fit.metrics().get("calibration.TTHM.bias")).isCloseTo(1, within(1e-9));
    }

    @Test
    void otherPlantsNameAColumnThatTheyPassOver() throws IOException {
        Path storms = Files.writeString(folder.resolve("storms.csv"), "TSS,Runoff volume (m3)\n100,500\n150,900\n");
        Path river = Files.writeString(
                folder.resolve("river.csv"),
                "Date,Flow (m3/d),TSS (mg/L),Air temp (C),River temp (C)\n2024-01-01,38000,60,-3,4\n2024-01-02,38000,60,-5,4\n");

        assertThat(InProcess.texts(
                        InProcess.simulate("stormwater", "study=null", "influent={file: '" + storms + "'}"),
                        Code.DATA_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("Runoff volume");
        assertThat(InProcess.texts(
                        InProcess.simulate("conventional-design", "study=null", "influent={file: '" + river + "'}"),
                        Code.DATA_LEFT_OUT))
                .singleElement()
                .asString()
                .contains("River temp");
    }
}
