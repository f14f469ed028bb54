package weir.internal.controllers;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import weir.internal.simulator.Workspace;

/** {@link PiLaw} for all lanes at once, operation for operation. */
final class PiLanes implements Runnable {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    // Positions in the constants.
    private static final int GAIN = 0;
    private static final int MIN = 1;
    private static final int MAX = 2;
    private static final int PER_INTEGRAL_TIME = 3;
    private static final int PER_TRACKING_TIME = 4;

    private final Workspace space;
    private final double[] k;
    private final int setpoint;
    private final int measurement;
    private final int integral;
    private final int output;
    private final int feedback;

    PiLanes(List<PiLaw> peers, Workspace space) {
        this.space = space;
        k = Workspace.interleave(peers, law -> new double[] {
            law.tuning.gain(), law.tuning.min(), law.tuning.max(), law.perIntegralTime, law.perTrackingTime
        });
        PiLaw.Slots slots = peers.get(0).slots;
        setpoint = space.index(slots.setpoint());
        measurement = space.index(slots.measurement());
        integral = space.index(slots.integral());
        output = space.index(slots.output());
        feedback = space.index(slots.feedback());
    }

    @Override
    public void run() {
        double[] values = space.values;
        DoubleVector gain = fromArray(SPECIES, k, GAIN * LANES);
        DoubleVector min = fromArray(SPECIES, k, MIN * LANES);
        DoubleVector max = fromArray(SPECIES, k, MAX * LANES);
        DoubleVector tracking = fromArray(SPECIES, k, PER_TRACKING_TIME * LANES);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector proportional =
                gain.mul(fromArray(SPECIES, values, setpoint).sub(fromArray(SPECIES, values, measurement)));
        DoubleVector wanted = proportional.add(fromArray(SPECIES, values, integral));
        DoubleVector limited = wanted.blend(max, max.lt(wanted)).blend(min, wanted.lt(min));
        VectorMask<Double> free = limited.eq(wanted);
        limited.intoArray(values, output);
        zero.blend(gain, free).intoArray(values, feedback);
        proportional
                .mul(fromArray(SPECIES, k, PER_INTEGRAL_TIME * LANES))
                .add(limited.sub(wanted).mul(tracking))
                .intoArray(space.rates, integral);
        tracking.blend(zero, free).intoArray(space.decay, integral);
    }
}
