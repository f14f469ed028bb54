package weir.internal.simulator.plant;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Input;
import weir.internal.simulator.results.Scorecard;

/** A plant's own fit of its settings to separate measurements. {@code method: site-calibration} reads those for it. */
public interface SiteCalibration {
    /**
     * A key of the {@code study} block that names a file of measurements.
     *
     * @param inlineColumns those of rows written in the scenario in place of the file; empty if only a file will do
     */
    record TableKey(String name, String doc, List<Input> inlineColumns) {}

    /** @param value by column; NaN for what was not measured */
    record Observation(String label, ToDoubleFunction<String> value) {}

    /** Reads the tables that the study block names. */
    @FunctionalInterface
    interface Tables {
        /** In the units of the columns. Empty if the study block lacks the key. */
        List<Observation> read(TableKey key, List<Input> columns);
    }

    /**
     * @param settings the fitted values, by path
     * @param findings how well they fit, for the verdict
     */
    record Fit(Map<String, Double> settings, List<Verdict.Finding> findings, List<Section> sections) {}

    List<TableKey> tables();

    /** Its other keys of the {@code study} block. */
    List<Key> settings();

    /**
     * @param scenario the whole resolved scenario
     * @param card takes the metrics and warnings of the fit
     */
    Fit fit(Settings scenario, Tables tables, Scorecard card);
}
