package weir.internal.plants.conventional;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import weir.internal.plants.costs.CostCurves;
import weir.internal.plants.costs.CostEstimate;
import weir.internal.plants.costs.CostLine;
import weir.internal.simulator.results.Scorecard;

/**
 * One design, worked out from the inlet to the outlet. An infeasible one still has sizes and a cost.
 *
 * @param settledSolids mg/L
 * @param filterRate m/h: the highest that keeps to the filter's limits
 */
record ConventionalSizing(
        ConventionalSite site,
        DesignDecisions decisions,
        double settledSolids,
        SandFilter.Cycle cycle,
        double filterRate) {
    static ConventionalSizing of(ConventionalSite site, DesignDecisions decisions) {
        double settled = site.settledSolids(decisions.flocShear(), decisions.overflowRate());
        SandFilter.Cycle cycle = site.filter().cycle(settled, decisions.runHours());
        return new ConventionalSizing(site, decisions, settled, cycle, cycle.fastestRate());
    }

    double flocMinutes() {
        return site.coagulation().flocMinutes(decisions.flocShear());
    }

    /** m2. */
    double settlerArea() {
        return site.water().flow() / decisions.overflowRate();
    }

    /** m2. */
    double filterArea() {
        return cycle.area(site.water().flow(), filterRate);
    }

    CostEstimate costs() {
        List<CostLine> lines = new ArrayList<>(site.mixingCosts(decisions.mixShear(), decisions.mixSeconds()));
        lines.add(site.flocculationCost(decisions.flocShear()));
        lines.add(site.settlingCost(decisions.overflowRate()));
        lines.addAll(site.costing().curves().filters(filterArea()));
        return site.costing().estimate(lines, 24 * site.water().flow());
    }

    /** The first bound that it breaks, going downstream. */
    Optional<Infeasibility> infeasibility() {
        return bounded().entrySet().stream()
                .flatMap(entry -> entry.getKey().brokenBy(entry.getValue()).stream())
                .findFirst()
                .or(() -> cycle.infeasibility(filterRate));
    }

    List<String> activeBounds() {
        List<String> active = new ArrayList<>();
        bounded().forEach((bound, value) -> bound.activeAt(value).ifPresent(active::add));
        if (settledSolids > PracticeLimit.SETTLED_SOLIDS.min
                && settledSolids <= ConventionalSettler.cleanestOutflow(site.dosedSolids()) * (1 + 1e-9)) {
            active.add("settler removal 95 %");
        }
        active.addAll(cycle.activeLimits(filterRate));
        return active;
    }

    private Map<PracticeLimit, Double> bounded() {
        return new TreeMap<>(Map.of(
                PracticeLimit.MIX_SHEAR, decisions.mixShear(),
                PracticeLimit.MIX_TIME, decisions.mixSeconds(),
                PracticeLimit.FLOC_SHEAR, decisions.flocShear(),
                PracticeLimit.FLOC_TIME, flocMinutes(),
                PracticeLimit.OVERFLOW_RATE, decisions.overflowRate(),
                PracticeLimit.SETTLED_SOLIDS, settledSolids,
                PracticeLimit.FILTER_RATE, filterRate,
                PracticeLimit.RUN_TIME, decisions.runHours()));
    }

    /** Adds the sizes as metrics. */
    void score(Scorecard card) {
        double shear = decisions.flocShear();
        double mixVolume = site.volume(decisions.mixSeconds());
        double flocVolume = site.volume(60 * flocMinutes());
        double viscosity = 1000 * site.water().kinematicViscosity();
        double mixing = CostCurves.mixingPower(viscosity, decisions.mixShear(), mixVolume)
                + CostCurves.mixingPower(viscosity, shear, flocVolume);
        double velocity = site.coagulation().settlingVelocity(shear, site.water());
        double settlingHours = ConventionalSettler.hours(decisions.overflowRate());
        card.put("rapid_mix.shear", "1/s", "velocity gradient in the rapid mix", decisions.mixShear());
        card.put("rapid_mix.time", "s", "mixing time", decisions.mixSeconds());
        card.put("rapid_mix.volume", "m3", "mixer volume", mixVolume);
        card.put("flocculator.shear", "1/s", "velocity gradient in the flocculator", shear);
        card.put("flocculator.time", "min", "time for flocs to form", flocMinutes());
        card.put("flocculator.volume", "m3", "flocculator volume", flocVolume);
        card.put("flocculator.floc_diameter", "mm", "floc size", FlocGrowth.flocDiameter(shear));
        card.put("flocculator.settling_velocity", "m/h", "how fast the flocs sink", velocity);
        card.put("settler.overflow_rate", "m/h", "the settler's flow over its area", decisions.overflowRate());
        card.put("settler.area", "m2", "area of all settling basins", settlerArea());
        card.put("settler.basins", "", "number of basins", site.settler().basins(settlerArea()));
        card.put("settler.time", "h", "settling time", settlingHours);
        card.put("settler.depth", "m", "water depth", settlingHours * decisions.overflowRate());
        card.put("filter.run_time", "h", "time between washes", decisions.runHours());
        card.put("filter.rate", "m/h", "filtration rate: the highest within the limits", filterRate);
        card.put("filter.area", "m2", "area of all filters", filterArea());
        card.put("filter.recycle_ratio", "", "wash water over filtrate", cycle.washPercent(filterRate) / 100);
        card.put("mixing_power", "kW", "power of both mixers; its price is in their operating costs", mixing / 1000);
    }
}
