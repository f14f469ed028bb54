package weir.internal.plants.particles;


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
    public Medium medium() {
        return Medium.of(temperature, density);
    }
}
