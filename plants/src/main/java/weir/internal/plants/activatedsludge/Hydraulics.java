package weir.internal.plants.activatedsludge;

import java.util.List;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.Workspace;

/** The flows that follow from the inflow and the pumps. Volumes are constant, so flows pass through at once. */
final class Hydraulics implements Equation {
    /**
     * @param through the first of each tank's whole outflow
     * @param onward the first of what each tank sends to the next, or to the settler
     * @param fed the first of each tank's share of the influent
     */
    record Flows(int through, int onward, int fed, int wasted, int underflow, int effluent) {}

    /** @param added for each tank, the slots of the pumped flows into it; {@code taken}, of those out of it */
    record Slots(
            int inflow, int returned, int wastage, List<List<Integer>> added, List<List<Integer>> taken, Flows flows) {}

    final Slots slots;
    final double[] shares;
    final int[][] added;
    final int[][] taken;

    Hydraulics(double[] shares, Slots slots) {
        this.shares = shares;
        this.slots = slots;
        added = arrays(slots.added());
        taken = arrays(slots.taken());
    }

    private static int[][] arrays(List<List<Integer>> lists) {
        return lists.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    @Override
    public void evaluate(Frame frame) {
        Flows flows = slots.flows();
        double inflow = frame.get(slots.inflow());
        double flow = 0;
        for (int tank = 0; tank < shares.length; tank++) {
            double fed = shares[tank] * inflow;
            frame.set(flows.fed() + tank, fed);
            flow += fed;
            for (int pump : added[tank]) {
                flow += frame.get(pump);
            }
            frame.set(flows.through() + tank, flow);
            for (int pump : taken[tank]) {
                flow -= frame.get(pump);
            }
            // Only a loop can overdraw a tank, and the water balance then says so.
            flow = ReproducibleMath.positive(flow);
            frame.set(flows.onward() + tank, flow);
        }
        double spare = ReproducibleMath.positive(flow - frame.get(slots.returned()));
        double wastage = frame.get(slots.wastage());
        double wasted = spare < wastage ? spare : wastage;
        frame.set(flows.wasted(), wasted);
        frame.set(flows.underflow(), frame.get(slots.returned()) + wasted);
        frame.set(flows.effluent(), spare - wasted);
    }

    @Override
    public Object laneShape() {
        return slots;
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        return Vectors.create(Runnable.class, Hydraulics.class, "HydraulicsLanes", peers, space);
    }
}
