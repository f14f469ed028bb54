package weir.internal.cluster;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.execution.Expansion;
import weir.internal.benchmarks.execution.Job;
import weir.internal.benchmarks.execution.Probe;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.settings.Settings;

/** A {@link Job} without its files, to be broadcast. Each executor puts it together once. */
final class Order implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] packed;
    private transient @Nullable Job job;

    private record Parts(Settings written, Expansion expansion, Probe probe) implements Serializable {}

    Order(Job job) {
        packed = Wire.pack(new Parts(job.scenario().written(), job.expansion(), job.probe()));
    }

    synchronized Job job(Depot.Site site) {
        if (job == null || job.scenario().files() != site.files()) {
            Parts parts = Wire.unpack(packed, Parts.class);
            job = new Job(Scenario.of(parts.written(), site.catalog(), site.files()), parts.expansion(), parts.probe());
        }
        return job;
    }
}
