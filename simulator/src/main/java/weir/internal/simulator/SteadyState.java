package weir.internal.simulator;

import weir.internal.core.settings.Formatting;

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

    /** The most that one attempt may cost: about a minute's work, where BSM1 needs a few thousand. */
    private static final double MAX_EVALUATIONS = 1e8;

    /**
     * Starts from the model's own guesses, which are a living plant, and follows it to rest.
     *
     * @param model of {@link Model.Kind#STEADY}
     * @throws SimulationException if the model cannot be simulated
     */
    public static SteadyState of(Model model, Influent constant, Cancellation cancellation) {
        State state = State.NONE;
        long evaluations = 0;
        double evaluationsPerDay = 0;
        for (double days : SETTLING_DAYS) {
            if (evaluationsPerDay * days > MAX_EVALUATIONS) {
                throw new SimulationException(
                        "no steady state was found, and at " + Formatting.number(evaluationsPerDay, 2)
                                + " evaluations a day the plant cannot be followed to one;"
                                + " look for a rate, flow or gain that is far too high, or a tank that is far too small");
            }
            Phase phase =
                    new Phase(model, constant, state, Time.millis(days), Phase.Samples.NONE, Phase.DEFAULT_TOLERANCE);
            Stepper stepper = new Stepper(phase, cancellation);
            ActiveRun run = stepper.runs[0];
            run.setEnd(phase.duration());
            stepper.run();
            Phase.Ending.Finished settled = run.finish().orThrow();
            SteadyStateSolver solver = new SteadyStateSolver(model, run.frame);
            boolean solved = solver.solve(cancellation);
            evaluations += settled.evaluations() + solver.evaluations();
            if (solved) {
                return new SteadyState(run.state(), true, evaluations);
            }
            state = settled.end();
            evaluationsPerDay = settled.evaluations() / days;
        }
        return new SteadyState(state, false, evaluations);
    }
}
