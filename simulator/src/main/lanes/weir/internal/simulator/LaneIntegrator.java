package weir.internal.simulator;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link Integrator} for all lanes at once, operation for operation. */
final class LaneIntegrator extends Integrator {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    LaneIntegrator(Model model, Workspace space) {
        super(model, space);
    }

    @Override
    void predict(double[] steps) {
        advanceAll(steps);
        for (int state : stiff) {
            advanceStiff(steps, state * LANES);
        }
    }

    private void advanceAll(double[] steps) {
        DoubleVector h = fromArray(SPECIES, steps, 0);
        double[] y = space.values;
        double[] rates = space.rates;
        for (int i = 0; i < rates.length; i += LANES) {
            DoubleVector value = fromArray(SPECIES, y, i);
            DoubleVector rate = fromArray(SPECIES, rates, i);
            value.intoArray(before, i);
            rate.intoArray(expected, i);
            value.add(h.mul(rate)).intoArray(y, i);
        }
    }

    private void advanceStiff(double[] steps, int i) {
        DoubleVector h = fromArray(SPECIES, steps, 0);
        DoubleVector decay = fromArray(SPECIES, space.decay, i);
        DoubleVector rate = fromArray(SPECIES, space.rates, i);
        DoubleVector z = h.mul(decay);
        DoubleVector half = z.mul(0.5);
        DoubleVector halfAndOne = half.add(1.0);
        DoubleVector damping =
                DoubleVector.broadcast(SPECIES, 1.0).div(z.mul(halfAndOne).add(1.0));
        DoubleVector change = h.mul(rate).mul(halfAndOne.mul(damping));
        fromArray(SPECIES, before, i).add(change).intoArray(space.values, i);
        rate.sub(decay.mul(change)).intoArray(expected, i);
        half.add(0.5).mul(damping).intoArray(share, i);
    }

    @Override
    void correct(double[] steps, double[] errors) {
        correctAll(steps, errors);
        for (int state : nonNegative) {
            holdAtZero(errors, state * LANES);
        }
    }

    private void correctAll(double[] steps, double[] errors) {
        DoubleVector h = fromArray(SPECIES, steps, 0);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        double[] y = space.values;
        double[] rates = space.rates;
        for (int i = driven * LANES; i < rates.length; i += LANES) {
            DoubleVector correction = h.mul(fromArray(SPECIES, share, i))
                    .mul(fromArray(SPECIES, rates, i).sub(fromArray(SPECIES, expected, i)));
            fromArray(SPECIES, y, i).add(correction).intoArray(y, i);
            DoubleVector relative =
                    correction.div(fromArray(SPECIES, before, i).abs().add(fromArray(SPECIES, scale, i)));
            sum = sum.add(relative.mul(relative));
        }
        sum.intoArray(errors, 0);
    }

    private void holdAtZero(double[] errors, int i) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector value = fromArray(SPECIES, space.values, i);
        VectorMask<Double> negative = value.lt(zero);
        DoubleVector deficit = zero.blend(value, negative).mul(DEFICIT_WEIGHT).div(fromArray(SPECIES, scale, i));
        fromArray(SPECIES, errors, 0).add(deficit.mul(deficit)).intoArray(errors, 0);
        value.blend(zero, negative).intoArray(space.values, i);
    }
}
