package weir;

/** How a run, a study or one of its options ended. */
public enum Status {
    /** It gave what was asked for. */
    OK,
    /** No design or setting meets the constraints. */
    INFEASIBLE,
    /** The target cannot be met within the bounds. */
    NOT_REACHABLE,
    /** The simulation could not go on. */
    FAILED;

    static Status of(weir.internal.simulator.results.Status status) {
        return switch (status) {
            case OK -> OK;
            case INFEASIBLE -> INFEASIBLE;
            case NOT_REACHABLE -> NOT_REACHABLE;
            case FAILED -> FAILED;
        };
    }
}
