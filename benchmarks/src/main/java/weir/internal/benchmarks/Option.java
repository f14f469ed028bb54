package weir.internal.benchmarks;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Status;
import weir.internal.simulator.settings.Settings;

/**
 * One set of settings that a study tried.
 *
 * @param settings by path
 * @param outcome a finer verdict than the status, or the reason for a failure; empty if there is none
 * @param criteria the raw number of each criterion
 * @param score NaN if the study gives none
 */
public record Option(
        Map<String, Settings> settings,
        Status status,
        String outcome,
        Metrics metrics,
        List<String> warnings,
        Map<String, Double> criteria,
        double score)
        implements Serializable {}
