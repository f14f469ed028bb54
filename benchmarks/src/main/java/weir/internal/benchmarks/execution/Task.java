package weir.internal.benchmarks.execution;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import weir.internal.core.settings.Settings;

/**
 * The work that one core takes at a time: some options, and of each the runs from {@code firstRun} up to but not
 * including {@code endRun}. How work is divided has no effect on the numbers.
 *
 * @param inLanes whether the study is large enough to repay compiling the vector code
 */
public record Task(List<Map<String, Settings>> options, int firstRun, int endRun, boolean inLanes)
        implements Serializable {
    /** The doubles in the widest vectors. Tasks come in multiples of it, whichever machine is to do them. */
    static final int LANES = 8;

    /** An option with this many runs fills the lanes by itself. */
    private static final int MANY_RUNS = 4 * LANES;

    /** Keeps progress moving, and what a lost machine takes with it small. */
    private static final int MAX_RUNS = 32 * LANES;

    /**
     * @param trials for each option, the combined trial if the task had all its runs, or else one for each run
     */
    public record Done(List<List<Trial>> trials, Telemetry.Work work) implements Serializable {}

    /** Tasks that fill the lanes where they can, and give every core something to do. They keep the options' order. */
    public static List<Task> plan(List<Map<String, Settings>> options, int runsEach, int cores, boolean inLanes) {
        int together = runsEach >= MANY_RUNS ? 1 : Math.min(LANES, ceiling(options.size(), cores));
        int slices = Math.max(ceiling(runsEach, MAX_RUNS), ceiling(2 * cores, Math.max(1, options.size())));
        int length = together > 1 ? runsEach : LANES * ceiling(runsEach, slices * LANES);
        List<Task> tasks = new ArrayList<>();
        for (int from = 0; from < options.size(); from += together) {
            List<Map<String, Settings>> some =
                    List.copyOf(options.subList(from, Math.min(options.size(), from + together)));
            for (int run = 0; run < runsEach; run += length) {
                tasks.add(new Task(some, run, Math.min(runsEach, run + length), inLanes));
            }
        }
        return tasks;
    }

    /** Whether it has all the runs of its options. */
    public boolean isWhole(Job job) {
        return endRun - firstRun == job.plan().size();
    }

    private static int ceiling(int amount, int divisor) {
        return (amount + divisor - 1) / divisor;
    }
}
