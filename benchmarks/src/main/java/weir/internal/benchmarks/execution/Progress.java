package weir.internal.benchmarks.execution;

/** Told how far a study or a single run has come. */
public interface Progress extends AutoCloseable {
    Progress NONE = (done, resumed, total) -> {};

    /**
     * All three count runs. The total may grow, and a search may end short of it.
     *
     * @param resumed those of {@code done} that came from the journal, and so say nothing of the speed
     */
    void show(long done, long resumed, long total);

    /** For a single run, in place of {@link #show}: the share of its simulated time that is done. */
    default void simulated(double share) {}

    @Override
    default void close() {}
}
