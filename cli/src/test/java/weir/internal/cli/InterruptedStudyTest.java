package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process, watched through its telemetry, stopped twice, and resumed. */
@DisabledOnOs(OS.WINDOWS)
class InterruptedStudyTest {
    private static final int OPTIONS = 96;

    @TempDir
    Path folder;

    private List<String> sweep(String out, String... more) {
        return Stream.concat(
                        Stream.of(
                                "sweep",
                                "bsm1",
                                "--vary",
                                "control.oxygen.setpoint=1:2.9:0.02",
                                "--minimize",
                                "OCI",
                                "--set",
                                "simulation={warmup: null, duration: 1 d}",
                                "--set",
                                "evaluation.from=0 d",
                                "--json",
                                "--out",
                                folder.resolve(out).toString()),
                        Stream.of(more))
                .toList();
    }

    @Test
    @Timeout(300)
    void afterCtrlCAndThenAKillNoFinishedOptionIsRedoneAndTheResultIsTheSame() throws Exception {
        double finished = stopOnceItHasProgressed("INT");
        assertThat(folder.resolve("INT.log")).content().contains("repeat the command with --resume");
        double more = stopOnceItHasProgressed("KILL", "--resume");
        assertThat(folder.resolve("out/result.json")).doesNotExist();

        CommandResult resumed = CommandResult.weir(sweep("out", "--resume").toArray());
        String telemetry = Files.readString(folder.resolve("out/telemetry.prom"));
        assertThat(reading(telemetry, "weir_options_resumed_total")).isBetween(finished + more, OPTIONS - 1.0);
        assertThat(reading(telemetry, "weir_options_resumed_total") + reading(telemetry, "weir_runs_total"))
                .isEqualTo(OPTIONS);
        assertThat(resumed.out())
                .isNotEmpty()
                .isEqualTo(CommandResult.weir(sweep("whole").toArray()).out());
        assertThat(folder.resolve("out/options.csv")).hasSameTextualContentAs(folder.resolve("whole/options.csv"));
    }

    /** Returns how many options the process had reported as finished. */
    private double stopOnceItHasProgressed(String signal, String... more) throws Exception {
        // A build that was started in the background ignores Ctrl-C, and so would its children.
        List<String> command = new ArrayList<>(
                System.getProperty("os.name").equals("Linux") ? List.of("env", "--default-signal=INT") : List.of());
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(sweep("out", more));
        command.addAll(List.of("--threads", "1", "--telemetry-port", "0"));
        Path log = folder.resolve(signal + ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            double finished = 0;
            while (finished == 0) {
                assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
                Thread.sleep(10);
                Matcher address =
                        Pattern.compile("http://127\\.0\\.0\\.1:\\d+/metrics").matcher(Files.readString(log));
                finished = address.find() ? reading(fetch(address.group()), "weir_options_total") : 0;
            }
            new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid())
                    .start()
                    .waitFor();
            assertThat(process.waitFor()).isEqualTo(signal.equals("INT") ? 130 : 137);
            return finished;
        } finally {
            process.destroyForcibly();
        }
    }

    private static String fetch(String url) throws IOException {
        try (InputStream in =
                URI.create(url).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static double reading(String telemetry, String name) {
        Matcher line = Pattern.compile("(?m)^" + name + " (\\S+)$").matcher(telemetry);
        assertThat(line.find()).as(name).isTrue();
        return Double.parseDouble(line.group(1));
    }
}
