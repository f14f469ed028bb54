package weir.internal.plants.chemistry;

import static weir.internal.plants.chemistry.Layout.*;

import java.util.function.DoubleUnaryOperator;
import weir.internal.controllers.roots.Goal;
import weir.internal.controllers.roots.Setpoint;
import weir.internal.controllers.roots.SetpointSearch;

/**
 * Doses one sample so that the result is defined by equations and not by the path of a solver. Each dose is found on
 * only the stretch of the train that it affects, and those that set a pH come in closed form.
 */
final class SettledRule {
    /** mg/L */
    private static final double DOSE_TOLERANCE = 1e-7;

    /** An aim is met within this, in its own unit. */
    private static final double MET = 1e-5;

    /** The goals need not be monotonic in alum, so its range is scanned in this many steps. */
    private static final int ALUM_STEPS = 16;

    private final Layout layout;
    private final Targets targets;
    private final Water raw;
    private final double[] doses;

    SettledRule(Layout layout, Targets targets, RawWater raw) {
        this.layout = layout;
        this.targets = targets;
        this.raw = new Water(raw);
        doses = new double[layout.train().size()];
    }

    Dosing dose() {
        Water front = condition();
        double ceiling = within(Chemical.ALUM.doseFor(targets.phFloor(), front));
        double least = Math.min(targets.leastAlum(), ceiling);
        double tocTarget = targets.tocMargin() * EnhancedCoagulation.requiredRemoval(raw.raw);
        double forToc = raise(least, ceiling, alum -> mix(front, alum).tocRemoval(), Goal.atLeast(tocTarget));

        double alum = forToc;
        Outcome outcome = finish(front, alum);
        boolean broken = targets.byProductRatio(outcome.end()) > 1;
        if (broken && alum < ceiling) {
            Goal margin = Goal.atMost(1 - targets.safetyFactor());
            alum = raise(
                    alum,
                    ceiling,
                    trial -> targets.byProductRatio(finish(front, trial).end()),
                    margin);
            outcome = finish(front, alum);
        }
        Dosing.AlumSetBy setBy = alum == ceiling
                ? Dosing.AlumSetBy.PH_FLOOR
                : broken ? Dosing.AlumSetBy.DBP : forToc > least ? Dosing.AlumSetBy.TOC : Dosing.AlumSetBy.MINIMUM;
        return new Dosing.Found(doses, setBy, outcome.missed(targets, alum, tocTarget, broken, MET));
    }

    /** Sets the lime and CO2 at the front, and returns the water that meets the alum. */
    private Water condition() {
        double forAlkalinity = 0;
        if (raw.raw.alkalinity() < targets.alkalinity()) {
            forAlkalinity = smallest(
                    new SetpointSearch(0, MOST_DOSE, 1, DOSE_TOLERANCE),
                    lime -> dosed(raw, FRONT_LIME, lime).ions.alkalinity(),
                    Goal.atLeast(targets.alkalinity()));
        }
        double forPh = within(Chemical.LIME.doseFor(targets.pH(), raw));
        Water limed = dosed(raw, FRONT_LIME, Math.max(forAlkalinity, forPh));
        return dosed(limed, FRONT_CO2, forPh > forAlkalinity ? 0 : within(Chemical.CO2.doseFor(targets.pH(), limed)));
    }

    private Water mix(Water front, double alum) {
        return through(dosed(front, ALUM, alum), RAPID_MIX, RAPID_MIX + 1, false);
    }

    /** Sets the alum, then the chlorine and the finishing doses that go with it. */
    private Outcome finish(Water front, double alum) {
        Water mixed = mix(front, alum);
        Water filtered = through(new Water(mixed), RAPID_MIX + 1, layout.chlorine(), false);
        Water water = dosed(filtered, layout.chlorine(), chlorineFor(filtered));
        through(water, layout.chlorine() + 1, layout.finishingLime(), false);
        double lime = within(Chemical.LIME.doseFor(targets.effluentPh(), water));
        doses[layout.finishingLime()] = lime;
        doses[layout.finishingCo2()] = lime > 0 ? 0 : within(Chemical.CO2.doseFor(targets.effluentPh(), water));
        Water effluent = through(water, layout.finishingLime(), layout.effluent(), false);
        // Solved before it is copied, so that it is solved once.
        effluent.pH();
        return new Outcome(front, mixed, effluent, toEndOfSystem(new Water(effluent), false));
    }

    /** The residual rises with the dose, and the dose for the last alum tried is close, so the bracket starts there. */
    private double chlorineFor(Water filtered) {
        DoubleUnaryOperator residual = dose -> {
            Water water = dosed(filtered, layout.chlorine(), dose);
            through(water, layout.chlorine() + 1, layout.finishingLime(), true);
            return toEndOfSystem(water, true).ions.freeChlorine();
        };
        double near =
                doses[layout.chlorine()] > 0 ? doses[layout.chlorine()] : Math.min(1 + filtered.toc / 2, MOST_CHLORINE);
        Goal goal = Goal.atLeast(targets.residual());
        double low = 0.9 * near;
        double high = Math.min(1.1 * near, MOST_CHLORINE);
        while (true) {
            Setpoint found = new SetpointSearch(low, high, 1, DOSE_TOLERANCE).smallestMeeting(residual, goal);
            if (found.reached() && found.setting() == low) {
                high = low;
                low *= 0.7;
            } else if (!found.reached() && high < MOST_CHLORINE) {
                low = high;
                high = Math.min(1.5 * high, MOST_CHLORINE);
            } else {
                return found.reached() ? found.setting() : MOST_CHLORINE;
            }
        }
    }

    private static double raise(double from, double ceiling, DoubleUnaryOperator result, Goal goal) {
        return smallest(new SetpointSearch(from, ceiling, ALUM_STEPS, DOSE_TOLERANCE), result, goal);
    }

    /** A goal out of reach gets the top of the range. */
    private static double smallest(SetpointSearch search, DoubleUnaryOperator result, Goal goal) {
        Setpoint found = search.smallestMeeting(result, goal);
        return found.reached() ? found.setting() : search.high();
    }

    private static double within(double dose) {
        return Math.max(0, Math.min(MOST_DOSE, dose));
    }

    /** Records a dose, and returns a copy of the water with it added. */
    private Water dosed(Water inlet, int feed, double dose) {
        doses[feed] = dose;
        return through(new Water(inlet), feed, feed + 1, false);
    }

    private Water toEndOfSystem(Water finished, boolean residualOnly) {
        return through(finished, layout.endOfSystem(), layout.endOfSystem() + 1, residualOnly);
    }

    private Water through(Water water, int from, int to, boolean residualOnly) {
        for (int position = from; position < to; position++) {
            layout.train().pass(position, water, doses, residualOnly);
        }
        return water;
    }
}
