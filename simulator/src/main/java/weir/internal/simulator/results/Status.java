package weir.internal.simulator.results;

import java.util.Locale;

/** How a run or a study ended. Only {@link #FAILED} is not a result. */
public enum Status {
    OK,
    INFEASIBLE,
    NOT_REACHABLE,
    FAILED;

    /** As result files spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
