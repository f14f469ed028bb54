package weir.internal.benchmarks.execution;

import java.io.Serializable;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.simulator.results.Run;

/**
 * Takes from a run's series what its metrics do not hold, such as residuals. It is sent to other machines, as a
 * {@link RunPlan} is.
 */
public interface SeriesExtractor extends Serializable {
    SeriesExtractor NONE = new None();

    /** Tells its readings apart in the journal from those of any other extractor of the same study. */
    String name();

    double[] read(AssembledRun assembled, Run run);

    record None() implements SeriesExtractor {
        @Override
        public String name() {
            return "none";
        }

        @Override
        public double[] read(AssembledRun assembled, Run run) {
            return new double[0];
        }
    }
}
