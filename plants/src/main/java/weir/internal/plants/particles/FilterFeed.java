package weir.internal.plants.particles;

/**
 * A suspension as the filter model takes it: one concentration of particles of one size.
 *
 * @param solids kg/m3
 * @param diameter m
 */
public record FilterFeed(double solids, double diameter, WaterProperties medium) {}
