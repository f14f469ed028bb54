package weir.internal.perf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.files.Resources;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

/**
 * The project's own BSM1 in C, which shares no code with Weir. It is built with full optimisation, and run on Weir's
 * synthetic influent.
 */
public final class Baseline {
    private static final Pattern SECONDS = Pattern.compile("\"elapsed_seconds\": ([0-9.]+)");

    private final Path folder;
    private final Path program;

    private Baseline(Path folder) {
        this.folder = folder;
        program = folder.resolve("bsm1");
    }

    /** Compiles it in a scratch folder, with the compiler that CC names, or else cc. */
    public static Baseline build(Path folder) throws IOException {
        Baseline baseline = new Baseline(folder);
        Path source = Files.writeString(folder.resolve("bsm1.c"), Resources.text(Baseline.class, "/bsm1.c"));
        String compiler = Objects.requireNonNullElse(System.getenv("CC"), "cc");
        Processes.output(List.of(
                compiler,
                "-std=c99",
                "-O3",
                "-march=native",
                "-o",
                baseline.program.toString(),
                source.toString(),
                "-lm"));
        return baseline;
    }

    /** Writes an influent in the baseline's 15-column layout. */
    public Path write(Influent influent) throws IOException {
        List<String> columns =
                List.of("SI", "SS", "XI", "XS", "XBH", "XBA", "XP", "SO", "SNO", "SNH", "SND", "XND", "SALK", "Q");
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < influent.rows(); row++) {
            text.append(Time.days(influent.time(row)));
            for (String column : columns) {
                text.append('\t').append(influent.column(column)[row]);
            }
            text.append('\n');
        }
        return Files.writeString(Files.createTempFile(folder, "influent", ".txt"), text);
    }

    /** What it prints, which is JSON. */
    public String run(List<String> options, Path warmup, Path influent) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(options);
        command.addAll(List.of(warmup.toString(), influent.toString()));
        return Processes.output(command);
    }

    /** The CPU time of one protocol by its own clock, which leaves out the start of its process. */
    public double seconds(List<String> options, Path warmup, Path influent) throws IOException {
        Matcher found = SECONDS.matcher(run(options, warmup, influent));
        if (!found.find()) {
            throw new IOException("the baseline printed no time");
        }
        return Double.parseDouble(found.group(1));
    }

    /** The median CPU time of the default protocol in dry weather: the unit of every ratio. */
    public double protocolSeconds() throws IOException {
        Path dry = write(AssembledRun.of(Harness.load("bsm1")).influent());
        double[] times = new double[9];
        for (int i = 0; i < times.length; i++) {
            times[i] = seconds(List.of(), dry, dry);
        }
        return Statistics.spread(times).p50();
    }
}
