package weir.internal.perf;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.ScenarioResult;

/** How a study grows with its options. The runs are one day of BSM1, so that the harness's own costs are not hidden. */
final class LargeGrids implements PerfGroup {
    @Override
    public String name() {
        return "grids";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        double small = sweep(context, 1_000);
        double large = sweep(context, 10_000);
        context.report("CPU time of 10,000 options over that of 1,000", large / small, "", "at most about 10");

        // Both are large enough to fill the caches of steady states and influents, whose size is bounded.
        Held few = held(context, 500);
        Held many = held(context, 2_500);
        double each = (many.bytes() - few.bytes()) / 2_000.0;
        context.report("heap held for each further option", each / 1000, "kB", "");
        context.report(
                "  over its row of " + many.metrics() + " metrics",
                each / (Double.BYTES * many.metrics()),
                "",
                "about 1");
    }

    private static Path scenario(PerfContext context, int options) throws IOException {
        return Files.writeString(
                context.scratch().resolve("grid" + options + ".yaml"),
                """
                extends: bsm1
                simulation: {warmup: null, duration: 1 d}
                evaluation: {from: 0 d}
                study:
                  minimize: OCI
                  vary:
                    control.oxygen.setpoint: {from: 0.5, to: 3, count: %d}
                    control.nitrate.setpoint: {from: 0.5, to: 3, count: 50}
                """
                        .formatted(options / 50));
    }

    private static double sweep(PerfContext context, int options) throws IOException {
        Path out = context.scratch().resolve("grid" + options);
        Processes.Usage usage =
                Processes.weir("-Xmx512m", "run", scenario(context, options).toString(), "--out", out.toString());
        context.report(options + " options: ./weir run, cold, in a 512 MB heap", usage.cpuSeconds(), "s of CPU", "");
        try (Stream<String> rows = Files.lines(out.resolve("options.csv"))) {
            context.report(
                    "  options that are ok",
                    (double) rows.filter(row -> row.contains(",ok,")).count(),
                    "",
                    "all");
        }
        context.report("  result.json", Files.size(out.resolve("result.json")) / 1e6, "MB", "");
        context.report("  report.html", Files.size(out.resolve("report.html")) / 1e6, "MB", "under 10");
        return usage.cpuSeconds();
    }

    private record Held(long bytes, int metrics) {}

    private static Held held(PerfContext context, int options) throws IOException {
        ScenarioResult result =
                Harness.run(Harness.load(scenario(context, options).toString()));
        ManagementFactory.getMemoryMXBean().gc();
        long bytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        return new Held(bytes, result.options().get(0).metrics().list().size());
    }
}
