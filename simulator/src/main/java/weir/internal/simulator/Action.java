package weir.internal.simulator;

/** What a sampled component does at one of its instants. All that it remembers must be in the frame. */
@FunctionalInterface
public interface Action {
    /**
     * Reads and sets slots of the frame.
     *
     * @param millis the time since the start of the present influent
     * @param row the influent's row in force
     * @throws SimulationException to end this run as failed
     */
    void perform(Frame frame, long millis, Influent influent, int row);
}
