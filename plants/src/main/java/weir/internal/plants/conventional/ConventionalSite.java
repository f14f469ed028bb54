package weir.internal.plants.conventional;

import java.util.List;
import java.util.OptionalInt;
import weir.internal.core.settings.Settings;
import weir.internal.plants.costs.CostCurves;
import weir.internal.plants.costs.CostLine;
import weir.internal.plants.costs.Costing;
import weir.internal.simulator.results.Limit;

/** All that a design must take as given, and the cost lines of each of its stages. */
record ConventionalSite(
        ConventionalRawWater water,
        FlocGrowth coagulation,
        ConventionalSettler settler,
        SandFilter filter,
        Costing costing) {
    /** mg/L, when the scenario sets no limit on {@code effluent.TSS}. */
    private static final double USUAL_FILTRATE_LIMIT = 2;

    static ConventionalSite read(Settings scenario, ConventionalRawWater water) {
        Settings plant = scenario.get("plant");
        Settings settler = plant.get("settler");
        Settings filter = plant.get("filter");
        Settings evaluation = scenario.get("evaluation");
        return new ConventionalSite(
                water,
                new FlocGrowth(
                        plant.get("rapid_mix").number("alum"),
                        plant.get("rapid_mix").number("solids_per_alum"),
                        plant.get("flocculator").number("floc_specific_gravity")),
                new ConventionalSettler(
                        settler.number("basin_coefficient"),
                        settler.has("basins") ? OptionalInt.of(settler.whole("basins")) : OptionalInt.empty()),
                new SandFilter(
                        filter.constant("constants", SandFilter.Constants.values()),
                        filter.number("sand_size"),
                        filter.number("depth"),
                        filter.number("max_head_loss"),
                        Limit.upper(scenario, "effluent.TSS", "mg/L").orElse(USUAL_FILTRATE_LIMIT)),
                Costing.read(evaluation));
    }

    ConventionalSite withWater(double flow, double solids) {
        return new ConventionalSite(
                new ConventionalRawWater(flow, solids, water.temperature()), coagulation, settler, filter, costing);
    }

    ConventionalSite withAlum(double dose) {
        FlocGrowth dosed = new FlocGrowth(dose, coagulation.solidsPerAlum(), coagulation.flocSpecificGravity());
        return new ConventionalSite(water, dosed, settler, filter, costing);
    }

    ConventionalSite withMaxHeadLoss(double metres) {
        return new ConventionalSite(water, coagulation, settler, filter.withMaxHeadLoss(metres), costing);
    }

    /** mg/L. */
    double dosedSolids() {
        return coagulation.dosedSolids(water);
    }

    /** What leaves the settler, mg/L. */
    double settledSolids(double flocShear, double overflowRate) {
        return settler.outflow(dosedSolids(), coagulation.settlingVelocity(flocShear, water), overflowRate);
    }

    /** The m3 that hold the flow for this long. */
    double volume(double seconds) {
        return water.flow() * seconds / 3600;
    }

    List<CostLine> mixingCosts(double shear, double seconds) {
        CostCurves curves = costing.curves();
        double kgPerHour = coagulation.alum() * water.flow() / 1000;
        return List.of(
                curves.rapidMix(volume(seconds), shear),
                curves.feed("alum", kgPerHour),
                curves.purchase("alum", kgPerHour, costing.prices().alum()));
    }

    CostLine flocculationCost(double shear) {
        return costing.curves().flocculation(volume(60 * coagulation.flocMinutes(shear)), shear);
    }

    CostLine settlingCost(double overflowRate) {
        double area = water.flow() / overflowRate;
        return costing.curves().clarifier(area, settler.basins(area));
    }
}
