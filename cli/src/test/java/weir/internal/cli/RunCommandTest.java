package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static weir.internal.cli.CommandResult.weir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.core.SharedData;

/** The commands of a first session, through {@link Main}. */
class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void aRunWritesItsThreeFilesAndTheyAgree() throws IOException {
        CommandResult run = weir("run", "bsm1", "--out", folder);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("synthetic", "EQ", "oxygen.ise");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("result.json", "series.csv", "report.html");
        JsonNode result = JsonMapper.shared().readTree(folder.resolve("result.json"));
        assertThat(result.at("/units/AE").asString()).isEqualTo("kWh/d");
        List<String> lines = Files.readAllLines(folder.resolve("series.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf("effluent.SNH");
        double peak = lines.subList(1 + 672, 1 + 1344).stream()
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .max()
                .orElseThrow();
        assertThat(peak).isCloseTo(result.at("/metrics/effluent.SNH.max").asDouble(), withinPercentage(1e-6));
    }

    @Test
    void aResultRunsAgainToTheSameNumbersAndAnotherSeedDoesNot() {
        Path first = folder.resolve("first");
        JsonNode result = weir(
                        "run",
                        "bsm1-instruments",
                        "--seed",
                        5,
                        "--set",
                        "simulation.warmup=null",
                        "--out",
                        first,
                        "--json")
                .json();
        Path again = first.resolve("result.json");
        assertThat(weir("run", again, "--out", folder.resolve("a"), "--json")
                        .json()
                        .get("metrics"))
                .isEqualTo(result.get("metrics"));
        assertThat(weir("run", again, "--seed", 6, "--out", folder.resolve("b"), "--json")
                        .json()
                        .at("/metrics/oxygen.ise"))
                .isNotEqualTo(result.at("/metrics/oxygen.ise"));
    }

    @Test
    void aFolderThatHoldsSomethingNeedsForce() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThat(weir("run", "bsm1", "--out", folder).status()).isEqualTo(2);
        assertThat(weir("run", "bsm1", "--out", folder, "--force").status()).isZero();
        assertThat(notes).hasContent("mine");
    }

    @Test
    void badInputExitsWithTwoAndWritesNothing() {
        CommandResult run = weir("run", "bsm1", "--set", "plant.tanks.tank1.volume=-1", "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("--set", "plant.tanks.tank1.volume is -1", "above 0")
                .doesNotContain("Exception");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailedSimulationExitsWithOneAndNamesTheTimeAndTheState() {
        CommandResult run = weir("run", "bsm1", "--set", "plant.tanks.tank3.volume=1e-6", "--out", folder, "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("failed at t = ", "tank3.");
        assertThat(run.json().get("status").asString()).isEqualTo("failed");
    }

    @Test
    void theCorruptBenchmarkFileIsRefusedWithItsLine() {
        CommandResult run = weir(
                "run", "bsm1", "--influent", SharedData.path("data/bsm1/variants/raininfluent.csv"), "--out", folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsPattern("raininfluent.csv, line \\d+");
    }

    @Test
    void aNewScenarioIsTheExampleAndIsNeverOverwritten() {
        Path file = folder.resolve("mine.yaml");
        assertThat(weir("new", file).status()).isZero();
        assertThat(weir("new", file).status()).isEqualTo(2);
        assertThat(weir("describe", file).out())
                .isEqualTo(weir("describe", "bsm1").out())
                .contains("plant.tanks.tank5.volume", "effluent.SNH.p95");
    }

    @Test
    void verifyPasses() {
        CommandResult verify = weir("verify");
        assertThat(verify.out()).contains("pass").doesNotContain("FAIL");
        assertThat(verify.status()).isZero();
    }
}
