package weir.internal.perf;

import java.io.IOException;

/** A thousand samples of BSM1 beside a grid of a thousand options, over the same ranges of the same three settings. */
final class SamplesAgainstGrid implements PerfGroup {
    private static final String GRID =
            """
            study={method: grid, vary: {plant.kinetics.muA: {from: 0.455, to: 0.545, step: 0.01}, \
            plant.kinetics.KNH: {from: 0.775, to: 1.225, step: 0.05}, \
            plant.temperature: {from: 13.2, to: 16.8, step: 0.4}}}""";
    private static final String SAMPLES =
            """
            study={method: uncertainty, samples: 1000, uncertain: {\
            plant.kinetics.muA: {distribution: uniform, min: 0.45, max: 0.55}, \
            plant.kinetics.KNH: {distribution: uniform, min: 0.75, max: 1.25}, \
            plant.temperature: {distribution: uniform, min: 13, max: 17}}}""";

    @Override
    public String name() {
        return "uncertainty";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        // The better of two each, in turn, since the difference sought is smaller than a machine's noise.
        double grid = Double.POSITIVE_INFINITY;
        double samples = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 2; round++) {
            grid = Math.min(grid, seconds(context, "grid" + round, GRID));
            samples = Math.min(samples, seconds(context, "samples" + round, SAMPLES));
        }
        context.report("a grid of 1,000 options of bsm1 with its report, cold", grid, "s", "");
        context.report("1,000 samples with their report, cold", samples, "s", "");
        context.report("  as a share of the grid", samples / grid, "", "at most 1");
    }

    private static double seconds(PerfContext context, String folder, String study) throws IOException {
        String out = context.scratch().resolve("thousand-" + folder).toString();
        return Processes.weir("", "run", "bsm1", "--set", study, "--out", out).wallSeconds();
    }
}
