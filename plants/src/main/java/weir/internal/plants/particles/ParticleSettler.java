package weir.internal.plants.particles;

/**
 * A settling tank in plug flow, in equal layers (Lawler, O'Melia and Tobiason 1980).
 *
 * @param depth m
 */
public record ParticleSettler(double depth, int layers) {
    public static final ParticleSettler DEFAULT = new ParticleSettler(5, 7);
}
