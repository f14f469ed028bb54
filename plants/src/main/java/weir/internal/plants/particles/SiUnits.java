package weir.internal.plants.particles;

/** The units that users see, in the SI units that the equations use. */
final class SiUnits {
    static final double MINUTE = 60;
    static final double HOUR = 3600;
    static final double DAY = 86_400;
    static final double MG_PER_L = 1e-3;
    static final double G_PER_CM3 = 1e3;
    static final double MILLIMETRE = 1e-3;
    static final double MICROMETRE = 1e-6;

    private SiUnits() {}
}
