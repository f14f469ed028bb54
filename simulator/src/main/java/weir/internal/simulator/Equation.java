package weir.internal.simulator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes signals or rates from a frame, and from nothing else. It runs in the inner loop and must not allocate. */
@FunctionalInterface
public interface Equation {
    void evaluate(Frame frame);

    /**
     * This equation with every switch held as it stands in {@code frame}. The steady-state solver differentiates the
     * result, so an equation whose steady state lies on a kink should override this.
     */
    default Equation linearised(Frame frame) {
        return this;
    }

    /** What another run's equation must have in common with this one to share {@link #inLanes}; null if it cannot. */
    default @Nullable Object laneShape() {
        return null;
    }

    /**
     * One equation for all lanes at once, giving the same bits as each would alone.
     *
     * @param peers one for each lane, all of this {@link #laneShape}
     */
    default Runnable inLanes(List<Equation> peers, Workspace space) {
        throw new UnsupportedOperationException("this equation has no lane shape");
    }
}
