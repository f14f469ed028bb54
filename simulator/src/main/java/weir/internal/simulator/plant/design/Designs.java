package weir.internal.simulator.plant.design;

import java.util.List;
import java.util.Map;
import weir.internal.core.report.Section;
import weir.internal.simulator.results.Metrics;

/**
 * What a {@link DesignSearch} found. The study's result is infeasible if no design is feasible.
 *
 * @param designs the best of each configuration, cheapest first and infeasible ones last; never empty
 * @param metrics of the search as a whole, such as a saving; they join the winner's in the result
 * @param extras top-level entries of result.json, as plain maps and lists
 */
public record Designs(List<Design> designs, Metrics metrics, List<Section> sections, Map<String, Object> extras) {
    /**
     * @param configuration such as {@code direct}
     * @param settings by path, what turns the scenario into this design; {@code Settings.of(null, origin)} removes one.
     *     The study runs that scenario once, for its metrics and the plant's own report.
     * @param metrics what replaces or adds to the metrics of that run, such as statistics over the samples
     * @param infeasibility empty if feasible; otherwise a sentence that names the stage and the bound
     */
    public record Design(String configuration, Map<String, Object> settings, Metrics metrics, String infeasibility) {
        public static Design infeasible(String configuration, String infeasibility) {
            return new Design(configuration, Map.of(), Metrics.NONE, infeasibility);
        }

        public boolean feasible() {
            return infeasibility.isEmpty();
        }
    }
}
