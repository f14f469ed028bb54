package weir.internal.plants.chemistry.dosing;

import java.util.EnumSet;
import java.util.Set;
import weir.internal.plants.chemistry.ByProduct;
import weir.internal.plants.chemistry.ProcessWater;

/** The water at the four points where dosing is judged. */
record ControlPointWaters(ProcessWater front, ProcessWater mixed, ProcessWater effluent, ProcessWater end) {

    /**
     * The aims that this falls short of by more than {@code tolerance}, each in its own unit.
     *
     * @param tocTarget percent
     * @param marginSought whether the rule called on the safety factor, which is not a standing target
     */
    Set<DosingResult.Aim> missed(
            DosingTargets targets, double alum, double tocTarget, boolean marginSought, double tolerance) {
        Set<DosingResult.Aim> missed = EnumSet.noneOf(DosingResult.Aim.class);
        for (DosingResult.Aim aim : DosingResult.Aim.values()) {
            double shortfall =
                    switch (aim) {
                        case ALKALINITY -> targets.alkalinity() - front.ions.alkalinity();
                        case PH -> Math.abs(front.pH() - targets.pH());
                        case LEAST_ALUM -> targets.minAlum() - alum;
                        case PH_FLOOR -> targets.phFloor() - mixed.pH();
                        case TOC_REMOVAL -> tocTarget - effluent.tocRemoval();
                        case DBP_LIMIT -> excess(targets, 1);
                        case SAFETY_FACTOR -> marginSought ? excess(targets, 1 - targets.safetyFactor()) : 0;
                        case RESIDUAL -> Math.abs(end.ions.freeChlorine() - targets.residual());
                        case EFFLUENT_PH -> Math.abs(effluent.pH() - targets.effluentPh());
                    };
            if (shortfall > tolerance) {
                missed.add(aim);
            }
        }
        return missed;
    }

    /** µg/L by which the worse by-product is over this share of its limit. */
    private double excess(DosingTargets targets, double share) {
        return Math.max(
                end.formed(ByProduct.TTHM) - share * targets.tthmLimit(),
                end.formed(ByProduct.HAA5) - share * targets.haa5Limit());
    }
}
