package weir.internal.benchmarks.execution;

import java.io.Serializable;
import weir.internal.benchmarks.Setup;
import weir.internal.simulator.Run;

/** Takes from a run's series what its metrics do not hold, such as residuals. It travels as an expansion does. */
public interface Probe extends Serializable {
    Probe NONE = new None();

    /** Tells its readings apart in the journal from those of any other probe of the same study. */
    String name();

    double[] read(Setup setup, Run run);

    record None() implements Probe {
        @Override
        public String name() {
            return "none";
        }

        @Override
        public double[] read(Setup setup, Run run) {
            return new double[0];
        }
    }
}
