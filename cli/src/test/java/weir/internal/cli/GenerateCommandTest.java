package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import weir.internal.benchmarks.Harness;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.influent.Influents;
import weir.internal.simulator.Influent;

class GenerateCommandTest {
    @TempDir
    Path folder;

    private Path generate(String name, String... arguments) {
        GenerateCommand command = new GenerateCommand();
        Path out = folder.resolve(name);
        new CommandLine(command)
                .setOut(new PrintWriter(new StringWriter()))
                .setErr(new PrintWriter(new StringWriter()))
                .parseArgs(Stream.concat(Stream.of(arguments), Stream.of("--out", out.toString()))
                        .toArray(String[]::new));
        assertThat(command.call()).isZero();
        return out;
    }

    private static Influent influent(ResolvedScenario scenario) {
        return Influents.load(scenario.settings().get("influent"), scenario.influentContext());
    }

    @ParameterizedTest
    @CsvSource({"river, dosing, step, quarter", "storms, stormwater, years, 2", "municipal, bsm1, weather, random"})
    void aWrittenMemberReadsBackAsThatMember(String generator, String example, String key, String value) {
        Path out = generate("out", generator, "--" + key, value, "--members", "2", "--seed", "5");
        Influent direct = influent(Harness.load(example)
                .with("influent", Map.of("generate", generator, key, value, "seed", 5, "member", 2)));
        Influent read = influent(Harness.load(example)
                .with("influent.file", out.resolve("synthetic-002.csv").toString()));
        assertThat(read.rows()).isEqualTo(direct.rows());
        assertThat(read.time(read.rows() - 1)).isEqualTo(direct.time(direct.rows() - 1));
        assertThat(read.about().start()).isEqualTo(direct.about().start());
        direct.columns().forEach((name, column) -> assertThat(read.column(name)).containsExactly(column, within(1e-3)));
    }

    @Test
    void aDataFileIsResampledAndValidated() throws IOException {
        Path river = generate("river", "river").resolve("synthetic-001.csv");
        Path out = generate("out", river.toString(), "--years", "3");
        assertThat(Files.readAllLines(out.resolve("synthetic-001.csv"))).hasSize(37);
        assertThat(Files.readAllLines(out.resolve("record.csv"))).hasSize(133);
        assertThat(Files.readString(out.resolve("result.json")))
                .contains("generated.toc.lag1", "persistence is weaker");
    }

    @Test
    void seriesThatWouldNotDifferAreRefused() {
        assertThatThrownBy(() -> generate("a", "municipal", "--members", "3")).hasMessageContaining("weather: random");
        assertThatThrownBy(() -> generate("b", "dosing")).hasMessageContaining("not generated");
    }
}
