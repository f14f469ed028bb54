package weir.internal.simulator;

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
        DoubleVector h = load(steps, 0);
        double[] y = space.values;
        double[] rates = space.rates;
        for (int i = 0; i < rates.length; i += LANES) {
            DoubleVector value = load(y, i);
            DoubleVector rate = load(rates, i);
            value.intoArray(before, i);
            rate.intoArray(expected, i);
            value.add(h.mul(rate)).intoArray(y, i);
        }
    }

    private void advanceStiff(double[] steps, int i) {
        DoubleVector h = load(steps, 0);
        DoubleVector decay = load(space.decay, i);
        DoubleVector rate = load(space.rates, i);
        DoubleVector z = h.mul(decay);
        DoubleVector half = z.mul(0.5);
        DoubleVector halfAndOne = half.add(1.0);
        DoubleVector damping =
                DoubleVector.broadcast(SPECIES, 1.0).div(z.mul(halfAndOne).add(1.0));
        DoubleVector change = h.mul(rate).mul(halfAndOne.mul(damping));
        load(before, i).add(change).intoArray(space.values, i);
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
        DoubleVector h = load(steps, 0);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        double[] y = space.values;
        double[] rates = space.rates;
        for (int i = driven * LANES; i < rates.length; i += LANES) {
            DoubleVector correction = h.mul(load(share, i)).mul(load(rates, i).sub(load(expected, i)));
            load(y, i).add(correction).intoArray(y, i);
            DoubleVector relative = correction.div(load(before, i).abs().add(load(scale, i)));
            sum = sum.add(relative.mul(relative));
        }
        sum.intoArray(errors, 0);
    }

    private void holdAtZero(double[] errors, int i) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector value = load(space.values, i);
        VectorMask<Double> negative = value.lt(zero);
        DoubleVector deficit = zero.blend(value, negative).mul(DEFICIT_WEIGHT).div(load(scale, i));
        load(errors, 0).add(deficit.mul(deficit)).intoArray(errors, 0);
        value.blend(zero, negative).intoArray(space.values, i);
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }
}
