package weir.internal.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Formatting;

/**
 * One run in progress, in one lane of a workspace. It goes from stop to stop (influent rows and sampled actions) and
 * records samples on the way. It has its own clock and step, so its numbers do not depend on the runs beside it.
 */
final class ActiveRun {
    final Phase phase;
    final Frame frame;
    private final int lane;
    private final Model model;
    private final Integrator integrator;
    private final Model.Task[] tasks;
    private final Equation[] outputs;
    private final Equation[] integrandEquations;

    /** Where this lane's signals are in the workspace; likewise the values that are integrated. */
    private final int[] signalPlaces;

    private final int[] integrandPlaces;
    private final int[] inputSlots;
    private final double[][] inputColumns;
    private final double[] kept;
    private final double[] firstStage;
    private final double[] lastStage;
    private final long[] instants;
    private final long[] due;
    private final StepControl control;
    private final Cancellation cancellation;

    private State start;
    private LongConsumer listener = millis -> {};
    private LoopErrorControl loopErrors;
    private Trace trace;
    private Integrals integrals;

    /** Whether the window covers any of the time up to the next stop. */
    private boolean scored;

    private int row;
    /** The last stop reached. */
    private long now;
    /** The stop being stepped to; {@code now} until the actions due there have run. */
    private long stop;

    private long until;
    private double remainingDays;
    private @Nullable SimulationException failure;

    ActiveRun(Phase phase, Integrator integrator, int lane, TraceBufferPool buffers, Cancellation cancellation) {
        this.phase = phase;
        this.cancellation = cancellation;
        this.integrator = integrator;
        this.lane = lane;
        model = phase.model();
        frame = new Frame(integrator.space, lane);
        tasks = model.program.tasks().toArray(Model.Task[]::new);
        outputs = model.program.outputs().toArray(Equation[]::new);
        signalPlaces = Arrays.stream(model.signalSlots()).map(frame::index).toArray();
        integrandPlaces = Arrays.stream(model.program.integrands().slots())
                .map(frame::index)
                .toArray();
        integrandEquations = model.program.integrands().needs();
        kept = new double[model.states.size()];
        control = new StepControl(phase.tolerance());
        Influent influent = phase.influent();
        instants = phase.samples().instants(influent, phase.duration());
        trace = new Trace(model.signals(), instants, buffers);
        integrals = new Integrals(model, phase.window(), influent);
        firstStage = new double[model.program.integrands().varying()];
        lastStage = new double[firstStage.length];
        due = new long[tasks.length];
        scheduleActions();
        inputSlots = model.inputs.values().stream().mapToInt(Integer::intValue).toArray();
        inputColumns =
                model.inputs.keySet().stream().map(influent.columns()::get).toArray(double[][]::new);
        integrator.setScales(lane, model.states);
        loopErrors = new LoopErrorControl(model.program.watches());
        model.load(frame, phase.start(), this::setInputs);
        start = state();
    }

    private void scheduleActions() {
        Arrays.setAll(due, i -> tasks[i].schedule().next(now, phase.influent()));
    }

    /** @param onStop told the time at each stop */
    void listen(LongConsumer onStop) {
        listener = onStop;
    }

    long now() {
        return now;
    }

    void setEnd(long millis) {
        until = millis;
    }

    /** The length in days of the step to try next, or 0 when there is nothing left to do. */
    double nextStep() {
        while (stop == now && now < until && failure == null) {
            cancellation.check();
            try {
                depart();
            } catch (SimulationException e) {
                failure = e;
            }
            if (model.program.rates().isEmpty() && failure == null) {
                while (nextInstant() < stop) {
                    record();
                }
                arrive();
            }
        }
        return stop == now || failure != null ? 0 : control.step(remainingDays);
    }

    /** Reads what is integrated, at the first or the last stage of a step. */
    void readStage(boolean first) {
        if (scored) {
            updateIntegrands();
            double[] values = integrator.space.values;
            double[] into = first ? firstStage : lastStage;
            for (int i = 0; i < into.length; i++) {
                into[i] = values[integrandPlaces[i]];
            }
        }
    }

    private void updateIntegrands() {
        for (Equation equation : integrandEquations) {
            equation.evaluate(frame);
        }
    }

    /** Keeps or undoes the step just taken. */
    void conclude(double step, double squaredError) {
        boolean accepted = control.accepts(step, squaredError + loopErrors.squaredError(frame, integrator.estimate));
        if (control.stalled()) {
            int state = integrator.worstState(lane, model.states);
            failure = SimulationException.at(
                    Time.days(stop) - remainingDays,
                    model.name(state)
                            + (Double.isFinite(frame.get(state))
                                    ? " (now " + Formatting.number(frame.get(state)) + ") changes too fast to follow in"
                                            + " steps of 10 ms; look for a tiny volume or a huge gain or flow"
                                    : " is no longer a finite number"));
        } else if (accepted) {
            remainingDays -= step;
            loopErrors.update(frame, step);
            if (scored) {
                integrals.addStep(firstStage, lastStage, step, stop, remainingDays);
            }
            if (nextInstant() < stop) {
                recordWithin(step);
            }
            if (remainingDays == 0) {
                arrive();
            }
        } else {
            for (int state = 0; state < kept.length; state++) {
                frame.set(state, integrator.before[frame.index(state)]);
            }
        }
    }

