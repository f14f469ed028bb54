package weir.internal.plants.conventional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import weir.internal.core.settings.Formatting;
import weir.internal.plants.costs.Costing;

/**
 * Takes a {@link ConventionalSite} and finds its cheapest {@link DesignDecisions}, stage by stage from the filter back
 * to the rapid mix. The state is the settled solids, and between flocculator and settler also the shear rate, because
 * that sets the size of the flocs.
 */
final class DynamicProgramme {
    private static final double SOLIDS_STEP = 0.25;
    private static final double HOURS_STEP = 0.5;
    private static final double SHEAR_STEP = 0.5;

    private final ConventionalSite site;
    private final int refinement;
    private final List<Filtering> filtering;
    private final Optional<DesignDecisions> cheapest;

    /** The cheapest filter for {@code solids} mg/L, at {@code cost} $/yr. */
    record Filtering(double solids, double runHours, double rate, double cost) {}

    /** A stage and all that follows it, at {@code cost} $/yr. */
    private record Tail(double flocShear, double overflowRate, Filtering filter, double cost) {}

    DynamicProgramme(ConventionalSite site) {
        this(site, 1);
    }

    /** @param refinement how many times finer than usual the grids are */
    DynamicProgramme(ConventionalSite site, int refinement) {
        this.site = site;
        this.refinement = refinement;
        filtering = settledSolids()
                .boxed()
                .flatMap(solids -> filter(solids).stream())
                .toList();
        // The rapid mix changes nothing downstream, and costs least at its lower bounds.
        cheapest = flocShears()
                .boxed()
                .flatMap(shear -> flocculateAndSettle(shear).stream())
                .min(Comparator.comparingDouble(Tail::cost))
                .map(tail -> new DesignDecisions(
                        PracticeLimit.MIX_SHEAR.min,
                        PracticeLimit.MIX_TIME.min,
                        tail.flocShear(),
                        tail.overflowRate(),
                        tail.filter().runHours()));
    }

    /** The first stage's table: one entry for each settled concentration that a filter can take. */
    List<Filtering> filtering() {
        return filtering;
    }

    Optional<ConventionalSizing> optimum() {
        return cheapest.map(decisions -> ConventionalSizing.of(site, decisions));
    }

    /** Why there is no {@link #optimum}. */
    Infeasibility infeasibility() {
        double dosed = site.dosedSolids();
        double cleanest = ConventionalSettler.cleanestOutflow(dosed);
        if (flocShears().findAny().isEmpty()) {
            return PracticeLimit.FLOC_TIME
                    .brokenBy(site.coagulation().flocMinutes(PracticeLimit.FLOC_SHEAR.max))
                    .orElseThrow()
                    .tryInstead("more alum");
        }
        if (cleanest > PracticeLimit.SETTLED_SOLIDS.max) {
            return new Infeasibility(
                            "settler",
                            "%s mg/L after dosing cannot settle to %s mg/L at 95 %% removal"
                                    .formatted(
                                            Formatting.number(dosed, 3),
                                            Formatting.number(PracticeLimit.SETTLED_SOLIDS.max)))
                    .tryInstead("less alum, or settling the raw water first");
        }
        if (filtering.isEmpty()) {
            return filterInfeasibility(cleanest)
                    .tryInstead("a higher max_head_loss or effluent limit, or another sand or depth");
        }
        double velocity = site.coagulation().settlingVelocity(flocShears().min().orElseThrow(), site.water());
        double dirtiest = filtering.get(filtering.size() - 1).solids();
        return PracticeLimit.OVERFLOW_RATE
                .brokenBy(site.settler().overflowRateFor(dosed, dirtiest, velocity))
                .orElseThrow()
                .tryInstead("more alum, denser flocs, a lower basin_coefficient or a higher max_head_loss");
    }

    /**
     * The infeasibility of the filter run that comes nearest to working: the one with the least wash water, or else the
     * shortest.
     */
    private Infeasibility filterInfeasibility(double solids) {
        SandFilter.Cycle nearest = grid(PracticeLimit.RUN_TIME, HOURS_STEP)
                .mapToObj(hours -> site.filter().cycle(solids, hours))
                .filter(cycle -> cycle.fastestRate() > PracticeLimit.FILTER_RATE.min)
                .min(Comparator.comparingDouble(cycle -> cycle.washPercent(cycle.fastestRate())))
                .orElse(site.filter().cycle(solids, PracticeLimit.RUN_TIME.min));
        Infeasibility infeasibility =
                nearest.infeasibility(nearest.fastestRate()).orElseThrow();
        return new Infeasibility(
                infeasibility.stage(),
                "on the cleanest settled water, " + Formatting.number(solids, 3) + " mg/L, " + infeasibility.problem());
    }

    /** Every filter line rises with area, so the smallest filter is the cheapest. */
    private Optional<Filtering> filter(double solids) {
        double leastArea = Double.POSITIVE_INFINITY;
        double bestHours = 0;
        double bestRate = 0;
        for (double hours : grid(PracticeLimit.RUN_TIME, HOURS_STEP).toArray()) {
            SandFilter.Cycle cycle = site.filter().cycle(solids, hours);
            double rate = cycle.fastestRate();
            double area = cycle.area(site.water().flow(), rate);
            if (area < leastArea && cycle.works(rate)) {
                leastArea = area;
                bestHours = hours;
                bestRate = rate;
            }
        }
        if (Double.isInfinite(leastArea)) {
            return Optional.empty();
        }
        double cost = site.costing().annual(site.costing().curves().filters(leastArea));
        return Optional.of(new Filtering(solids, bestHours, bestRate, cost));
    }

    private Optional<Tail> flocculateAndSettle(double shear) {
        Costing costing = site.costing();
        double flocculation = costing.annual(site.flocculationCost(shear));
        double velocity = site.coagulation().settlingVelocity(shear, site.water());
        List<Tail> tails = new ArrayList<>();
        for (Filtering filter : filtering) {
            double rate = site.settler().overflowRateFor(site.dosedSolids(), filter.solids(), velocity);
            if (PracticeLimit.OVERFLOW_RATE.allows(rate)) {
                double cost = flocculation + costing.annual(site.settlingCost(rate)) + filter.cost();
                tails.add(new Tail(shear, rate, filter, cost));
            }
        }
        return tails.stream().min(Comparator.comparingDouble(Tail::cost));
    }

    private DoubleStream settledSolids() {
        double cleanest = ConventionalSettler.cleanestOutflow(site.dosedSolids());
        return DoubleStream.concat(
                DoubleStream.of(cleanest).filter(PracticeLimit.SETTLED_SOLIDS::allows),
                grid(PracticeLimit.SETTLED_SOLIDS, SOLIDS_STEP).filter(solids -> solids > cleanest + 1e-9));
    }

    private DoubleStream flocShears() {
        return grid(PracticeLimit.FLOC_SHEAR, SHEAR_STEP)
                .filter(shear ->
                        PracticeLimit.FLOC_TIME.allows(site.coagulation().flocMinutes(shear)));
    }

    private DoubleStream grid(PracticeLimit bound, double usualStep) {
        double step = usualStep / refinement;
        return LongStream.rangeClosed(0, Math.round((bound.max - bound.min) / step))
                .mapToDouble(i -> bound.min + i * step);
    }
}
