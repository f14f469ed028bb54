package weir.internal.benchmarks.run;

import java.util.function.DoubleConsumer;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;

/** Simulates the phases of one run in turn, and reports the share of their time that is done at each whole per cent. */
final class SimulatedShare {
    private final long totalMillis;
    private final DoubleConsumer progress;
    private long earlierMillis;
    private long percent;

    SimulatedShare(long totalMillis, DoubleConsumer progress) {
        this.totalMillis = totalMillis;
        this.progress = progress;
    }

    Phase.Ending.Finished simulate(Phase phase, Cancellation cancellation) {
        Simulation simulation = new Simulation(phase, cancellation);
        simulation.onProgress(this::reached);
        Phase.Ending.Finished finished = simulation.finish();
        earlierMillis += phase.duration();
        return finished;
    }

    private void reached(long millis) {
        if (100 * (earlierMillis + millis) >= (percent + 1) * totalMillis) {
            percent = 100 * (earlierMillis + millis) / totalMillis;
            progress.accept(percent / 100.0);
        }
    }
}
