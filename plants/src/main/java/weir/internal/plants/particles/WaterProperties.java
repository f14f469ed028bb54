package weir.internal.plants.particles;

/**
 * The properties of the water, and the particles' density, that set how a particle settles and diffuses.
 *
 * @param waterDensity kg/m3
 * @param viscosity Pa s
 * @param thermalEnergy Boltzmann's constant times the temperature, J
 * @param particleDensity kg/m3
 */
public record WaterProperties(double waterDensity, double viscosity, double thermalEnergy, double particleDensity) {
    static final double GRAVITY = 9.80665;
    private static final double BOLTZMANN = 1.380649e-23;

    /** The density of water is that of Tanaka et al. (2001); its viscosity is a Vogel fit. */
    public static WaterProperties of(double celsius, double particleDensity) {
        double kelvin = celsius + 273.15;
        double fromDensest = celsius - 3.983035;
        double plan = fromDensest * fromDensest * (celsius + 301.797) / (522528.9 * (celsius + 69.34881));
        return new WaterProperties(
                999.97495 * (1 - plan),
                2.414e-5 * Math.pow(10, 247.8 / (kelvin - 140)),
                BOLTZMANN * kelvin,
                particleDensity);
    }

    /** m/s */
    double stokesVelocity(double diameter) {
        return GRAVITY * (particleDensity - waterDensity) * diameter * diameter / (18 * viscosity);
    }

    /** m/s, with the drag coefficient 24/Re + 3/sqrt(Re) + 0.34. */
    public double settlingVelocity(double diameter) {
        double stokes = stokesVelocity(diameter);
        double velocity = stokes;
        double correction;
        // The drag is convex in the velocity, so Newton's method falls steadily onto the root.
        do {
            double reynolds = waterDensity * velocity * diameter / viscosity;
            double transitional = Math.sqrt(reynolds) / 8;
            double turbulent = 0.34 * reynolds / 24;
            correction =
                    (velocity * (1 + transitional + turbulent) - stokes) / (1 + 1.5 * transitional + 2 * turbulent);
            velocity -= correction;
        } while (correction > 1e-9 * velocity);
        return velocity;
    }

    /** The Stokes-Einstein diffusion coefficient, m2/s. */
    double diffusivity(double diameter) {
        return thermalEnergy / (3 * Math.PI * viscosity * diameter);
    }
}
