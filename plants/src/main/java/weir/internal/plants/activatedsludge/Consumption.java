package weir.internal.plants.activatedsludge;

import java.util.Arrays;
import java.util.stream.IntStream;
import weir.internal.simulator.Equation;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Wiring;

/** The rates at which the plant uses energy and loses solids. The kernel integrates them for the {@link Indices}. */
final class Consumption implements Equation {
    /** kWh/d. */
    static final String AERATION = "aeration energy";

    /** kWh/d. */
    static final String MIXING = "mixing energy";

    /** g/d. */
    static final String WASTED = "solids wasted";

    /** In the effluent, g/d. */
    static final String LOST = "solids lost";

    /** A tank with a KLa below this, 1/d, must be stirred. */
    private static final double STIRRED_BELOW = 20;

    /** kWh/d for each m3 that is stirred. */
    private static final double STIRRING = 24 * 0.005;

    private final double[] volumes;
    private final int[] kla;
    private final Hydraulics.Flows flows;
    private final int top;
    private final int bottom;

    /** Aeration takes (quadratic KLa + linear) KLa, in kWh/d for each m3. */
    private final double quadratic;

    private final double linear;
    private final int aeration;
    private final int mixing;
    private final int wasted;
    private final int lost;

    private Consumption(Wiring wiring, TankLayout layout, Indices.Edition edition, Hydraulics.Flows flows) {
        volumes = layout.volumes();
        kla = layout.tanks().stream()
                .mapToInt(tank -> wiring.slot(tank.name() + ".kla"))
                .toArray();
        this.flows = flows;
        top = wiring.slot(PlantWiring.layerName(0) + ".TSS");
        bottom = wiring.slot(PlantWiring.layerName(layout.settler().layers() - 1) + ".TSS");
        boolean early = edition == Indices.Edition.OF_2002;
        quadratic = early ? 24 * 0.0007 / 1333 : 0;
        linear = early ? 24 * 0.3267 / 1333 : layout.oxygenSaturation() / 1800;
        aeration = integrated(wiring, AERATION);
        mixing = integrated(wiring, MIXING);
        wasted = integrated(wiring, WASTED);
        lost = integrated(wiring, LOST);
    }

    static void wire(Wiring wiring, TankLayout layout, Indices.Edition edition, Hydraulics.Flows flows) {
        Consumption rates = new Consumption(wiring, layout, edition, flows);
        wiring.algebraic(
                rates,
                IntStream.concat(Arrays.stream(rates.kla), IntStream.of(flows.wasted(), flows.effluent()))
                        .toArray(),
                Wiring.slots(rates.aeration, rates.mixing, rates.wasted, rates.lost));
    }

    private static int integrated(Wiring wiring, String name) {
        int slot = wiring.cache("", 0);
        wiring.integral(name, slot);
        return slot;
    }

    @Override
    public void evaluate(Frame frame) {
        double air = 0;
        double stirred = 0;
        for (int tank = 0; tank < kla.length; tank++) {
            double transfer = frame.get(kla[tank]);
            air += volumes[tank] * (quadratic * transfer + linear) * transfer;
            stirred += transfer < STIRRED_BELOW ? volumes[tank] : 0;
        }
        frame.set(aeration, air);
        frame.set(mixing, STIRRING * stirred);
        frame.set(wasted, frame.get(flows.wasted()) * frame.get(bottom));
        frame.set(lost, frame.get(flows.effluent()) * frame.get(top));
    }
}
