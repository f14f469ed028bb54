package weir.internal.cluster;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.execution.Job;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.execution.SeriesExtractor;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/** A {@link Job} without its files, to be broadcast. Each executor puts it together once. */
final class BroadcastJob implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] packed;
    private transient @Nullable Job job;

    private record Parts(Settings written, RunPlan plan, SeriesExtractor extractor) implements Serializable {}

    BroadcastJob(Job job) {
        packed = Serialization.pack(new Parts(job.scenario().written(), job.plan(), job.extractor()));
    }

    synchronized Job job(BroadcastFiles.ExecutorState state) {
        if (job == null || job.scenario().files() != state.files()) {
            Parts parts = Serialization.unpack(packed, Parts.class);
            job = new Job(
                    ResolvedScenario.of(parts.written(), state.catalog(), state.files()),
                    parts.plan(),
                    parts.extractor());
        }
        return job;
    }
}
