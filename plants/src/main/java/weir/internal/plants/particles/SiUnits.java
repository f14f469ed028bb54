package weir.internal.plants.particles;

/** The units that users see, in the SI units that the equations use. */
public final class SiUnits {
    static final double MINUTE = 60;
    public static final double HOUR = 3600;
    public static final double DAY = 86_400;
    public static final double MG_PER_L = 1e-3;
    static final double G_PER_CM3 = 1e3;
    static final double MILLIMETRE = 1e-3;
    public static final double MICROMETRE = 1e-6;

    private SiUnits() {}
}
