package weir.internal.plants.activatedsludge;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import weir.internal.simulator.Workspace;

/**
 * Each class named ...Lanes repeats its scalar class operation for operation, in the same order, so that the two give
 * the same bits. They are cut into short methods that hand on their results in arrays and call no helpers: the compiler
 * stops inlining in a long method, and a vector that crosses a call that is not inlined is allocated.
 */
final class Lanes {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private Lanes() {}

    /** Where each of these slots begins in the workspace's values. */
    static int[] indices(Workspace space, int[] slots) {
        return Arrays.stream(slots).map(space::index).toArray();
    }
}
