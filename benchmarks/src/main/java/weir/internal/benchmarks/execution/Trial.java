package weir.internal.benchmarks.execution;

import java.io.Serializable;
import weir.internal.benchmarks.Option;

/** @param readings of the probe: those of all the option's runs that did not fail, end to end */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Trial(Option option, double[] readings) implements Serializable {
    public Trial sharing(MetricNames names) {
        return new Trial(option.withMetrics(names.share(option.metrics())), readings);
    }
}
