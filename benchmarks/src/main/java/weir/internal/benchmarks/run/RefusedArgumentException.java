package weir.internal.benchmarks.run;

/** A name, or the value given for it, that a {@link SteppedRun} does not take. The run is as it was. */
public final class RefusedArgumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String name;
    private final String reason;

    RefusedArgumentException(String name, String reason) {
        super(name + ": " + reason);
        this.name = name;
        this.reason = reason;
    }

    /** Lets a caller find the place in its own input. */
    public String name() {
        return name;
    }

    public String reason() {
        return reason;
    }
}
