package weir.internal.benchmarks.execution;

/** Told how far a study has come. */
public interface Progress extends AutoCloseable {
    Progress NONE = (done, resumed, total) -> {};

    /**
     * All three count runs. The total may grow, and a search may end short of it.
     *
     * @param resumed those of {@code done} that came from the journal, and so say nothing of the speed
     */
    void show(long done, long resumed, long total);

    @Override
    default void close() {}
}
