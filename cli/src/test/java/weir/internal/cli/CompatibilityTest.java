package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;

/** Files of every released format still open, and those of a later one are refused by name. */
class CompatibilityTest {
    private static final Path KEPT = Path.of("src/test/resources/format-1").toAbsolutePath();
    private static final String JOURNAL = "journal.bin";

    @TempDir
    Path folder;

    private final StringWriter errors = new StringWriter();

    static List<Path> scenarios() throws IOException {
        try (Stream<Path> files = Files.list(KEPT.resolve("scenarios"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aScenarioStillAssembles(Path file) {
        assertThat(AssembledRun.of(Harness.load(file.toString())).model().signals())
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "study"})
    void aResultRunsAgainAndGivesEveryKeyAndMetricThatItHad(String name) {
        Path kept = KEPT.resolve(name).resolve("result.json");
        JsonNode then = JsonMapper.shared().readTree(kept);
        JsonNode now = run(kept);
        assertThat(now.propertyNames()).containsAll(then.propertyNames());
        then.get("units")
                .properties()
                .forEach(unit -> assertThat(now.get("units").get(unit.getKey())).isEqualTo(unit.getValue()));
        assertThat(now.get("metrics").propertyNames())
                .containsAll(then.get("metrics").propertyNames());
        for (int i = 0; i < then.path("options").size(); i++) {
            JsonNode option = then.get("options").get(i);
            assertThat(now.get("options").get(i).propertyNames()).containsAll(option.propertyNames());
            assertThat(now.get("options").get(i).get("settings")).isEqualTo(option.get("settings"));
        }
    }

    @Test
    void aRunStartsFromASavedState() {
        Path state = KEPT.resolve("run/state.json");
        double saved =
                JsonMapper.shared().readTree(state).at("/values/aerobic.SNH").asDouble();
        JsonNode now = run(
                KEPT.resolve("run.yaml"), "--set", "simulation.start_state=" + state, "--set", "evaluation.to=1 min");
        assertThat(now.at("/metrics/aerobic.SNH.mean").asDouble()).isCloseTo(saved, within(1e-12));
    }

    @Test
    void aSavedStateCarriesItsOpenPeriods() {
        Path format2 = KEPT.resolveSibling("format-2");
        Path state = format2.resolve("periods/state.json");
        JsonNode open = JsonMapper.shared().readTree(state).at("/periods/limits/effluent.SNH.daily");
        JsonNode now = run(format2.resolve("periods.yaml"), "--set", "simulation.start_state=" + state)
                .get("metrics");
        double volume = 0.5 * now.get("effluent.Q.mean").asDouble();
        double load = volume * now.get("effluent.SNH.mean").asDouble();
        assertThat(now.get("effluent.SNH.daily.max").asDouble())
                .isCloseTo(
                        (open.at("/load/0").asDouble() + load)
                                / (open.at("/volume/0").asDouble() + volume),
                        within(1e-9));
        assertThat(now.get("effluent.SNH.rolling_18h.max").isNumber()).isTrue();
    }

    @Test
    void aStudyResumesFromItsJournalAndAddsNothingToIt() throws IOException {
        Path kept = KEPT.resolve("study").resolve(JOURNAL);
        Path journal = Files.copy(kept, Files.createDirectory(out()).resolve(JOURNAL));
        JsonNode now = run(KEPT.resolve("study.yaml"), "--resume");
        JsonNode then = JsonMapper.shared().readTree(KEPT.resolve("study/result.json"));
        assertThat(now.at("/options/2/metrics")).isNotEmpty().isEqualTo(then.at("/options/2/metrics"));
        assertThat(journal).hasSameBinaryContentAs(kept);
    }

    @Test
    void aJournalOfFormat2GivesItsOptionsWithTheirWarnings() throws IOException {
        Path format2 = KEPT.resolveSibling("format-2");
        Path kept = format2.resolve("study").resolve(JOURNAL);
        Path journal = Files.copy(kept, Files.createDirectory(out()).resolve(JOURNAL));

        JsonNode now = run(format2.resolve("study.yaml"), "--resume");

        JsonNode then = JsonMapper.shared().readTree(format2.resolve("study/result.json"));
        assertThat(now.at("/options/0/warnings")).isNotEmpty().isEqualTo(then.at("/options/0/warnings"));
        assertThat(now.at("/options/1/metrics")).isNotEmpty().isEqualTo(then.at("/options/1/metrics"));
        assertThat(journal).hasSameBinaryContentAs(kept);
    }

    @Test
    void aResultNamesTheVersionThatMadeIt() {
        String version = CommandResult.weir("--version").out().strip();

        assertThat(version).matches("weir \\d+\\.\\d+\\.\\d+");
        assertThat("weir " + run(KEPT.resolve("run.yaml")).get("weir_version").asString())
                .isEqualTo(version);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.yaml", "run/result.json"})
    void aNewerScenarioOrResultIsRefused(String name) throws IOException {
        Path file = newer(name, "(weir\"?: ?)1", folder.resolve("newer.yaml"));
        refused("newer.yaml", file);
    }

    @Test
    void aNewerStateIsRefused() throws IOException {
        Path file = newer("run/state.json", "(weir_state\" ?: ?)1", folder.resolve("newer.json"));
        refused("newer.json", KEPT.resolve("run.yaml"), "--set", "simulation.start_state=" + file);
    }

    @Test
    void aNewerJournalIsRefusedAndLeftAsItIs() throws IOException {
        Path journal = newer(
                "study/" + JOURNAL,
                "(weir journal )1",
                Files.createDirectory(out()).resolve(JOURNAL));
        byte[] before = Files.readAllBytes(journal);
        refused(JOURNAL, KEPT.resolve("study.yaml"), "--resume");
        assertThat(journal).hasBinaryContent(before);
    }

    private static Path newer(String kept, String version, Path copy) throws IOException {
        String bytes = Files.readString(KEPT.resolve(kept), StandardCharsets.ISO_8859_1);
        return Files.writeString(copy, bytes.replaceFirst(version, "$1" + 9), StandardCharsets.ISO_8859_1);
    }

    private void refused(String name, Path scenario, String... options) {
        assertThat(status(scenario, options)).isEqualTo(Main.BAD_INPUT);
        assertThat(errors.toString()).contains(name, "format 9");
    }

    private JsonNode run(Path scenario, String... options) {
        assertThat(status(scenario, options)).as("%s", errors).isZero();
        return JsonMapper.shared().readTree(out().resolve("result.json"));
    }

    private int status(Path scenario, String... options) {
        String[] arguments = Stream.concat(
                        Stream.of("run", scenario.toString(), "--out", out().toString()), Stream.of(options))
                .toArray(String[]::new);
        return Main.execute(arguments, new PrintWriter(Writer.nullWriter()), new PrintWriter(errors));
    }

    private Path out() {
        return folder.resolve("out");
    }
}
