package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Release 1's scenarios, states, journals and programs give the numbers that release 1 gave, but for those since corrected. */
class PinnedNumbersTest {
    private static final Path KEPT = Path.of("src/test/resources/format-1").toAbsolutePath();
    private static final Path PROGRAM = KEPT.resolve("program/program.jar");
    private static final boolean CI = "true".equals(System.getenv("CI"));

    /** Every bit, where the numbers were made. Another JDK or processor may round exp and pow the other way. */
    private static final double TOLERANCE =
            Runtime.version().feature() == 17 && System.getProperty("os.arch").equals("amd64") ? 0 : 1e-6;

    private static final JsonNode CORRECTED = read(KEPT.resolveSibling("revision-2/metrics.json"));

    /** All that a correction may reach: what docs/upgrading.md lists, and the criteria and fronts that rest on it. */
    private static final String CORRECTABLE =
            ".*[/.](AE|PE|ME|EC|SP|SP_total|OCI|operating_cost|saturated_percent|violation_days"
                    + "|running_average\\.violations|X[234])|setpoint-front/options";

    /** Two minutes between them. */
    private static final Set<String> LONG_STUDIES = Set.of(
            "bsm1-chance",
            "bsm1-uncertainty",
            "dosing-policy",
            "particle-design",
            "setpoint-front",
            "setpoint-optimum",
            "setpoint-study");

    @TempDir
    Path out;

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(KEPT.resolve("scenarios"))) {
            return files.map(file -> file.getFileName().toString().replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesItsMetrics(String name) {
        Assumptions.assumeTrue(CI || !LONG_STUDIES.contains(name), "a long study, run only with CI=true");

        assertSameAs(name, run(KEPT.resolve("scenarios/" + name + ".yaml")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"instruments", "plug-in"})
    void aRunGivesItsMetricsAndItsState(String name) {
        assertSameAs(name, run(KEPT.resolve(name + ".yaml"), "--plugin", PROGRAM));

        assertHolds(read(KEPT.resolve(name).resolve("state.json")), read(out.resolve("state.json")), "state");
    }

    @ParameterizedTest
    @ValueSource(strings = {"instruments", "plug-in"})
    void aRunGoesOnFromASavedStateAsItDid(String name) {
        String start = "simulation.start_state=" + KEPT.resolve(name).resolve("state.json");

        assertSameAs(name + "-continued", run(KEPT.resolve(name + ".yaml"), "--plugin", PROGRAM, "--set", start));
    }

    @Test
    void nothingButTheListedResultsHasBeenCorrected() {
        assertThat(CORRECTED.propertyNames()).isNotEmpty().allMatch(path -> path.matches(CORRECTABLE));
    }

    @Test
    void aSearchCutShortGoesOnToTheSameEndAndCanBeResumedAgain() throws IOException {
        byte[] journal = Files.readAllBytes(KEPT.resolve("search/journal.bin"));
        Files.write(out.resolve("journal.bin"), Arrays.copyOf(journal, journal.length * 2 / 3));

        assertSameAs("search", run(KEPT.resolve("search.yaml"), "--resume"));
        assertThat(out.resolve("telemetry.prom")).content().containsPattern("weir_options_resumed_total [12]\\d\\.0");

        assertSameAs("search", run(KEPT.resolve("search.yaml"), "--resume"));
        assertThat(out.resolve("telemetry.prom")).content().contains("weir_runs_total 0.0");
    }

    @Test
    void aProgramCompiledAgainstRelease1PrintsWhatItDid() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path") + File.pathSeparator + PROGRAM,
                        "release1.Program",
                        KEPT.resolve("plug-in.yaml").toString())
                .redirectError(out.resolve("errors").toFile())
                .start();

        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor()).as(Files.readString(out.resolve("errors"))).isZero();
        // Its three figures of AE are integrals now, and no longer means of 24 samples.
        assertThat(printed)
                .isEqualToNormalizingNewlines(Files.readString(KEPT.resolve("program/output.txt"))
                        .replace("3540.2966", "3547.4956")
                        .replace("2854.0266", "2852.1514")
                        .replace("4280.4272", "4303.292"));
    }

    private JsonNode run(Path scenario, Object... options) {
        CommandResult ended =
                CommandResult.weir(Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(options))
                        .toArray());
        assertThat(ended.status()).as(ended.err()).isZero();
        return read(out.resolve("result.json"));
    }

    private static JsonNode read(Path file) {
        return JsonMapper.shared().readTree(file);
    }

    private static void assertSameAs(String name, JsonNode result) {
        assertHolds(read(KEPT.resolve("metrics/" + name + ".json")), result, name);
    }

    /** All that {@code kept} has, with its corrections, is in {@code now}, which may have further keys. */
    private static void assertHolds(JsonNode kept, JsonNode now, String where) {
        JsonNode then = CORRECTED.has(where) ? CORRECTED.get(where) : kept;
        if (then.isObject()) {
            then.properties()
                    .forEach(entry ->
                            assertHolds(entry.getValue(), now.path(entry.getKey()), where + "/" + entry.getKey()));
        } else if (then.isArray()) {
            assertThat(now).as(where).hasSize(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(then.get(i), now.get(i), where + "/" + i);
            }
        } else if (then.isNumber() && now.isNumber()) {
            double expected = then.asDouble();
            assertThat(now.asDouble()).as(where).isCloseTo(expected, within(TOLERANCE * (1 + Math.abs(expected))));
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }
}
