package weir.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.execution.Budget;
import weir.internal.benchmarks.execution.Executor;
import weir.internal.benchmarks.execution.LocalExecutor;
import weir.internal.cli.Main;
import weir.internal.scenarios.files.Examples;

/** Whole commands, on a local master and without Spark. A command's words are separated by " | ". */
class SparkExecutorTest {
    private static final String ONE_DAY =
            " | --set | simulation={warmup: null, duration: 1 d}" + " | --set | evaluation={from: 0 d, to: null}";
    private static final String SHORT_REPLAY = " | --set | simulation.duration=1 d";

    @TempDir
    Path folder;

    private record Ending(int status, String errors, Path out) {
        double count(String counter) throws IOException {
            return Files.readAllLines(out.resolve("telemetry.prom")).stream()
                    .filter(line -> line.startsWith(counter + " "))
                    .mapToDouble(line -> Double.parseDouble(line.substring(counter.length())))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sweep | bsm1 | --vary | control.oxygen.setpoint=0.5:3.5:0.1"
                        + " | --set | study.conditions={cold: {plant.temperature: 12}}" + ONE_DAY,
                "run | ishigami | --set | study={samples: 64, sobol_samples: 32}",
                "run | dosing-policy | --set | influent.years=2"
                        + " | --set | study={population: 8, evaluations: 24, ensemble: {members: 2, unseen: 2}}",
                // An option's runs are split between tasks.
                "run | dosing-policy | --set | influent.years=2 | --set | study=null"
                        + " | --set | study={vary: {control.dosing.pH.q1: [7, 8]}, ensemble: {members: 40}}",
                "run | dosing-policy | --set | influent.years=2 | --set | study=null"
                        + " | --set | study={method: ensemble, ensemble: {members: 6}}",
                "run | conventional-design | --set | study={method: optimize, minimize: annual_cost, evaluations: 12,"
                        + " population: 6, vary: {plant.flocculator.shear: {from: 20, to: 30}}, samples: 4,"
                        + " uncertain: {influent.constant.TSS: {distribution: lognormal, cov: 0.1}},"
                        + " constraints: [{metric: effluent.TSS.mean, max: 5}]}",
                "run | replay-calibration | --set | simulation.duration=2 d | --set | study.hold_out=null",
                "run | conventional-taguchi",
                "run | conventional-design",
                "run | site-calibration",
                "compare | bsm1 | bsm1-instruments | --replicates | 2" + ONE_DAY,
                "solve | bsm1 | --for | control.oxygen.setpoint=0.5:3 | --target | tank5.SO.mean=1.7" + ONE_DAY,
                "tune | bsm1 | oxygen" + ONE_DAY
            })
    void aStudyWritesTheSameFilesOnSpark(String command) throws IOException {
        assertThat(same(command).errors()).containsOnlyOnce("Running on Spark").doesNotContain("could not be sent");
    }

    @Test
    void aMistakeThatTheDriverFindsTakesNoCores() {
        Ending spark = onSpark("sweep | bsm1 | --vary | control.oxygen.setpiont=1,2", "local[2]");
        assertThat(spark.status()).isEqualTo(2);
        assertThat(spark.errors()).contains("setpiont").doesNotContain("Spark");
    }

    @Test
    void recordsAndPlugInsReachExecutorsThatCannotReadThem() throws IOException {
        Path record = record("our export.csv");
        Path jar = plugIn("return sample.lastOutput() + 10 * (sample.setpoint() - sample.measurement());");
        String command = "sweep | replay | --vary | control.oxygen.max=200,300 | --influent | " + record + own(jar);
        Ending local = run(command, "local", LocalExecutor::new);
        // The first message comes once the driver has read its files, and before any task is sent.
        Ending spark = run(
                command,
                "spark",
                budget -> new SparkExecutor(settings("local[2]"), message -> assertThat(
                                record.toFile().delete() && jar.toFile().delete())
                        .as(message)
                        .isTrue()));
        assertThat(record).doesNotExist();
        assertSame(local, spark);
        assertThat(spark.count("weir_run_failures_total")).isZero();
    }

    @Test
    void anOptionWhoseFileIsMissingFailsAsItDoesLocally() throws IOException {
        Ending spark = same("sweep | replay | --vary | influent.file=" + record("here.csv") + ","
                + folder.resolve("gone.csv") + SHORT_REPLAY);
        assertThat(spark.count("weir_run_failures_total")).isOne();
        assertThat(spark.errors()).contains("gone.csv could not be sent");
    }

    @Test
    void aMistakeThatAnExecutorFindsIsBadInput() {
        String command = "run | conventional-taguchi | --set | evaluation.formulas={twice: 2 * anual_cost}";
        Ending spark = onSpark(command, "local[2]");
        assertThat(spark.status()).isEqualTo(2);
        assertThat(spark.errors().lines().filter(line -> line.startsWith("error: ")))
                .singleElement()
                .asString()
                .contains("anual_cost")
                .isSubstringOf(run(command, "local", LocalExecutor::new).errors());
    }

