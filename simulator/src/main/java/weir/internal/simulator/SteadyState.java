package weir.internal.simulator;

/**
 * The state that a model settles to on a constant influent.
 *
 * @param exact false if the equations have no solution that the solver could reach, as when the plant oscillates; the
 *     state is then the one after a long simulation
 * @param evaluations of the model's derivative
 */
public record SteadyState(State state, boolean exact, long evaluations) {
    /** Simulated before each attempt at a direct solution. The first is nearly always enough. */
    private static final double[] SETTLING_DAYS = {0.5, 10, 50, 240};

    /**
     * Starts from the model's own guesses, which are a living plant, and follows it to rest.
     *
     * @param model of {@link Model.Kind#STEADY}
     * @throws SimulationException if the model cannot be simulated
     */
    public static SteadyState of(Model model, Influent constant) {
        State state = State.NONE;
        long evaluations = 0;
        for (double days : SETTLING_DAYS) {
            Phase phase =
                    new Phase(model, constant, state, Time.millis(days), Phase.Samples.NONE, Phase.DEFAULT_TOLERANCE);
            Stepper stepper = new Stepper(phase);
            Lane lane = stepper.lanes[0];
            lane.aimAt(phase.duration());
            stepper.run();
            Phase.Ending.Finished settled = lane.finish().orThrow();
            Continuation continuation = new Continuation(model, lane.frame);
            boolean solved = continuation.solve();
            evaluations += settled.evaluations() + continuation.evaluations();
            if (solved) {
                return new SteadyState(lane.state(), true, evaluations);
            }
            state = settled.end();
        }
        return new SteadyState(state, false, evaluations);
    }
}
