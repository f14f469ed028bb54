package weir.internal.plants.costs;

/**
 * What one item of a plant costs.
 *
 * @param name such as {@code rapid_mix}
 * @param capital $
 * @param operating operation and maintenance, or purchases, $/yr
 */
public record CostLine(String name, double capital, double operating) {}
