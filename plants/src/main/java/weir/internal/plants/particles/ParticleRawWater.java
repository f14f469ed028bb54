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
public record ParticleRawWater(
        double flow, double solids, double temperature, double beta, double density, double smallest) {
    static ParticleRawWater at(Influent influent, int row) {
        return new ParticleRawWater(
                influent.column("Q")[row] / SiUnits.DAY,
                influent.column("TSS")[row] * SiUnits.MG_PER_L,
                influent.column("temperature")[row],
                influent.column("beta")[row],
                influent.column("density")[row] * SiUnits.G_PER_CM3,
                influent.column("d_min")[row] * SiUnits.MICROMETRE);
    }

    public static ParticleRawWater meanOf(Influent influent) {
        return at(influent.mean(ParticleTrainType.INPUTS), 0);
    }

    public WaterProperties medium() {
        return WaterProperties.of(temperature, density);
    }
}