    @Test
    void aTaskThatIsTriedAgainCountsOnce() throws IOException {
        Path jar = plugIn("if (System.clearProperty(\"weir.test.trip\") != null) { throw new Error(\"once\"); }"
                + " return 100 * sample.setpoint();");
        String command = "sweep | replay | --vary | control.oxygen.max=200:300:5" + own(jar);
        Ending local = run(command, "local", LocalExecutor::new);
        System.setProperty("weir.test.trip", "armed");
        Ending spark = onSpark(command, "local[2,2]");
        assertThat(System.clearProperty("weir.test.trip")).isNull();
        assertSame(local, spark);
    }

    @Test
    void aTaskThatKeepsFailingEndsTheStudyWithItsReason() throws IOException {
        Path jar = plugIn("throw new Error(\"always\");");
        Ending spark = onSpark("sweep | replay | --vary | control.oxygen.max=200,300" + own(jar), "local[2,2]");
        assertThat(spark.status()).isOne();
        assertThat(spark.errors())
                .contains("could not go on", "always", "--resume")
                .doesNotContain("\tat ");
    }

    @Test
    void aJournalFromSparkIsResumedWithoutIt() throws IOException {
        Ending spark = onSpark("run | conventional-taguchi", "local[2]");
        String result = Files.readString(spark.out().resolve("result.json"));
        Ending resumed = run("run | conventional-taguchi | --resume", "spark", LocalExecutor::new);
        assertThat(resumed.count("weir_runs_total")).isZero();
        assertThat(Files.readString(resumed.out().resolve("result.json"))).isEqualTo(result);
    }

    @Test
    void aMasterThatIsNotThereIsBadInput() throws IOException {
        int port;
        try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = own.getLocalPort();
        }
        Ending closed = onSpark("run | ishigami", "spark://127.0.0.1:" + port);
        assertThat(closed.status()).isEqualTo(2);
        assertThat(closed.errors()).contains("cannot reach the Spark master at spark://127.0.0.1:" + port);
        assertThat(closed.out()).doesNotExist();
        assertThat(onSpark("run | ishigami", "spark://127.0.0.1").errors()).contains("it must be spark://HOST:PORT");
    }

    private Ending same(String command) throws IOException {
        Ending spark = onSpark(command, "local[3]");
        assertSame(run(command, "local", LocalExecutor::new), spark);
        return spark;
    }

    private static void assertSame(Ending local, Ending spark) throws IOException {
        assertThat(local.status()).as(local.errors()).isZero();
        assertThat(spark.status()).as(spark.errors()).isZero();
        try (Stream<Path> files = Files.list(local.out())) {
            // These two hold the order and the times of the work.
            for (Path file : files.filter(one -> !one.endsWith("journal.bin") && !one.endsWith("telemetry.prom"))
                    .toList()) {
                assertThat(Files.mismatch(file, spark.out().resolve(file.getFileName())))
                        .as("where %s differs", file.getFileName())
                        .isEqualTo(-1);
            }
        }
        assertThat(spark.count("weir_runs_total")).isEqualTo(local.count("weir_runs_total"));
        assertThat(spark.count("weir_options_total")).isEqualTo(local.count("weir_options_total"));
    }

    private Ending onSpark(String command, String master) {
        StringWriter said = new StringWriter();
        Ending ending =
                run(command, "spark", budget -> new SparkExecutor(settings(master), new PrintWriter(said)::println));
        return new Ending(ending.status(), said + ending.errors(), ending.out());
    }

    private static SparkConf settings(String master) {
        return new SparkConf(false)
                .setMaster(master)
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set(Cluster.LOG_LEVEL, "OFF");
    }

    private Ending run(String command, String out, Function<Budget, Executor> executors) {
        List<String> words = new ArrayList<>(List.of(command.split(" \\| ")));
        words.addAll(List.of("--out", folder.resolve(out).toString()));
        StringWriter errors = new StringWriter();
        int status = Main.execute(
                words.toArray(String[]::new), new PrintWriter(new StringWriter()), new PrintWriter(errors), executors);
        return new Ending(status, errors.toString(), folder.resolve(out));
    }

    private Path record(String name) throws IOException {
        return Files.writeString(
                folder.resolve(name), Examples.data("replay.csv").orElseThrow());
    }

    private static String own(Path jar) {
        return " | --plugin | " + jar + " | --set | control.oxygen={type: own, sample: 5 min, gain: null,"
                + " integral_time: null}" + SHORT_REPLAY;
    }

    /** A jar with a controller that is on no class path. */
    private Path plugIn(String output) throws IOException {
        Path classes = folder.resolve("classes");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("weir.plugin.Controller"), "Own");
        Path source = Files.writeString(
                folder.resolve("Own.java"),
                "public class Own implements weir.plugin.Controller { public String type() { return \"own\"; }"
                        + " public double output(weir.plugin.Sample sample) { " + output + " } }");
        Path jar = folder.resolve("own.jar");
        tool("javac", "-proc:none", "-d", classes.toString(), source.toString());
        tool("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
