package weir.internal.simulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;

/** One run that its caller takes forward, reading signals and moving actuators on the way. Not thread-safe. */
public final class Simulation {
    private final Phase phase;
    private final Stepper stepper;
    private final ActiveRun run;
    private final Map<String, Integer> slots = new HashMap<>();

    public Simulation(Phase phase) {
        this(phase, Cancellation.NEVER);
    }

    /** @param cancellation makes {@link #advanceTo} throw; only {@link #restore} can then take the run on */
    public Simulation(Phase phase, Cancellation cancellation) {
        this.phase = phase;
        stepper = new Stepper(phase, cancellation);
        run = stepper.runs[0];
        int[] signalSlots = phase.model().signalSlots();
        for (Signal signal : phase.model().signals()) {
            slots.put(signal.name(), signalSlots[slots.size()]);
        }
    }

    /** Runs a whole phase. */
    public static Phase.Ending.Finished run(Phase phase) {
        return new Simulation(phase).finish();
    }

    /** In milliseconds. */
    public long now() {
        return run.now();
    }

    /**
     * Goes forward and lands exactly on {@code millis}. The actions due there run, and its sample is recorded, only on
     * leaving it, so that they see what the caller sets in between.
     *
     * @throws SimulationException if the run fails
     */
    public void advanceTo(long millis) {
        if (millis < now() || millis > phase.duration()) {
            throw new IllegalArgumentException(millis + " ms is not between now and the end of the phase");
        }
        run.setEnd(millis);
        stepper.run();
        run.throwIfFailed();
    }

    public double read(String signal) {
        run.updateOutputs();
        return run.frame.get(Objects.requireNonNull(slots.get(signal), signal));
    }

    /** Reads signals as a sampled loop would at this instant: after the sensors and schedules that are due have acted. */
    public double[] sense(List<String> signals) {
        run.throwIfFailed();
        return run.sense(signals.stream()
                .mapToInt(signal -> Objects.requireNonNull(slots.get(signal), signal))
                .toArray());
    }

    /** Sets an actuator, which then holds the value unless a controller moves it. */
    public void set(String actuator, double value) {
        run.frame.set(
                Objects.requireNonNull(phase.model().actuators().get(actuator), actuator)
                        .slot(),
                value);
    }

    public State state() {
        return run.state();
    }

    /** @throws SimulationException if the run has failed */
    public Checkpoint checkpoint() {
        return run.checkpoint();
    }

    /**
     * Goes on from a checkpoint of this or any other simulation of the same model. In the same phase, it then repeats
     * that run bit for bit. In another, such as a forecast, the influent, the end and the tolerance are this one's.
     */
    public void restore(Checkpoint checkpoint) {
        if (checkpoint.model != phase.model()) {
            throw new IllegalArgumentException("the checkpoint is of another model");
        }
        if (checkpoint.millis() > phase.duration()) {
            throw new IllegalArgumentException(
                    "the checkpoint, at " + checkpoint.millis() + " ms, is after the end of the phase");
        }
        run.restore(checkpoint);
    }

    /** @param listener told the time, in milliseconds, at each row of the influent and each sampled action */
    public void onProgress(LongConsumer listener) {
        run.listen(listener);
    }

    /** Runs to the end of the phase. */
    public Phase.Ending.Finished finish() {
        advanceTo(phase.duration());
        return stop();
    }

    /** Ends the run where it stands. */
    public Phase.Ending.Finished stop() {
        return run.finish().orThrow();
    }
}
