package weir.internal.benchmarks.execution;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import weir.internal.simulator.results.Metrics;

/** Keeps one copy of each list of metric names, since a list takes ten times the memory of its numbers. Thread-safe. */
public final class MetricNameCache {
    private final Map<Metrics.Names, Metrics.Names> known = new ConcurrentHashMap<>();

    public Metrics share(Metrics metrics) {
        return metrics.sharing(known.computeIfAbsent(metrics.names(), names -> names));
    }
}
