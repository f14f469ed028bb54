package weir.internal.simulator.plant.design;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Influent;

/** What a {@link DesignSearch} is asked, and the means to work with. */
public interface DesignProblem {
    /**
     * One state of the world to design for.
     *
     * @param scenario the whole resolved scenario, checked against its keys and by building its plant
     * @param influent one row: the scenario's constant influent
     */
    record Case(Settings scenario, Influent influent) {}

    /** The scenario with each uncertain setting at its mean. Its {@code study} block holds the search's own keys. */
    Case nominal();

    /** The uncertain paths, in the order written; empty for a deterministic design. */
    List<String> uncertain();

    /** One case for each sample; only the nominal one for a deterministic design. */
    List<Case> samples();

    /** For each sample, its value of each uncertain path. */
    double[][] sampleValues();

    /** The same problem for other values of some paths, with the samples drawn afresh about them. */
    DesignProblem with(Map<String, Object> settings);

    /** Does {@code count} independent tasks on the study's threads, and gives their results in order. */
    <T> List<T> inParallel(int count, IntFunction<T> task);

    /** Moves the progress bar, which counts runs of the plant. {@code total} may be an estimate, and may change. */
    void progress(long done, long total);
}
