package weir.internal.perf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One study on two threads, and on the trial cluster's two workers of one core each. The master and the workers are up
 * beforehand; starting the driver and the executors counts. WEIR_PERF_OPTIONS sets the study's size.
 */
final class SparkOverhead implements PerfGroup {
    private static final int CORES = 2;
    private static final int NITRATE_SETPOINTS = 9;
    private static final String OPTIONS = "5400";

    @Override
    public String name() {
        return "cluster";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        Path root = Path.of(System.getProperty("weir.root", ".")).toAbsolutePath();
        // Built here, so that the other measurements need no Spark.
        Processes.output(List.of(
                "mvn",
                "-B",
                "-q",
                "-f",
                root.toString(),
                "-Dquick",
                "-DskipTests",
                "-pl",
                "cluster",
                "-am",
                "package"));
        Processes.weir(
                "",
                "run",
                "bsm1",
                "--out",
                context.scratch().resolve("first start").toString());

        int options = Integer.parseInt(Objects.requireNonNullElse(System.getenv("WEIR_PERF_OPTIONS"), OPTIONS));
        int steps = Math.max(1, options / NITRATE_SETPOINTS - 1);
        List<String> study = List.of(
                "run",
                "setpoint-study",
                "--set",
                "study.vary={control.oxygen.setpoint: {from: 0.5, to: 3.5, step: " + 3.0 / steps + "}}",
                "--threads",
                String.valueOf(CORES));

        Path local = context.scratch().resolve("local");
        double localSeconds = Processes.weir(
                        "", with(study, "--out", local.toString()).toArray(String[]::new))
                .wallSeconds();

        Path spark = context.scratch().resolve("spark");
        List<String> script = List.of(
                "env",
                "WEIR_SPARK_DIR=" + context.scratch().resolve("trial"),
                "WEIR_SPARK_CORES=" + CORES / 2,
                root.resolve("cluster/spark").toString());
        double sparkSeconds;
        double leastSeconds;
        try {
            String started = Processes.output(with(script, "start", "0"));
            String master = started.substring(started.lastIndexOf("spark://")).strip();
            String jar = root.resolve("cluster/target/weir-cluster.jar").toString();
            List<String> submit = with(script, "submit", "--master", master, jar);
            String least = context.scratch().resolve("least").toString();
            leastSeconds = seconds(with(submit, "run", "conventional-taguchi", "--out", least));
            submit.addAll(with(study, "--out", spark.toString()));
            sparkSeconds = seconds(submit);
        } finally {
            Processes.output(with(script, "stop"));
        }
        if (Files.mismatch(local.resolve("result.json"), spark.resolve("result.json")) >= 0) {
            throw new IOException("Spark's result.json differs from the local one");
        }

        double runs = telemetry(local, "weir_runs_total");
        context.report("setpoint-study with " + Math.round(runs) + " runs, on two threads", localSeconds, "s", "");
        context.report("  a run, in baselines", CORES * localSeconds / runs / context.baselineSeconds(), "", "");
        context.report("the same on two Spark workers, with the same result.json", sparkSeconds, "s", "");
        context.report("  overhead", 100 * (sparkSeconds / localSeconds - 1), "%", "under 15, over a few minutes");
        context.report("a study of next to no work on Spark: starting and stopping", leastSeconds, "s", "");
        for (Path out : List.of(local, spark)) {
            double busy = telemetry(out, "weir_batch_seconds_sum");
            String where = out.equals(local) ? "locally" : "on Spark";
            context.report("a task " + where, busy / telemetry(out, "weir_batch_seconds_count"), "s", "");
            context.report(
                    "  time outside tasks: start, dispatch and the report",
                    (out.equals(local) ? localSeconds : sparkSeconds) - busy / CORES,
                    "s",
                    "");
        }
    }

    private static double seconds(List<String> command) throws IOException {
        long start = System.nanoTime();
        Processes.output(command);
        return (System.nanoTime() - start) / 1e9;
    }

    private static List<String> with(List<String> command, String... more) {
        List<String> all = new ArrayList<>(command);
        all.addAll(List.of(more));
        return all;
    }

    private static double telemetry(Path out, String name) throws IOException {
        return Files.readAllLines(out.resolve("telemetry.prom")).stream()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }
}
