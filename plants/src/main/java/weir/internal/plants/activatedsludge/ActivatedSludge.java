package weir.internal.plants.activatedsludge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.Influent;
import weir.internal.simulator.State;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** @param celsius the water's temperature, or empty to take the influent's */
record ActivatedSludge(TankLayout layout, Kinetics kinetics, OptionalDouble celsius, Indices.Edition edition)
        implements Plant {
    @Override
    public void wire(Wiring wiring) {
        PlantWiring.wire(wiring, layout, kinetics, celsius, edition);
    }

    @Override
    public void check(Influent influent) {
        if (layout.recycles().stream().anyMatch(recycle -> recycle.from() < recycle.to())) {
            layout.checkFlows(Arrays.stream(influent.column("Q")).min().orElseThrow());
        }
    }

    @Override
    public boolean followsFromStates(String name) {
        boolean outlet = name.startsWith("effluent.") || name.startsWith("underflow.");
        return outlet
                ? !name.endsWith(".Q")
                : layout.tanks().stream().anyMatch(tank -> name.equals(tank.name() + ".TSS"));
    }

    @Override
    public Optional<String> inventoryChange(Map<String, Double> saved, State start) {
        return SludgeInventory.change(layout, saved, start);
    }

    @Override
    public void score(Run run, Scorecard card) {
        new Indices(layout, kinetics, edition, run).score(card);
        new SettlingRisks(layout, kinetics, run).score(card);
        new PlantChecks(layout, kinetics, run, card).run();
    }

    @Override
    public PlantDiagram diagram() {
        List<PlantDiagram.Unit> units = new ArrayList<>();
        List<PlantDiagram.Link> links = new ArrayList<>();
        units.add(PlantDiagram.Unit.terminal("influent"));
        for (TankLayout.Tank tank : layout.tanks()) {
            if (units.size() > 1 && tank.influentShare() > 0) {
                links.add(new PlantDiagram.Link(
                        "influent", tank.name(), Formatting.quantity(100 * tank.influentShare(), "%"), false));
            }
            units.add(unit(tank));
        }
        for (TankLayout.Recycle recycle : layout.recycles()) {
            links.add(new PlantDiagram.Link(
                    tank(recycle.from()), tank(recycle.to()), recycle.name() + " " + recycle.flow(), false));
        }
        TankLayout.Settler settler = layout.settler();
        units.add(PlantDiagram.Unit.of(
                "settler",
                PlantDiagram.Symbol.SETTLER,
                Formatting.quantity(settler.area(), "m2"),
                Formatting.quantity(settler.depth(), "m deep")));
        units.add(PlantDiagram.Unit.terminal("effluent"));
        links.add(new PlantDiagram.Link(
                "settler",
                tank(settler.returnTo()),
                "return " + Formatting.quantity(settler.returnFlow(), "m3/d"),
                false));
        links.add(PlantDiagram.Link.leaving("settler", "wastage " + Formatting.quantity(settler.wastage(), "m3/d")));
        return new PlantDiagram(units, links);
    }

    private static PlantDiagram.Unit unit(TankLayout.Tank tank) {
        List<String> details = new ArrayList<>(List.of(Formatting.quantity(tank.volume(), "m3")));
        if (tank.kla() > 0) {
            details.add("KLa " + Formatting.quantity(tank.kla(), "/d"));
        }
        if (tank.carbon() > 0) {
            details.add("carbon " + Formatting.quantity(tank.carbon(), "m3/d"));
        }
        return new PlantDiagram.Unit(
                tank.name(), tank.kla() > 0 ? PlantDiagram.Symbol.AERATED_TANK : PlantDiagram.Symbol.TANK, details);
    }

    private String tank(int position) {
        return layout.tanks().get(position).name();
    }

    @Override
    public List<Section> report(Run run, Metrics metrics) {
        String oxygen = kinetics.species()
                .get(kinetics.position(Kinetics.Composite.OXYGEN))
                .name();
        return List.of(
                Section.of("Indices (" + edition.year() + " definitions)", metrics.table("", Indices.NAMES))
                        .alsoInSummary(),
                Section.of(
                        "Influent",
                        run.chart("Flow", "influent.Q"),
                        run.chart("Organic matter and solids", "influent.COD", "influent.BOD5", "influent.TSS"),
                        run.chart("Nitrogen", "influent.TKN", "influent.SNH")),
                new SettlingRisks(layout, kinetics, run).report(),
                Section.of(
                        "Inside the plant",
                        run.chart(
                                "Dissolved oxygen",
                                layout.tanks().stream()
                                        .map(tank -> tank.name() + "." + oxygen)
                                        .toArray(String[]::new)),
                        run.chart("Solids held", "plant.solids", "settler.solids"),
                        metrics.table(
                                "Balances: what is unaccounted for, as a share of the whole",
                                PlantChecks.BALANCES.stream()
                                        .filter(metrics::has)
                                        .toList())));
    }
}
