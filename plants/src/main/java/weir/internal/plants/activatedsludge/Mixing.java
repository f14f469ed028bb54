package weir.internal.plants.activatedsludge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Vectors;
import weir.internal.simulator.Workspace;

/** Adds to the tanks' reaction rates what flows in and out, the oxygen transferred and the carbon dosed. */
final class Mixing implements Equation {
    /** @param source the first slot of the concentrations that this flow carries into the tank */
    record Inflow(int tank, int flow, int source) {}

    /** @param factors the temperature factors of KLa and of oxygen saturation */
    record Slots(
            int firstTank,
            int size,
            int oxygen,
            int substrate,
            int through,
            int factors,
            List<Integer> kla,
            List<Integer> feedback,
            List<Integer> carbon,
            List<Inflow> inflows) {}

    static final int SATURATION = 0;
    static final int CARBON_COD = 1;

    final Slots slots;
    final double[] constants;
    final double[] perVolume;
    final int[] kla;
    final int[] feedback;
    final int[] carbon;
    /** For each tank, the inflow that is added together with its outflow. */
    final Inflow[] first;

    final Inflow[] further;

    /** @param slots with at least one inflow for each tank */
    Mixing(TankLayout layout, Slots slots) {
        this.slots = slots;
        constants = new double[] {layout.oxygenSaturation(), layout.carbonCod()};
        perVolume = Arrays.stream(layout.volumes()).map(volume -> 1 / volume).toArray();
        kla = slots.kla().stream().mapToInt(Integer::intValue).toArray();
        feedback = slots.feedback().stream().mapToInt(Integer::intValue).toArray();
        carbon = slots.carbon().stream().mapToInt(Integer::intValue).toArray();
        first = new Inflow[perVolume.length];
        List<Inflow> rest = new ArrayList<>();
        for (Inflow inflow : slots.inflows()) {
            if (first[inflow.tank()] == null) {
                first[inflow.tank()] = inflow;
            } else {
                rest.add(inflow);
            }
        }
        further = rest.toArray(Inflow[]::new);
    }

    @Override
    public void evaluate(Frame frame) {
        Workspace space = frame.workspace();
        for (int tank = 0; tank < first.length; tank++) {
            flowThrough(space, tank);
            aerateAndDose(space, tank);
        }
        for (Inflow inflow : further) {
            flowIn(space, inflow);
        }
    }

    private void flowThrough(Workspace space, int tank) {
        double[] c = space.values;
        double[] rate = space.rates;
        int at = slots.firstTank() + tank * slots.size();
        int source = space.index(first[tank].source());
        double in = c[space.index(first[tank].flow())] * perVolume[tank];
        double out = c[space.index(slots.through() + tank)] * perVolume[tank];
        for (int i = 0; i < slots.size(); i++) {
            rate[at + i] += in * c[source + i] - out * c[at + i];
        }
    }

    private void flowIn(Workspace space, Inflow inflow) {
        double[] c = space.values;
        double[] rate = space.rates;
        int at = slots.firstTank() + inflow.tank() * slots.size();
        int source = space.index(inflow.source());
        double in = c[space.index(inflow.flow())] * perVolume[inflow.tank()];
        for (int i = 0; i < slots.size(); i++) {
            rate[at + i] += in * c[source + i];
        }
    }

    private void aerateAndDose(Workspace space, int tank) {
        double[] c = space.values;
        int at = slots.firstTank() + tank * slots.size();
        int oxygen = at + slots.oxygen();
        double warmed = c[space.index(slots.factors())];
        double transfer = c[space.index(kla[tank])];
        double deficit = constants[SATURATION] * c[space.index(slots.factors() + 1)] - c[oxygen];
        space.rates[oxygen] += warmed * transfer * deficit;
        space.decay[oxygen] += warmed * (transfer + c[space.index(feedback[tank])] * deficit);
        space.rates[at + slots.substrate()] += c[space.index(carbon[tank])] * constants[CARBON_COD] * perVolume[tank];
    }

    @Override
    public Object laneShape() {
        return slots;
    }

    @Override
    public Runnable inLanes(List<Equation> peers, Workspace space) {
        return Vectors.create(Runnable.class, Mixing.class, "MixingLanes", peers, space);
    }
}
