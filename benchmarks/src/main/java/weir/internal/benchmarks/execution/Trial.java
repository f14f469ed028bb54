package weir.internal.benchmarks.execution;

import java.io.Serializable;
import weir.internal.benchmarks.run.EvaluatedOption;

/** @param readings of the probe: those of all the option's runs that did not fail, end to end */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Trial(EvaluatedOption option, double[] readings) implements Serializable {
    public Trial sharing(MetricNameCache names) {
        return new Trial(option.withMetrics(names.share(option.metrics())), readings);
    }
}
