package weir.internal.simulator;

import java.util.function.IntSupplier;
import jdk.incubator.vector.DoubleVector;

/** How many doubles the processor's preferred vectors hold. */
final class LaneCount implements IntSupplier {
    @Override
    public int getAsInt() {
        return DoubleVector.SPECIES_PREFERRED.length();
    }
}
