package weir.internal.plants.costs;

import static java.lang.Math.pow;

import java.util.List;

/**
 * Clark's (1982) power laws for the US EPA cost curves, in the SI form that Khezri et al. (2011) reprint, with the
 * misprints settled as docs/models/costs.md lists. A unit of size 0 costs nothing.
 */
public record CostCurves(Prices prices) {
    /** The largest basin on the EPA curve, m2 (recalled). */
    private static final double MAX_BASIN_AREA = 446;

    /** A wash at 36.6 m/h of one filter in six, as m3/h of pump for each m2 of filter. */
    private static final double WASH_PUMP = 6.1;

    private static final double TONNES_A_YEAR_PER_KG_AN_HOUR = 8.76;

    /** The fewest basins that hold {@code area} m2, and at least two, so that one can be drained. */
    public static int basins(double area) {
        return (int) Math.ceil(smoothBasins(area));
    }

    /** The same as a real number, for a search that needs a cost without steps. */
    public static double smoothBasins(double area) {
        return Math.max(2, area / MAX_BASIN_AREA);
    }

    /** The power, W, that holds {@code volume} m3 of {@code viscosity} Pa s at {@code shear} 1/s. */
    public static double mixingPower(double viscosity, double shear, double volume) {
        return viscosity * shear * shear * volume;
    }

    /** For {@code volume} m3 at {@code shear} 1/s. */
    public CostLine rapidMix(double volume, double shear) {
        return new CostLine(
                "rapid_mix",
                538.62 * scale(volume, 0.79) * construction(0.988) * pow(1.0007, shear),
                1089.5 * scale(volume, 0.799) * running(0.717, 0, 0.181) * pow(1.00251, shear));
    }

    /** The alum feeder's curve, which also stands in for that of any other chemical. */
    public CostLine feed(String chemical, double kgPerHour) {
        return new CostLine(
                chemical + "_feed",
                1669.2 * scale(kgPerHour, 0.656) * construction(0.994),
                41.020 * scale(kgPerHour, 0.849) * running(0.1847, 0.0259, 0.743));
    }

    public CostLine purchase(String chemical, double kgPerHour, double dollarsPerTonne) {
        return new CostLine(
                chemical + "_purchase", 0, TONNES_A_YEAR_PER_KG_AN_HOUR * scale(kgPerHour, 1) * dollarsPerTonne);
    }

    /** For {@code volume} m3 at {@code shear} 1/s. */
    public CostLine flocculation(double volume, double shear) {
        return new CostLine(
                "flocculation",
                642.48 * scale(volume, 0.6916) * construction(0.992) * pow(1.00383, shear),
                25.120 * scale(volume, 0.785) * running(0.357, 0.399, 0) * pow(1.0081, shear));
    }

    /** For {@code area} m2 in all, shared equally between the basins. */
    public CostLine clarifier(double area, double basins) {
        return new CostLine(
                "clarifier",
                1872.527 * scale(area / basins, 0.701) * construction(0.993) * pow(basins, 1.00047),
                53.487 * scale(area / basins, 0.469) * running(0, 0.181, 0.756) * pow(basins, 1.006));
    }

    /** The structure, one medium, the backwash and the surface wash of {@code area} m2 of filters. */
    public List<CostLine> filters(double area) {
        double pump = WASH_PUMP * area;
        return List.of(
                new CostLine(
                        "filter_structure",
                        13317.11 * scale(area, 0.671) * construction(0.989),
                        913.377 * scale(area, 0.549) * running(0.147, 0.183, 0.61)),
                new CostLine("filter_media", 71.3413 * scale(area, 0.9336) * construction(0.996), 0),
                new CostLine(
                        "backwash",
                        108.127 * scale(pump, 0.59) * construction(0.966),
                        747.398 * scale(pump, 0.65) * running(0.543, 0.219, 0.137)),
                new CostLine(
                        "surface_wash",
                        568.4533 * scale(area, 0.801) * construction(0.982),
                        204.732 * scale(area, 0.7146) * running(0.526, 0, 0.315)));
    }

    private static double scale(double size, double exponent) {
        if (!(size >= 0)) {
            throw new IllegalArgumentException("a size to be costed is " + size + "; it must be at least 0");
        }
        return pow(size, exponent);
    }

    private double construction(double exponent) {
        return pow(prices.construction(), exponent);
    }

    /** The arguments are the exponents of the three prices. */
    private double running(double power, double producer, double wage) {
        return pow(prices.power(), power) * pow(prices.producer(), producer) * pow(prices.wage(), wage);
    }
}
