package weir.internal.controllers.instruments;

import java.util.List;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.Workspace;

/**
 * The equations of {@link Lags}.
 *
 * @param perDay the inverse of each lag's time constant
 * @param decay see {@link Frame#decay}
 */
record LagChain(Slots slots, double perDay, double decay) implements Equation {
    /** @param first the first of {@code count} consecutive states */
    record Slots(int input, int first, int count) {}

    @Override
    public void evaluate(Frame frame) {
        double upstream = frame.get(slots.input());
        for (int state = slots.first(); state < slots.first() + slots.count(); state++) {
            double value = frame.get(state);
            frame.rate(state, (upstream - value) * perDay);
            frame.decay(state, decay);
            upstream = value;
        }
    }

    @Override
    public Object laneShape() {
        return slots;
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        return Vectors.create(Runnable.class, LagChain.class, "LagLanes", peers, space);
    }
}
