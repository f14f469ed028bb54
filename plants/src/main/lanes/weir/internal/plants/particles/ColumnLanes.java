package weir.internal.plants.particles;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link SettlingColumn} with a layer in each lane. Every sum is in the same order as there, so the bits are the same. */
final class ColumnLanes extends SettlingColumn {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    ColumnLanes(SmoluchowskiCoefficients coagulation, int layers, double[] layersPerSecond) {
        super(coagulation, layers, layersPerSecond, SPECIES.length());
    }

    @Override
    int lanes() {
        return SPECIES.length();
    }

    @Override
    void sweep(double[] shares, int layer, int first, int direction, double[] behind, double[] own, double[] out) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, s5 = zero, s6 = zero, s7 = zero;
        int stride = direction * width;
        int at = row(first) + layer;
        int b = first * CollisionKernel.TERMS;
        for (int n = SmoluchowskiCoefficients.FAR;
                n < coagulation.bins;
                n++, at += stride, b += direction * CollisionKernel.TERMS) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, shares, at);
            s0 = s0.add(x.mul(behind[b]));
            s1 = s1.add(x.mul(behind[b + 1]));
            s2 = s2.add(x.mul(behind[b + 2]));
            s3 = s3.add(x.mul(behind[b + 3]));
            s4 = s4.add(x.mul(behind[b + 4]));
            s5 = s5.add(x.mul(behind[b + 5]));
            s6 = s6.add(x.mul(behind[b + 6]));
            s7 = s7.add(x.mul(behind[b + 7]));
            int o = b + direction * SmoluchowskiCoefficients.FAR * CollisionKernel.TERMS;
            DoubleVector sizes = s0.mul(own[o])
                    .add(s1.mul(own[o + 1]))
                    .add(s2.mul(own[o + 2]))
                    .add(s3.mul(own[o + 3]));
            DoubleVector speeds = s4.mul(own[o + 4])
                    .add(s5.mul(own[o + 5]))
                    .add(s6.mul(own[o + 6]))
                    .add(s7.mul(own[o + 7]));
            sizes.add(speeds).intoArray(out, at + SmoluchowskiCoefficients.FAR * stride);
        }
    }

    @Override
    void lose(double[] shares, int layer, double[] rates) {
        double[] c = coagulation.losses;
        int w = width;
        for (int i = 0, at = row(0) + layer; i < c.length; i += SmoluchowskiCoefficients.LOSSES, at += w) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, shares, at);
            DoubleVector below = DoubleVector.fromArray(SPECIES, shares, at - 4 * w)
                    .mul(c[i])
                    .add(DoubleVector.fromArray(SPECIES, shares, at - 3 * w).mul(c[i + 1]))
                    .add(DoubleVector.fromArray(SPECIES, shares, at - 2 * w).mul(c[i + 2]))
                    .add(DoubleVector.fromArray(SPECIES, shares, at - w).mul(c[i + 3]));
            DoubleVector above = DoubleVector.fromArray(SPECIES, shares, at + w)
                    .mul(c[i + 5])
                    .add(DoubleVector.fromArray(SPECIES, shares, at + 2 * w).mul(c[i + 6]))
                    .add(DoubleVector.fromArray(SPECIES, shares, at + 3 * w).mul(c[i + 7]))
                    .add(DoubleVector.fromArray(SPECIES, shares, at + 4 * w).mul(c[i + 8]));
            DoubleVector rest = x.mul(c[i + 4])
                    .add(DoubleVector.fromArray(SPECIES, sweeping, at).mul(SmoluchowskiCoefficients.CARRIED))
                    .add(DoubleVector.fromArray(SPECIES, swept, at))
                    .add(DoubleVector.fromArray(SPECIES, sinking, at));
            DoubleVector.fromArray(SPECIES, shares, at - 1)
                    .mul(DoubleVector.fromArray(SPECIES, arriving, at))
                    .sub(x.mul(below.add(above).add(rest)))
                    .intoArray(rates, at);
        }
    }

    @Override
    void gain(double[] shares, int layer, double[] rates) {
        double[] c = coagulation.gains;
        int w = width;
        int at = row(0) + layer;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector next = zero, second = zero, third = zero;
        for (int i = 0; i < c.length; i += SmoluchowskiCoefficients.GAINS, at += w) {
            DoubleVector.fromArray(SPECIES, rates, at).add(next).intoArray(rates, at);
            DoubleVector x0 = DoubleVector.fromArray(SPECIES, shares, at);
            DoubleVector x1 = DoubleVector.fromArray(SPECIES, shares, at - w);
            DoubleVector x2 = DoubleVector.fromArray(SPECIES, shares, at - 2 * w);
            DoubleVector x3 = DoubleVector.fromArray(SPECIES, shares, at - 3 * w);
            DoubleVector x4 = DoubleVector.fromArray(SPECIES, shares, at - 4 * w);
            DoubleVector one = DoubleVector.fromArray(SPECIES, sweeping, at)
                    .mul(1 + SmoluchowskiCoefficients.CARRIED)
                    .add(x2.mul(c[i]))
                    .add(x3.mul(c[i + 1]))
                    .add(x4.mul(c[i + 2]));
            DoubleVector two = x0.mul(c[i + 3])
                    .add(x1.mul(c[i + 4]))
                    .add(x2.mul(c[i + 5]))
                    .add(x3.mul(c[i + 6]))
                    .add(x4.mul(c[i + 7]));
            next = second.add(x0.mul(one));
            second = third.add(x0.mul(two));
            third = x0.mul(x0.mul(c[i + 8]).add(x1.mul(c[i + 9])));
        }
        DoubleVector.fromArray(SPECIES, rates, at - w)
                .add(next.add(second).add(third))
                .intoArray(rates, at - w);
    }
}
