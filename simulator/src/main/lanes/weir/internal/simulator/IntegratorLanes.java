package weir.internal.simulator;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link Integrator} for all lanes at once, operation for operation. */
final class IntegratorLanes extends Integrator {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final double[] y;
    private final double[] rate;
    private final double[] decay;

    IntegratorLanes(Model model, Workspace space) {
        super(model, space);
        y = space.values;
        rate = space.rates;
        decay = space.decay;
    }

    @Override
    void first(double[] steps) {
        firstPlain(steps);
        firstStiff(steps);
    }

    private void firstPlain(double[] steps) {
        DoubleVector h = fromArray(SPECIES, steps, 0).mul(THIRD);
        for (int i = 0; i < rate.length; i += LANES) {
            DoubleVector value = fromArray(SPECIES, y, i);
            DoubleVector slope = fromArray(SPECIES, rate, i);
            value.intoArray(before, i);
            slope.intoArray(estimate, i);
            value.add(h.mul(slope)).intoArray(y, i);
        }
    }

    private void firstStiff(double[] steps) {
        DoubleVector perStep = DoubleVector.broadcast(SPECIES, 1.0)
                .div(fromArray(SPECIES, steps, 0).add(IDLE));
        DoubleVector h = fromArray(SPECIES, steps, 0).mul(THIRD);
        for (int s = 0; s < stiff.length; s++) {
            int i = stiff[s] * LANES;
            int at = s * KEPT * LANES;
            DoubleVector excess = fromArray(SPECIES, decay, i).sub(perStep.mul(explicit[s]));
            DoubleVector relaxation = excess.add(excess.abs()).mul(0.5);
            DoubleVector slope = fromArray(SPECIES, rate, i);
            DoubleVector z = h.mul(relaxation);
            DoubleVector numerator = z.mul(0.5).add(1.0);
            DoubleVector moved =
                    h.mul(slope).mul(numerator).div(z.mul(numerator).add(1.0));
            relaxation.intoArray(kept, at + DECAY * LANES);
            slope.intoArray(kept, at + FIRST_RATE * LANES);
            moved.intoArray(kept, at + MOVED * LANES);
            fromArray(SPECIES, before, i).add(moved).intoArray(y, i);
        }
    }

    @Override
    void second(double[] steps) {
        secondPlain(steps);
        secondStiff(steps);
    }

    private void secondPlain(double[] steps) {
        DoubleVector h = fromArray(SPECIES, steps, 0).mul(TWO_THIRDS);
        for (int i = 0; i < rate.length; i += LANES) {
            fromArray(SPECIES, before, i)
                    .add(h.mul(fromArray(SPECIES, rate, i)))
                    .intoArray(y, i);
        }
    }

    private void secondStiff(double[] steps) {
        DoubleVector h = fromArray(SPECIES, steps, 0).mul(TWO_THIRDS);
        for (int s = 0; s < stiff.length; s++) {
            int i = stiff[s] * LANES;
            int at = s * KEPT * LANES;
            DoubleVector relaxation = fromArray(SPECIES, kept, at + DECAY * LANES);
            DoubleVector firstRate = fromArray(SPECIES, kept, at + FIRST_RATE * LANES);
            DoubleVector z = h.mul(relaxation);
            DoubleVector numerator = z.mul(0.5).add(1.0);
            DoubleVector surprise = fromArray(SPECIES, rate, i)
                    .sub(firstRate)
                    .add(relaxation.mul(fromArray(SPECIES, kept, at + MOVED * LANES)));
            DoubleVector moved = h.mul(numerator.mul(firstRate).add(z.add(1.0).mul(surprise)))
                    .div(z.mul(numerator).add(1.0));
            surprise.intoArray(kept, at + SURPRISE * LANES);
            moved.intoArray(kept, at + MOVED * LANES);
            fromArray(SPECIES, before, i).add(moved).intoArray(y, i);
        }
    }

