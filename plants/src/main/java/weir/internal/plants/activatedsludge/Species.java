package weir.internal.plants.activatedsludge;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One state of a kinetic model.
 *
 * @param guess its concentration in a rough living sludge
 * @param fast whether reactions can use it up in seconds; it is then stiff, and never negative
 */
record Species(String name, String unit, String meaning, boolean particulate, double guess, boolean fast) {
    /** Where the particulates are in a list, or else the solubles. */
    static int[] positions(List<Species> all, boolean particulate) {
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).particulate() == particulate)
                .toArray();
    }

    static Species soluble(String name, String meaning, double guess) {
        return new Species(name, "mg/L", meaning, false, guess, false);
    }

    static Species fast(String name, String meaning, double guess) {
        return new Species(name, "mg/L", meaning, false, guess, true);
    }

    static Species particulate(String name, String meaning, double guess) {
        return new Species(name, "mg/L", meaning, true, guess, false);
    }
}
