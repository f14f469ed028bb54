package weir.internal.core.report;

import java.util.List;

/**
 * A value over a grid.
 *
 * @param values one row for each y category, one value in it for each x category; NaN is an empty cell
 * @param classes if not empty, the values are positions in this list (a map of regions) and not amounts
 * @param marked the cell to outline, counted along the rows from 0; -1 for none
 */
public record HeatMap(
        String title, Chart.Axis x, Chart.Axis y, List<List<Double>> values, List<String> classes, int marked)
        implements Element {
    public HeatMap(String title, Chart.Axis x, Chart.Axis y, List<List<Double>> values, List<String> classes) {
        this(title, x, y, values, classes, -1);
    }
}
