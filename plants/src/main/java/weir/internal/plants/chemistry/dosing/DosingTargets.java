package weir.internal.plants.chemistry.dosing;

import weir.internal.plants.chemistry.ByProduct;
import weir.internal.plants.chemistry.ProcessWater;

/**
 * What automatic dosing aims at for one sample. Doses and concentrations are in mg/L, and by-products in µg/L.
 *
 * @param alkalinity the least before the alum, as CaCO3
 * @param pH before the alum
 * @param safetyFactor how far under its limit a by-product is taken, once it has broken that limit
 * @param phFloor the lowest pH in the rapid mix
 * @param residual free chlorine at the end of the system
 * @param tocMargin the TOC removal aimed at, over that required
 */
record DosingTargets(
        double alkalinity,
        double pH,
        double safetyFactor,
        double minAlum,
        double phFloor,
        double residual,
        double effluentPh,
        double tocMargin,
        double tthmLimit,
        double haa5Limit) {

    /** The higher of the two by-products, as a share of its limit. */
    double byProductRatio(ProcessWater water) {
        return Math.max(water.formed(ByProduct.TTHM) / tthmLimit, water.formed(ByProduct.HAA5) / haa5Limit);
    }
}
