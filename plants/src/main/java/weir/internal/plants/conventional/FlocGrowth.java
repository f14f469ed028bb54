package weir.internal.plants.conventional;

/**
 * Dosing and floc growth.
 *
 * @param alum the dose, mg/L
 * @param solidsPerAlum mg of hydroxide formed by each mg of alum
 */
record FlocGrowth(double alum, double solidsPerAlum, double flocSpecificGravity) {
    private static final double GRAVITY = 9.81;

    /** mg/L. */
    double dosedSolids(ConventionalRawWater water) {
        return water.solids() + solidsPerAlum * alum;
    }

    /** The time that flocs need to form at {@code shear} 1/s. */
    double flocMinutes(double shear) {
        return Math.max(PracticeLimit.FLOC_TIME.min, 44e5 / (alum * Math.pow(shear, 2.8)));
    }

    /** mm. */
    static double flocDiameter(double shear) {
        return 26.88 * Math.pow(shear, -0.91);
    }

    /** Stokes's law, m/h. */
    double settlingVelocity(double shear, ConventionalRawWater water) {
        double metres = flocDiameter(shear) / 1000;
        return 3600 * GRAVITY / 18 * (flocSpecificGravity - 1) * metres * metres / water.kinematicViscosity();
    }
}
