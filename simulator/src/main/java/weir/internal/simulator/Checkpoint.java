package weir.internal.simulator;

/**
 * A run at one instant: its clock, its values, its step control and the samples and integrals so far. Noise is a function of the
 * clock, so its position is kept too. It is immutable, and any {@link Simulation} of the same model, on any thread,
 * can {@link Simulation#restore restore} it. A {@link State}, by contrast, goes by name into another model, at time 0.
 */
public final class Checkpoint {
    final Model model;
    final double[] values;

    /** Actions set some rates, such as the slope of the noise, and those hold until the next action. */
    final double[] rates;

    final StepControl stepControl;
    final LoopErrorControl loopErrors;
    final TraceSnapshot samples;
    final Integrals integrals;

    /** At time 0. */
    final State start;

    private final long millis;

    /** Copies what is mutable. The workspace must hold this one run alone. */
    Checkpoint(
            Model model,
            long millis,
            Workspace space,
            StepControl stepControl,
            LoopErrorControl loopErrors,
            TraceSnapshot samples,
            Integrals integrals,
            State start) {
        this.model = model;
        this.millis = millis;
        values = space.values.clone();
        rates = space.rates.clone();
        this.stepControl = new StepControl(stepControl);
        this.loopErrors = new LoopErrorControl(loopErrors);
        this.samples = samples;
        this.integrals = new Integrals(integrals);
        this.start = start;
    }

    /** The time since the start of its phase. */
    public long millis() {
        return millis;
    }
}