    /** Runs the actions due now, records, and finds the next stop. */
    private void depart() {
        Influent influent = phase.influent();
        long next = row + 1 < influent.rows() ? Math.min(until, influent.time(row + 1)) : until;
        for (int i = 0; i < tasks.length; i++) {
            if (due[i] == now) {
                perform(tasks[i]);
                due[i] = tasks[i].schedule().next(now + 1, influent);
            }
            next = Math.min(next, due[i]);
        }
        if (nextInstant() == now) {
            record();
        }
        stop = next;
        remainingDays = Time.days(stop - now);
        scored = integrals.covers(now, stop);
        if (scored) {
            if (model.program.rates().isEmpty()) {
                updateIntegrands(); // there are no steps to do it
            }
            integrals.addHeld(
                    integrator.space.values, integrandPlaces, now, stop, influent.timeAfter(row) - influent.time(row));
        }
    }

    private void perform(Model.Task task) {
        List<Equation> needs = task.needs();
        for (int j = 0; j < needs.size(); j++) {
            needs.get(j).evaluate(frame);
        }
        task.action().perform(frame, now, phase.influent(), row);
    }

    /** The slots as the actions due now would leave them. Those are undone, to run for good on leaving this instant. */
    double[] sense(int[] slots) {
        double[] values = integrator.space.values.clone();
        try {
            for (int i = 0; i < tasks.length; i++) {
                if (due[i] == now && !tasks[i].advances()) {
                    perform(tasks[i]);
                }
            }
            updateOutputs();
            return Arrays.stream(slots).mapToDouble(frame::get).toArray();
        } finally {
            System.arraycopy(values, 0, integrator.space.values, 0, values.length);
        }
    }

    private void arrive() {
        now = stop;
        row += row + 1 < phase.influent().rows() && phase.influent().time(row + 1) == now ? 1 : 0;
        setInputs();
        listener.accept(now);
    }

    /** The clock and the inputs are set exactly at each stop, and move at a constant rate until the next. */
    private void setInputs() {
        Influent influent = phase.influent();
        frame.set(Frame.CLOCK, Time.days(now));
        frame.rate(Frame.CLOCK, 1);
        boolean ramps = model.interpolated && row + 1 < influent.rows();
        double perDay = ramps ? 1 / Time.days(influent.time(row + 1) - influent.time(row)) : 0;
        double since = Time.days(now - influent.time(row));
        for (int i = 0; i < inputSlots.length; i++) {
            double[] column = inputColumns[i];
            double value = column == null ? Double.NaN : column[row];
            double slope = ramps && column != null ? (column[row + 1] - value) * perDay : 0;
            frame.set(inputSlots[i], value + slope * since);
            if (model.interpolated) {
                frame.rate(inputSlots[i], slope);
            }
        }
    }

    /** Samples inside a step lie on the line between its ends, which keeps every balance and every sign. */
    private void recordWithin(double step) {
        while (nextInstant() < stop && Time.days(stop - nextInstant()) >= remainingDays) {
            double back = (Time.days(stop - nextInstant()) - remainingDays) / step;
            for (int state = 0; state < kept.length; state++) {
                kept[state] = frame.get(state);
                frame.set(state, kept[state] + back * (integrator.before[frame.index(state)] - kept[state]));
            }
            record();
            for (int state = 0; state < kept.length; state++) {
                frame.set(state, kept[state]);
            }
        }
    }

    /** That of the next sample, or of an edge of the window. */
    private long nextInstant() {
        return Math.min(trace.nextInstant(), integrals.nextEdge());
    }

    private void record() {
        long instant = nextInstant();
        // A row's sample is what the plant's rule has just left: a controller's answer to it belongs to the next row.
        if (model.interpolated || trace.nextInstant() != instant) {
            updateOutputs();
        }
        if (trace.nextInstant() == instant) {
            trace.record(integrator.space.values, signalPlaces);
        }
        if (integrals.nextEdge() == instant) {
            integrals.readEdge(integrator.space.values, signalPlaces);
        }
    }

    void updateOutputs() {
        for (Equation output : outputs) {
            output.evaluate(frame);
        }
    }

    State state() {
        updateOutputs();
        return model.save(frame);
    }

    void throwIfFailed() {
        if (failure != null) {
            throw failure;
        }
    }

    /** Actions due at the very end are left to whatever continues from here, so that none runs twice. */
    Phase.Ending finish() {
        if (failure != null) {
            return new Phase.Ending.Failed(failure);
        }
        if (nextInstant() == now) {
            record();
        }
        trace.handOver();
        return new Phase.Ending.Finished(trace, new Integrals(integrals), start, state(), 3 * control.steps());
    }

    /** The run must be alone in its workspace. */
    Checkpoint checkpoint() {
        throwIfFailed();
        if (stop != now) {
            throw new IllegalStateException("the run was cancelled between two stops");
        }
        return new Checkpoint(model, now, integrator.space, control, loopErrors, trace.snapshot(), integrals, start);
    }

    /** The run must be alone in its workspace. The inputs and the actions due follow its own influent. */
    void restore(Checkpoint checkpoint) {
        now = checkpoint.millis();
        stop = now;
        row = phase.influent().rowAt(now);
        failure = null;
        start = checkpoint.start;
        control.continueFrom(checkpoint.stepControl);
        loopErrors = new LoopErrorControl(checkpoint.loopErrors);
        trace = trace.resume(checkpoint.samples, instants, now);
        Window window = phase.window();
        integrals = checkpoint.integrals.window().equals(window)
                ? new Integrals(checkpoint.integrals)
                : new Integrals(model, window.after(now), phase.influent());
        System.arraycopy(checkpoint.values, 0, integrator.space.values, 0, checkpoint.values.length);
        System.arraycopy(checkpoint.rates, 0, integrator.space.rates, 0, checkpoint.rates.length);
        scheduleActions();
        setInputs();
    }
}
