package weir.internal.plants.activatedsludge;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.internal.simulator.Wiring;

/** A biological model. Nothing else in the plant knows what its states are, or how many. */
interface Kinetics {
    /** Weighted sums of the states. */
    enum Composite {
        TSS,
        COD,
        /** The COD that could be degraded, of which BOD5 is a share. */
        BIODEGRADABLE,
        TKN,
        NITRATE,
        OXYGEN,
        /** What external carbon is dosed as. */
        SUBSTRATE,
        /** What must be hydrolysed before it can be used. */
        SLOW_SUBSTRATE,
        /** COD less the oxygen that dissolved oxygen and nitrate stand for; reactions change it only by gas. */
        OXYGEN_DEMAND
    }

    List<Species> species();

    /** One weight for each species. */
    double[] weights(Composite composite);

    /** The species that are living populations, with what each is called in a message. */
    Map<String, String> populations();

    /**
     * Wires what sets each tank's rates to its reaction rates, and the decay of its fast species.
     *
     * @param firstTank the first state of the first tank; the tanks follow each other
     * @param temperature the slot of the water's temperature, °C
     * @param produced the state that totals the solids formed, g
     */
    void wire(Wiring wiring, double[] volumes, int firstTank, int temperature, int produced);

    /** Nitrogen leaving a tank as gas, g N/(m3 d). */
    double nitrogenGas(double[] concentrations, double celsius);

    /** The oxygen demand of that gas, g O2/g N. */
    double nitrogenGasDemand();

    /** The position of the one species that makes up a composite. */
    default int position(Composite composite) {
        double[] weights = weights(composite);
        return IntStream.range(0, weights.length)
                .filter(i -> weights[i] != 0)
                .findFirst()
                .orElseThrow();
    }
}
