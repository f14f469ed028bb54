package weir.internal.plants.particles;

import weir.internal.simulator.Influent;

/**
 * The water that enters the train, and the particles in it.
 *
 * @param flow m3/s
 * @param solids kg/m3
 * @param temperature degrees Celsius
 * @param beta the exponent of the power law of sizes
 * @param density of the particles, kg/m3
 * @param smallest the diameter of the smallest particles, m; the largest are 100 times as wide
 */
public record RawWater(double flow, double solids, double temperature, double beta, double density, double smallest) {
    static RawWater at(Influent influent, int row) {
        return new RawWater(
                influent.column("Q")[row] / Si.DAY,
                influent.column("TSS")[row] * Si.MG_PER_L,
                influent.column("temperature")[row],
                influent.column("beta")[row],
                influent.column("density")[row] * Si.G_PER_CM3,
                influent.column("d_min")[row] * Si.MICROMETRE);
    }

    static RawWater meanOf(Influent influent) {
        return at(influent.mean(ParticleTrainType.INPUTS), 0);
    }

    public Medium medium() {
        return Medium.of(temperature, density);
    }
}
