package weir.internal.plants.particles;

/**
 * A settling tank in plug flow, in equal layers (Lawler, O'Melia and Tobiason 1980).
 *
 * @param depth m
 */
public record Settler(double depth, int layers) {
    public static final Settler DEFAULT = new Settler(5, 7);
}
