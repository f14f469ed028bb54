package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.Scenario;

/** A stored result is run again, or a study resumed, after its files have changed or moved. */
class RerunTest {
    private static final String STUDY =
            "study: {vary: {plant.kinetics.muA: [0.5]}, conditions: {wet: {influent.file: data/wet.csv}}}\n";

    @TempDir
    Path root;

    private Path first;

    @BeforeEach
    void writeTheInputs() throws IOException {
        first = root.resolve("first");
        Files.createDirectories(first.resolve("data"));
        record(first.resolve("data/in.csv"), 18_000);
        record(first.resolve("data/wet.csv"), 20_000);
        Files.writeString(
                first.resolve("plant.yaml"),
                """
                extends: bsm1-open-loop
                influent: {file: data/in.csv}
                simulation: {warmup: null, steady_state: null, duration: 1 h}
                evaluation: null
                """);
        Files.writeString(first.resolve("study.yaml"), "extends: plant.yaml\n" + STUDY);
    }

    private static void record(Path file, int flow) throws IOException {
        String values = "," + flow + ",400,210,30\n";
        Files.writeString(
                file,
                "Time,Flow (m3/d),COD (mg/L),TSS (mg/L),NH3-N (mg/L)\n2024-03-04 00:00" + values + "2024-03-04 00:30"
                        + values + "2024-03-04 01:00" + values);
    }

    private Path stored(String scenario) {
        Path out = first.resolve("results");
        CommandResult made = CommandResult.weir("run", first.resolve(scenario), "--out", out);
        assertThat(out.resolve("result.json")).as(made.err()).exists();
        return out.resolve("result.json");
    }

    private Path copied() throws IOException {
        Path second = root.resolve("second");
        try (Stream<Path> files = Files.walk(first)) {
            for (Path file : files.toList()) {
                Files.copy(file, second.resolve(first.relativize(file)));
            }
        }
        return second;
    }

    private Path moved() throws IOException {
        return Files.move(first, Files.createDirectory(root.resolve("archive")).resolve("2024"));
    }

    private Cases.Outcome rerun(Path folder) {
        return Cases.weir(root, "run", folder.resolve("results/result.json"));
    }

    private static List<String> changes(Cases.Outcome run) {
        return run.warnings().stream()
                .filter(text -> text.contains("has changed since"))
                .toList();
    }

    private static void assertRun(Cases.Outcome run, double flow, Path... changed) {
        assertThat(run.metric("influent.Q.mean")).isEqualTo(flow);
        assertThat(changes(run)).hasSize(changed.length);
        for (Path file : changed) {
            assertThat(changes(run)).anyMatch(text -> text.startsWith(file.toString()));
        }
    }

    @Test
    void aChangedInputIsNamedHoweverTheResultIsRun() throws IOException {
        Path result = stored("plant.yaml");
        Path input = first.resolve("data/in.csv");
        // A copy that did not move with the result does not stand in for it.
        Files.copy(input, root.resolve("in.csv"));
        record(input, 19_000);
        assertRun(rerun(first), 19_000, input);
        Path child = Files.writeString(root.resolve("child.yaml"), "extends: first/results/result.json");
        assertRun(Cases.weir(root, "run", child), 19_000, input);
        assertThat(changes(Cases.weir(root, "sweep", result, "--vary", "plant.kinetics.muA=0.5")))
                .hasSize(1);
        assertThat(changes(Cases.weir(root, "compare", first.resolve("plant.yaml"), result)))
                .hasSize(1);
        assertThat(Scenario.load(result.toString()).run().warnings()).anyMatch(text -> text.contains(input + " has"));
    }

    @Test
    void aChangedFileThatTheRerunDoesNotReadEarnsNoWarning() throws IOException {
        Path result = stored("plant.yaml");
        Files.writeString(first.resolve("plant.yaml"), "# gone");
        assertRun(rerun(first), 18_000);
        record(first.resolve("data/in.csv"), 19_000);
        assertRun(Cases.weir(root, "run", result, "--influent", first.resolve("data/wet.csv")), 20_000);
    }

    @Test
    void inputsAreFoundAfterAMove() throws IOException {
        stored("plant.yaml");
        Path folder = moved();
        assertRun(rerun(folder), 18_000);
        record(folder.resolve("data/in.csv"), 19_000);
        assertRun(rerun(folder), 19_000, folder.resolve("data/in.csv"));
        Files.delete(folder.resolve("plant.yaml"));
        assertRun(rerun(folder), 19_000, folder.resolve("data/in.csv"));
    }

    @Test
    void ofTwoCopiesTheUnchangedOneIsRead() throws IOException {
        stored("plant.yaml");
        Path second = copied();
        Path copy = second.resolve("data/in.csv");
        record(first.resolve("data/in.csv"), 17_000);
        assertRun(rerun(second), 18_000);
        record(copy, 19_000);
        assertRun(rerun(second), 19_000, copy);
        record(first.resolve("data/in.csv"), 18_000);
        assertRun(rerun(second), 18_000, copy);
    }

    @Test
    void aResultMadeOnWindowsFindsItsInputs() throws IOException {
        Path result = stored("plant.yaml");
        Files.writeString(
                result,
                Files.readString(result)
                        .replace(first + "/data/", "C:\\\\works\\\\data\\\\")
                        .replace(first + "/", "C:\\\\works\\\\"));
        assertRun(rerun(first), 18_000);
    }

    @Test
    void aStudyFindsTheFilesOfItsConditions() throws IOException {
        stored("study.yaml");
        assertThat(changes(rerun(first))).isEmpty();
        Path folder = moved();
        record(folder.resolve("data/wet.csv"), 21_000);
        assertThat(changes(rerun(folder))).singleElement().asString().startsWith(folder + "/data/wet.csv");
    }

    @Test
    void aStudyIsNotResumedOnAChangedInput() throws IOException {
        stored("study.yaml");
        record(first.resolve("data/wet.csv"), 21_000);
        assertThat(resume(first).err()).contains("cannot resume", "wet.csv has changed");
    }

    @Test
    void aStudyIsNotResumedInACopyWhoseInputDiffers() throws IOException {
        Files.writeString(
                first.resolve("study.yaml"),
                "extends: plant.yaml\ninfluent: {file: '" + first.resolve("data/in.csv") + "'}\n" + STUDY);
        stored("study.yaml");
        Path second = copied();
        assertThat(resume(second).err()).doesNotContain("cannot resume");
        record(second.resolve("data/wet.csv"), 21_000);
        assertThat(resume(second).err()).contains("cannot resume", second + "/data/wet.csv differs");
    }

    @Test
    void aStudyOnAnExamplesRecordResumes() throws IOException {
        Files.writeString(
                first.resolve("study.yaml"),
                "extends: replay\nsimulation: {duration: 1 h}\nevaluation: null\n"
                        + "study: {vary: {plant.kinetics.muA: [0.5]}}");
        stored("study.yaml");
        resume(first);
        assertThat(first.resolve("results/telemetry.prom")).content().containsPattern("options_resumed_total 1");
    }

    private static CommandResult resume(Path folder) {
        return CommandResult.weir("run", folder.resolve("study.yaml"), "--out", folder.resolve("results"), "--resume");
    }
}
