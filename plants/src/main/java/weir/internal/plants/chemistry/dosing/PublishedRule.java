package weir.internal.plants.chemistry.dosing;

import static weir.internal.plants.chemistry.dosing.DosingLayout.*;

import java.util.Collections;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import weir.internal.plants.chemistry.ByProduct;
import weir.internal.plants.chemistry.ChemistryRawWater;
import weir.internal.plants.chemistry.ProcessWater;

/**
 * Doses one sample as the program of Raseman et al. (2020) does, pass by pass. Like that program, it tests the latest
 * evaluation even if a dose has changed since. The doses depend on that, and on where its solver stops.
 */
final class PublishedRule {
    private static final double TOLERANCE = 0.01;
    private static final int MAX_PASSES = 50;

    private final DosingLayout layout;
    private final DosingTargets targets;
    private final ProcessWater raw;
    private final double[] doses;
    private final double requiredRemoval;
    private ControlPointWaters latest;
    private double limeForAlkalinity;
    private DosingResult.AlumSetBy alumSetBy = DosingResult.AlumSetBy.MINIMUM;
    private boolean marginSought;
    private @Nullable String unsolved;

    PublishedRule(DosingLayout layout, DosingTargets targets, ChemistryRawWater raw) {
        this.layout = layout;
        this.targets = targets;
        this.raw = new ProcessWater(raw);
        doses = new double[layout.train().size()];
        requiredRemoval = raw.toc() < 2 ? 0 : raw.toc() < 4 ? 35 : 45;
        latest = evaluate(layout, this.raw, doses);
    }

    DosingResult dose() {
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            doseFront();
            doseAlum();
            doseFinish();
            if (unsolved != null) {
                return new DosingResult.Failed("the published dosing rule found no root for " + unsolved);
            }
            if (done()) {
                Set<DosingResult.Aim> missed =
                        latest.missed(targets, doses[ALUM], tocTarget(), marginSought, TOLERANCE);
                return new DosingResult.Found(doses, alumSetBy, missed);
            }
        }
        return new DosingResult.Failed("the published dosing rule did not settle in " + MAX_PASSES + " passes");
    }

    private void doseFront() {
        if (latest.front().ions.alkalinity() < targets.alkalinity()) {
            solveAlkalinity();
        }
        ToDoubleFunction<ControlPointWaters> error = at -> at.front().pH() - targets.pH();
        if (error.applyAsDouble(latest) >= 0) {
            solve(FRONT_CO2, 0, MAX_DOSE, error);
            return;
        }
        solve(FRONT_LIME, 0, MAX_DOSE, error);
        if (doses[FRONT_LIME] < limeForAlkalinity) {
            solveAlkalinity();
        }
    }

    private void solveAlkalinity() {
        solve(FRONT_LIME, 0, MAX_DOSE, at -> at.front().ions.alkalinity() - targets.alkalinity());
        limeForAlkalinity = doses[FRONT_LIME];
    }

    private void doseAlum() {
        double least = targets.minAlum();
        double share = 1 - targets.safetyFactor();
        doses[ALUM] = least;
        alumSetBy = DosingResult.AlumSetBy.MINIMUM;
        marginSought = false;
        solveAlum(
                DosingResult.AlumSetBy.TOC,
                least,
                at -> tocTarget() - at.effluent().tocRemoval());
        solveAlum(
                DosingResult.AlumSetBy.DBP, least, at -> at.end().formed(ByProduct.TTHM) - share * targets.tthmLimit());
        solveAlum(
                DosingResult.AlumSetBy.DBP, least, at -> at.end().formed(ByProduct.HAA5) - share * targets.haa5Limit());
        solveAlum(
                DosingResult.AlumSetBy.PH_FLOOR,
                0,
                at -> targets.phFloor() - at.mixed().pH());
    }

    private void solveAlum(DosingResult.AlumSetBy cause, double low, ToDoubleFunction<ControlPointWaters> shortfall) {
        if (shortfall.applyAsDouble(latest) > 0) {
            solve(ALUM, low, MAX_DOSE, shortfall);
            alumSetBy = cause;
            marginSought |= cause == DosingResult.AlumSetBy.DBP;
        }
    }

    private void doseFinish() {
        solve(layout.chlorine(), 0, MAX_CHLORINE, at -> at.end().ions.freeChlorine() - targets.residual());
        int feed = latest.effluent().pH() < targets.effluentPh() ? layout.finishingLime() : layout.finishingCo2();
        solve(feed, 0, MAX_DOSE, at -> at.effluent().pH() - targets.effluentPh());
    }

    private boolean done() {
        Set<DosingResult.Aim> missed = latest.missed(targets, doses[ALUM], requiredRemoval, false, TOLERANCE);
        boolean alumDone =
                Collections.disjoint(missed, Set.of(DosingResult.Aim.DBP_LIMIT, DosingResult.Aim.TOC_REMOVAL))
                        || Math.abs(latest.mixed().pH() - targets.phFloor()) <= TOLERANCE;
        return alumDone
                && Collections.disjoint(
                        missed,
                        Set.of(
                                DosingResult.Aim.ALKALINITY,
                                DosingResult.Aim.PH,
                                DosingResult.Aim.RESIDUAL,
                                DosingResult.Aim.EFFLUENT_PH));
    }

    private double tocTarget() {
        return targets.tocMargin() * requiredRemoval;
    }

    private void solve(int feed, double low, double high, ToDoubleFunction<ControlPointWaters> error) {
        if (unsolved != null) {
            return;
        }
        DoubleUnaryOperator errorAt = dose -> {
            doses[feed] = dose;
            latest = evaluate(layout, raw, doses);
            return error.applyAsDouble(latest);
        };
        BisectionSecant.solve(errorAt, low, high)
                .ifPresentOrElse(
                        root -> {
                            doses[feed] = root;
                            latest = evaluate(layout, raw, doses);
                        },
                        () -> unsolved = "the dose of "
                                + layout.train().units().get(feed).name());
    }

    private static ControlPointWaters evaluate(DosingLayout layout, ProcessWater raw, double[] doses) {
        ProcessWater[] stages = layout.train().treat(raw, doses);
        return new ControlPointWaters(
                stages[FRONT_CO2], stages[RAPID_MIX], stages[layout.effluent()], stages[layout.endOfSystem()]);
    }
}
