package weir.internal.plants.chemistry;

/**
 * The equilibrium constants at one temperature, mol/L, and the mean charge of each family of species. Throughout,
 * {@code h} is the concentration of protons in mol/L. Activities are taken as concentrations.
 */
record Equilibria(
        double water, Diprotic carbonate, double hypochlorous, double ammonium, Diprotic calcium, Diprotic magnesium) {
    static final double LN_10 = Math.log(10);

    /** J/(mol K) */
    private static final double GAS_CONSTANT = 8.31441;

    /**
     * A species that can give up two protons.
     *
     * @param first the constant for losing one
     * @param both the constant for losing both at once
     */
    record Diprotic(double first, double both) {
        /** The mean number of protons given up. */
        double lost(double h) {
            return (first * h + 2 * both) / (h * h + first * h + both);
        }

        /** The derivative of {@link #lost} by -ln h. */
        double buffering(double h) {
            double total = h * h + first * h + both;
            return h * (first * h * h + 4 * both * h + first * both) / (total * total);
        }
    }

    static Equilibria at(double celsius) {
        double kelvin = celsius + 273.15;
        double rt = GAS_CONSTANT * kelvin;
        double vantHoff = (1 / 293.15 - 1 / kelvin) / GAS_CONSTANT;
        double k1 = Math.exp(LN_10 * (14.8435 - 3404.71 / kelvin - 0.032786 * kelvin));
        double k2 = Math.exp(LN_10 * (6.4980 - 2902.39 / kelvin - 0.02379 * kelvin));
        return new Equilibria(
                Math.exp(LN_10 * (6.0875 - 4470.99 / kelvin - 0.01706 * kelvin)),
                new Diprotic(k1, k1 * k2),
                Math.exp(13800 * vantHoff - 17.5),
                Math.exp(52210 * vantHoff - 21.414),
                new Diprotic(Math.exp(-72320 / rt), Math.exp(-159800 / rt)),
                new Diprotic(Math.exp(-65180 / rt), Math.exp(-159760 / rt)));
    }

    static double protons(double pH) {
        return Math.exp(-LN_10 * pH);
    }

    /** Hydroxide less protons, eq/L. */
    double hydroxide(double h) {
        return water / h - h;
    }

    /** The share of free chlorine that is hypochlorite ion. */
    double hypochloriteShare(double h) {
        return hypochlorous / (hypochlorous + h);
    }

    /** The share of ammonia that is ammonium ion. */
    double ammoniumShare(double h) {
        return h / (h + ammonium);
    }
}
