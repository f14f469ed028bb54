package weir.internal.simulator.report;

import java.util.List;

/** Parallel coordinates: one line for each row, across the named axes. */
public record ParallelPlot(String title, List<String> axes, List<List<Double>> rows) implements Element {}
