package weir.internal.core.report;

import java.util.List;

/** Options ranked by a weighted sum of their objective values, with weights that the reader can move. */
public record Ranking(String title, List<String> objectives, List<Double> weights, List<Entry> entries)
        implements Element {

    /** @param values one for each objective, higher being better */
    public record Entry(String label, List<Double> values) {}
}
