package weir.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.scenarios.files.SoftCache;
import weir.internal.simulator.Influent;

/** A process that lives long makes scenarios from text, and shares one cache between them. */
class UploadedScenarioTest {
    private static final String YAML =
            """
            plant: {type: stormwater-basin, area: 1000, c_star: 10, a: 1.4841, b: 0.9721, sigma_k: 0.437}
            influent: {file: storms.csv}
            """;

    private final SoftCache cache = new SoftCache(16);

    @TempDir
    Path folder;

    private static byte[] storms(int solids) {
        return ("Q,TSS\n100," + solids + "\n200," + solids + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private ResolvedScenario parse(String text, InputFiles files) {
        return ResolvedScenario.parse(text, folder.resolve("basin.yaml"), Harness.catalog(), files);
    }

    private ResolvedScenario uploaded(int solids) {
        return parse(YAML, InputFiles.uploadsOnly(cache).upload(folder.resolve("storms.csv"), storms(solids)));
    }

    @Test
    void textAndUploadsGiveWhatTheSavedFilesGive() throws IOException {
        ScenarioResult uploaded = Harness.run(uploaded(150));
        Files.write(folder.resolve("storms.csv"), storms(150));
        ResolvedScenario saved = Harness.load(
                Files.writeString(folder.resolve("basin.yaml"), YAML).toString());

        assertThat(uploaded.metrics().get("effluent.TSS.mean"))
                .isEqualTo(Harness.run(saved).metrics().get("effluent.TSS.mean"));
        assertThat(uploaded.scenario().files().entries())
                .hasSize(2)
                .isEqualTo(saved.files().entries());
    }

    @Test
    void theCacheGoesByTheContentsOfAFile() {
        Influent first = AssembledRun.of(uploaded(150)).influent();
        ResolvedScenario again = uploaded(150);

        assertThat(AssembledRun.of(again).influent()).isSameAs(first);
        assertThat(again.files().entries())
                .as("a cached file is still an input")
                .hasSize(2);
        assertThat(AssembledRun.of(uploaded(300)).influent().column("TSS")).containsOnly(300);
    }

    @Test
    void aFileThatChangesOrGoesOnDiskIsNoticed() throws IOException {
        Path file = folder.resolve("storms.csv");
        for (int solids : new int[] {150, 300}) {
            Files.write(file, storms(solids));
            assertThat(AssembledRun.of(parse(YAML, InputFiles.onDisk(cache)))
                            .influent()
                            .column("TSS"))
                    .containsOnly(solids);
        }
        Files.delete(file);

        assertThatThrownBy(() -> AssembledRun.of(parse(YAML, InputFiles.onDisk(cache))))
                .hasMessageContaining("no such file");
    }

    @Test
    void uploadsOnlyReadsNothingFromDiskAndErrorsNameTheLine() throws IOException {
        Files.write(folder.resolve("storms.csv"), storms(150));
        Files.writeString(folder.resolve("other.yaml"), YAML);

        assertThatThrownBy(() -> AssembledRun.of(parse(YAML, InputFiles.uploadsOnly(cache))))
                .hasMessageContainingAll("basin.yaml", "2", "no such file was uploaded");
        assertThatThrownBy(() -> parse("extends: other.yaml", InputFiles.uploadsOnly(cache)))
                .hasMessageContaining("no such file");
    }
}
