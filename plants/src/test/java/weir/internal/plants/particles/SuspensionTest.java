package weir.internal.plants.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import weir.internal.simulator.SimulationException;

class SuspensionTest {
    @Test
    void aConstantKernelGivesSmoluchowskisSolution() {
        Suspension start = Suspension.ofOneSize(ParticleReference.water(20, 4, 0.25));
        double number = start.solids() / 1200 / start.grid().volume(0);
        double x = 9;
        Suspension end = start.mixed(CollisionKernel.constant(start.grid(), 2 * x / (number * 600)), 600);
        assertThat(Math.pow(end.diameter() / start.diameter(), 3)).isCloseTo(1 + x, withinPercentage(1e-3));
        assertThat(end.solids(0) / start.solids()).isCloseTo(1 / ((1 + x) * (1 + x)), withinPercentage(1e-3));
    }

    @Test
    void withoutStickingEachBinSettlesAsThroughTanksInSeries() {
        ParticleRawWater water = ParticleReference.water(20, 3, 1);
        Suspension start = Suspension.of(water);
        Suspension end = start.settled(ParticleSettler.DEFAULT, 0, ColumnArithmetic.VECTOR, 7200)
                .get(0);
        for (int bin = 0; bin <= 50; bin++) {
            var layersFallen = new PoissonDistribution(
                    7 * water.medium().settlingVelocity(start.grid().diameter(bin)) * 7200 / 5);
            double passed = IntStream.range(0, 7)
                    .mapToDouble(q -> (7 - q) / 7.0 * layersFallen.probability(q))
                    .sum();
            assertThat(end.solids(bin) / start.solids(bin)).isCloseTo(passed, within(1e-6));
        }
    }

    @Property(tries = 12, seed = "7")
    void volumeIsConservedAndBothArithmeticsGiveTheSameBits(
            @ForAll @DoubleRange(min = 1, max = 300) double solids,
            @ForAll @DoubleRange(min = 2, max = 6) double beta,
            @ForAll @DoubleRange(min = 0.05, max = 3) double smallest,
            @ForAll @IntRange(min = 1, max = 18) int layers) {
        Suspension flocculated = ParticleReference.train()
                .stir(Suspension.of(ParticleReference.water(solids, beta, smallest)), 50, 1200);
        Suspension scalar = flocculated
                .settled(new ParticleSettler(5, layers), 0.4, ColumnArithmetic.SCALAR, 1800)
                .get(0);
        Suspension vector = flocculated
                .settled(new ParticleSettler(5, layers), 0.4, ColumnArithmetic.VECTOR, 1800)
                .get(0);
        assertThat(scalar.solids() + scalar.sludge()).isCloseTo(solids * 1e-3, withinPercentage(1e-10));
        assertThat(scalar.sludge()).isPositive();
        assertThat(vector.feed()).isEqualTo(scalar.feed());
    }

    @Test
    void aSettlerThatClearsTheWaterLeavesNothing() {
        ParticleRawWater grit = new ParticleRawWater(1, 0.02, 20, 3, 5000, 3e-6);
        Suspension end = Suspension.of(grit)
                .settled(new ParticleSettler(0.1, 7), 0.4, ColumnArithmetic.VECTOR, 1e7)
                .get(0);
        assertThat(end.solids()).isZero();
        assertThat(end.diameter()).isEqualTo(3e-6);
    }

    @Test
    void aTankTooLargeToFollowIsRefused() {
        Suspension fines = Suspension.of(new ParticleRawWater(1, 1e-6, 20, 4, 2400, 0.01e-6));
        assertThatThrownBy(() -> fines.settled(new ParticleSettler(5, 1), 1, ColumnArithmetic.SCALAR, 1e12))
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("huge tank");
    }

    /** Coarse particles, so that the top bin fills; all three kinds of collision. */
    @Test
    void theRunningSumsMatchALoopOverPairsUnderTheLibrarysIntegrator() {
        ParticleRawWater water = ParticleReference.water(128, 3, 2);
        Suspension start = Suspension.of(water);
        SizeGrid grid = start.grid();
        double[] volumes = IntStream.range(0, grid.bins())
                .mapToDouble(bin -> start.solids(bin) / 1200)
                .toArray();
        double[] expected = new DormandPrince853Integrator(1e-6, 1e3, 1e-16, 1e-9)
                .integrate(new Pairs(grid, water.medium()), new ODEState(0, volumes), 900)
                .getPrimaryState();
        Suspension end = start.mixed(start.kernel(0.4, 50, true), 900);
        assertThat(end.solids(grid.bins() - 1)).isGreaterThan(0.1 * water.solids());
        for (int bin = 0; bin < grid.bins(); bin++) {
            assertThat(end.solids(bin)).isCloseTo(expected[bin] * 1200, withinPercentage(1e-3));
        }
    }

    /** Smoluchowski's equation as it is usually written, for the volume in each bin. */
    private record Pairs(SizeGrid grid, WaterProperties medium) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return grid.bins();
        }

        @Override
        public double[] computeDerivatives(double time, double[] volumes) {
            double[] rates = new double[volumes.length];
            for (int j = 0; j < volumes.length; j++) {
                for (int i = 0; i <= j; i++) {
                    double merges = 0.4
                            * kernel(grid.diameter(i), grid.diameter(j))
                            * volumes[i]
                            / grid.volume(i)
                            * volumes[j]
                            / grid.volume(j)
                            / (i == j ? 2 : 1);
                    rates[i] -= merges * grid.volume(i);
                    rates[j] -= merges * grid.volume(j);
                    double merged = grid.volume(i) + grid.volume(j);
                    int m = j;
                    while (m + 1 < volumes.length && grid.volume(m + 1) <= merged) {
                        m++;
                    }
                    if (m + 1 == volumes.length) {
                        rates[m] += merges * merged;
                    } else {
                        double up = (merged - grid.volume(m)) / (grid.volume(m + 1) - grid.volume(m));
                        rates[m] += merges * (1 - up) * grid.volume(m);
                        rates[m + 1] += merges * up * grid.volume(m + 1);
                    }
                }
            }
            return rates;
        }

        private double kernel(double a, double b) {
            double reach = (a + b) * (a + b);
            return 2 * medium.thermalEnergy() / (3 * medium.viscosity()) * reach / (a * b)
                    + 50.0 / 6 * reach * (a + b)
                    + Math.PI / 4 * reach * Math.abs(medium.settlingVelocity(a) - medium.settlingVelocity(b));
        }
    }
}
