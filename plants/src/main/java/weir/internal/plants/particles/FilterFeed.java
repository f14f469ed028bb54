package weir.internal.plants.particles;

/**
 * All that the filter sees of a suspension: one concentration of particles of one size.
 *
 * @param solids kg/m3
 * @param diameter m
 */
public record FilterFeed(double solids, double diameter, WaterProperties medium) {}
