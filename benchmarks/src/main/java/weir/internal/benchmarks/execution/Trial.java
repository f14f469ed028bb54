package weir.internal.benchmarks.execution;

import java.io.Serializable;
import weir.internal.benchmarks.run.EvaluatedOption;

/**
 * What running one option gave.
 *
 * @param readings of the job's {@link SeriesExtractor}: those of all the option's runs that did not fail, end to end,
 *     and then those of its {@link RunPlan}
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Trial(EvaluatedOption option, double[] readings) implements Serializable {
    public Trial sharing(MetricNameCache names) {
        return new Trial(option.withMetrics(names.share(option.metrics())), readings);
    }
}