    @Override
    void third(double[] steps, double[] errors) {
        thirdDriven(steps);
        thirdPlain(steps, errors);
        thirdStiff(steps, errors);
        holdAtZero(errors);
    }

    private void thirdDriven(double[] steps) {
        DoubleVector quarter = fromArray(SPECIES, steps, 0).mul(0.25);
        DoubleVector threeQuarters = fromArray(SPECIES, steps, 0).mul(0.75);
        for (int i = 0; i < driven * LANES; i += LANES) {
            DoubleVector slope = fromArray(SPECIES, rate, i);
            fromArray(SPECIES, before, i)
                    .add(quarter.mul(slope).add(threeQuarters.mul(slope)))
                    .intoArray(y, i);
        }
    }

    private void thirdPlain(double[] steps, double[] errors) {
        DoubleVector quarter = fromArray(SPECIES, steps, 0).mul(0.25);
        DoubleVector threeQuarters = fromArray(SPECIES, steps, 0).mul(0.75);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int state = driven; state < strictness.length; state++) {
            int i = state * LANES;
            DoubleVector start = fromArray(SPECIES, before, i);
            DoubleVector firstRate = fromArray(SPECIES, estimate, i);
            DoubleVector slope = fromArray(SPECIES, rate, i);
            DoubleVector error = threeQuarters
                    .mul(slope.add(firstRate))
                    .sub(fromArray(SPECIES, y, i).sub(start).mul(2.25));
            start.add(quarter.mul(firstRate).add(threeQuarters.mul(slope))).intoArray(y, i);
            error.intoArray(estimate, i);
            DoubleVector relative = error.mul(strictness[state]).div(start.abs().add(fromArray(SPECIES, scale, i)));
            sum = sum.add(relative.mul(relative));
        }
        sum.intoArray(errors, 0);
    }

    private void thirdStiff(double[] steps, double[] errors) {
        DoubleVector h = fromArray(SPECIES, steps, 0);
        DoubleVector sum = fromArray(SPECIES, errors, 0);
        for (int s = 0; s < stiff.length; s++) {
            int i = stiff[s] * LANES;
            int at = s * KEPT * LANES;
            DoubleVector start = fromArray(SPECIES, before, i);
            DoubleVector relaxation = fromArray(SPECIES, kept, at + DECAY * LANES);
            DoubleVector firstRate = fromArray(SPECIES, kept, at + FIRST_RATE * LANES);
            DoubleVector z = h.mul(relaxation);
            DoubleVector sixth = z.mul(1.0 / 6);
            DoubleVector numerator = z.mul(sixth.add(0.5)).add(1.0);
            DoubleVector damped = h.div(z.mul(numerator).add(1.0));
            DoubleVector share = z.mul(sixth.add(THIRD)).add(0.5).mul(damped).mul(1.5);
            DoubleVector surprise = fromArray(SPECIES, rate, i)
                    .sub(firstRate)
                    .add(relaxation.mul(fromArray(SPECIES, kept, at + MOVED * LANES)));
            start.add(numerator.mul(damped).mul(firstRate).add(share.mul(surprise)))
                    .intoArray(y, i);
            DoubleVector error = share.mul(
                    surprise.sub(fromArray(SPECIES, kept, at + SURPRISE * LANES).mul(2.0)));
            error.intoArray(estimate, i);
            DoubleVector relative = error.div(start.abs().add(fromArray(SPECIES, kept, at + SCALE * LANES)));
            sum = sum.add(relative.mul(relative));
        }
        sum.intoArray(errors, 0);
    }

    private void holdAtZero(double[] errors) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector sum = fromArray(SPECIES, errors, 0);
        for (int state : nonNegative) {
            DoubleVector value = fromArray(SPECIES, y, state * LANES);
            VectorMask<Double> negative = value.lt(zero);
            DoubleVector deficit = zero.blend(value, negative).mul(DEFICIT_WEIGHT);
            sum = sum.add(deficit.mul(deficit));
            value.blend(zero, negative).intoArray(y, state * LANES);
        }
        sum.intoArray(errors, 0);
    }
}
