package weir.internal.plants.particles;

/** A formula for the share of the particles heading for a clean grain that touch it. */
public enum CollectorEfficiency {
    /** Rajagopalan and Tien (1976). */
    RAJAGOPALAN_TIEN,
    /** Yao, Habibian and O'Melia (1971): a lone sphere. */
    YAO,
    /** Yao's terms, with Happel's correction for the neighbouring grains. */
    HAPPEL;

    /** @param velocity of approach, m/s */
    double efficiency(Filter.Bed bed, FilterFeed feed, double velocity) {
        WaterProperties medium = feed.medium();
        double d = feed.diameter();
        double happel = this == YAO ? 1 : happel(bed.porosity());
        double diffusion = Math.cbrt(happel) * diffusion(velocity * bed.grainSize() / medium.diffusivity(d));
        double size = d / bed.grainSize();
        double gravity = medium.stokesVelocity(d) / velocity;
        if (this != RAJAGOPALAN_TIEN) {
            return Math.min(1, diffusion + 1.5 * happel * size * size + gravity);
        }
        double london = 4 * bed.hamaker() / (9 * Math.PI * medium.viscosity() * d * d * velocity);
        double interception = happel * Math.pow(london, 1.0 / 8) * Math.pow(size, 15.0 / 8);
        double settling = 0.00338 * happel * Math.pow(gravity, 1.2) * Math.pow(size, -0.4);
        return Math.min(1, diffusion + interception + settling);
    }

    /** The efficiency of a retained particle, as a lone sphere that collects others of its size. */
    static double ofRetained(FilterFeed feed, double velocity) {
        return diffusion(velocity * feed.diameter() / feed.medium().diffusivity(feed.diameter())) + 1.5;
    }

    private static double diffusion(double peclet) {
        return 4 / Math.cbrt(peclet * peclet);
    }

    private static double happel(double porosity) {
        double p = Math.cbrt(1 - porosity);
        double p5 = p * p * p * p * p;
        return 2 * (1 - p5) / (2 - 3 * p + 3 * p5 - 2 * p5 * p);
    }
}
