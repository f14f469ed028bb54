package weir.internal.core.report;

import java.util.List;

/**
 * Parallel coordinates: one line for each row, across the named axes.
 *
 * @param labels what each row is, shown under the pointer
 */
public record ParallelPlot(String title, List<String> axes, List<List<Double>> rows, List<String> labels)
        implements Element {}
