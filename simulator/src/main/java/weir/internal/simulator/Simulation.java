package weir.internal.simulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One run that its caller takes forward, reading signals and moving actuators on the way. Not thread-safe. */
public final class Simulation {
    private final Phase phase;
    private final Stepper stepper;
    private final ActiveRun lane;
    private final Map<String, Integer> slots = new HashMap<>();

    public Simulation(Phase phase) {
        this.phase = phase;
        stepper = new Stepper(phase);
        lane = stepper.lanes[0];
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
        return lane.now();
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
        lane.aimAt(millis);
        stepper.run();
        lane.throwIfFailed();
    }

    public double read(String signal) {
        lane.updateOutputs();
        return lane.frame.get(Objects.requireNonNull(slots.get(signal), signal));
    }

    /** Reads signals as a sampled loop would at this instant: after the sensors and schedules that are due have acted. */
    public double[] sense(List<String> signals) {
        lane.throwIfFailed();
        return lane.sense(signals.stream()
                .mapToInt(signal -> Objects.requireNonNull(slots.get(signal), signal))
                .toArray());
    }

    /** Sets an actuator, which then holds the value unless a controller moves it. */
    public void set(String actuator, double value) {
        lane.frame.set(
                Objects.requireNonNull(phase.model().actuators().get(actuator), actuator)
                        .slot(),
                value);
    }

    public State state() {
        return lane.state();
    }

    /** Returns what puts this run back exactly as it is now, any number of times. */
    public Runnable checkpoint() {
        return lane.checkpoint();
    }

    /** Runs to the end of the phase. */
    public Phase.Ending.Finished finish() {
        advanceTo(phase.duration());
        return stop();
    }

    /** Ends the run where it stands. */
    public Phase.Ending.Finished stop() {
        return lane.finish().orThrow();
    }
}
