package weir.internal.simulator;

/** A plant or a controller, as the kernel sees it. It is immutable: all that changes during a run is in the {@link Frame}. */
@FunctionalInterface
public interface Component {
    /** Declares its signals and equations. It is called once for each model built, and must keep nothing. */
    void wire(Wiring wiring);
}
