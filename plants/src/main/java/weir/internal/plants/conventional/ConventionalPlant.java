package weir.internal.plants.conventional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weir.internal.core.report.Element;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.results.Assessment;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/**
 * The plant is sized for the mean of its influent. Each row then passes through those sizes as a steady state of its
 * own, with the filter at the end of a run on that water.
 */
record ConventionalPlant(Settings scenario, DesignDecisions decisions) implements Plant {
    static final Element SCREENING = Element.notice("The conventional plant is a screening model, partly reconstructed "
            + "from Khezri et al. (2011): use it to compare designs, and do not take its filtrate for a prediction.");

    @Override
    public void wire(Wiring wiring) {
        int designFlow = wiring.variable("design.flow", 0);
        int designRate = wiring.variable("design.filter_rate", 0);
        int dosed = wiring.output(solids("rapid_mix", "solids after dosing").weightedBy("influent.Q"));
        int settled = wiring.output(solids("settler", "solids after settling").weightedBy("influent.Q"));
        int headLoss = wiring.output(Signal.of("filter.head_loss", "m", "rise in the filters' head loss over a run"));
        int net = wiring.output(Signal.of("effluent.Q", "m3/d", "flow of the effluent: filtrate less wash water"));
        int filtrate = wiring.output(solids("effluent", "solids in the effluent: at the end of a filter run")
                .weightedBy("effluent.Q"));
        wiring.advance((frame, millis, influent, row) -> {
            if (row == 0) {
                ConventionalSizing sizing = size(influent);
                frame.set(designFlow, sizing.site().water().flow());
                frame.set(designRate, sizing.filterRate());
            }
            ConventionalSite now = ConventionalSite.read(scenario, ConventionalRawWater.at(influent, row));
            double load = now.water().flow() / frame.get(designFlow);
            double rate = load * frame.get(designRate);
            double solids = now.settledSolids(decisions.flocShear(), load * decisions.overflowRate());
            SandFilter.Cycle cycle = now.filter().cycle(solids, decisions.runHours());
            frame.set(dosed, now.dosedSolids());
            frame.set(settled, solids);
            frame.set(headLoss, cycle.headLoss(rate));
            frame.set(net, 24 * now.water().flow() * Math.max(0, 1 - cycle.washPercent(rate) / 100));
            frame.set(filtrate, cycle.filtrate(rate));
        });
    }

    @Override
    public void score(Run run, Scorecard card) {
        ConventionalSizing sizing = size(run.influent());
        sizing.score(card);
        sizing.costs().score(card);
        sizing.infeasibility().ifPresent(infeasibility -> {
            card.status(Status.INFEASIBLE, infeasibility.stage().replace(' ', '_'));
            card.warn(new Warning(Code.INFEASIBLE, infeasibility.stage(), infeasibility.sentence()));
        });
        double worst = card.get("filter.head_loss.max");
        if (sizing.infeasibility().isEmpty() && worst > sizing.site().filter().maxHeadLoss() * (1 + 1e-9)) {
            card.warn(new Warning(
                    Code.FILTER_OVERLOADED,
                    "filter.head_loss.max",
                    "The plant is sized for the mean influent; on the worst row, head loss would rise by "
                            + Formatting.number(worst, 3) + " m, which is over max_head_loss."));
        }
    }

    @Override
    public Assessment assess(Run run, Metrics metrics) {
        Optional<Verdict.Finding> infeasible = size(run.influent())
                .infeasibility()
                .map(why -> new Verdict.Finding(
                        Verdict.Tone.BAD,
                        "The design is infeasible at the " + why.stage() + ": " + why.problem() + "."));
        List<Verdict.Finding> practice = infeasible.isPresent()
                ? List.of()
                : List.of(new Verdict.Finding(
                        Verdict.Tone.GOOD, "On the mean influent, the design keeps to the limits of good practice."));
        return new Assessment(
                infeasible,
                List.of(),
                practice,
                List.of("annual_cost", "unit_cost", "effluent.TSS.mean", "settler.area", "filter.area"));
    }

    @Override
    public List<Section> report(Run run, Metrics metrics) {
        ConventionalSizing sizing = size(run.influent());
        Scorecard sizes = new Scorecard();
        sizing.score(sizes);
        List<String> shown = new ArrayList<>(
                sizes.metrics().list().stream().map(Metrics.Metric::name).toList());
        shown.addAll(List.of("rapid_mix.TSS.mean", "settler.TSS.mean", "filter.head_loss.max"));
        List<String> active = sizing.activeBounds();
        List<Element> design = new ArrayList<>(List.of(SCREENING, metrics.table("Sizes", shown)));
        if (sizing.infeasibility().isEmpty()) {
            design.add(Element.paragraph(
                    "Active bounds: " + (active.isEmpty() ? "none" : String.join("; ", active)) + "."));
        }
        List<Section> sections = new ArrayList<>(List.of(
                Section.of("Design", design).alsoInSummary(), sizing.costs().section()));
        if (run.influent().rows() > 1) {
            sections.add(Section.of(
                    "Over the record",
                    run.chart("Solids", "settler.TSS", "effluent.TSS"),
                    run.chart("Head loss", "filter.head_loss")
                            .withLevel("limit", sizing.site().filter().maxHeadLoss())));
        }
        return sections;
    }

    @Override
    public PlantDiagram diagram(PlantDiagram.Actuators actuators) {
        return new PlantDiagram(
                List.of(
                        PlantDiagram.Unit.terminal("influent"),
                        unit("rapid_mix", PlantDiagram.Symbol.DOSING, "G", decisions.mixShear(), "1/s"),
                        unit("flocculator", PlantDiagram.Symbol.TANK, "G", decisions.flocShear(), "1/s"),
                        unit("settler", PlantDiagram.Symbol.SETTLER, "overflow", decisions.overflowRate(), "m/h"),
                        unit("filter", PlantDiagram.Symbol.FILTER, "runs of", decisions.runHours(), "h"),
                        PlantDiagram.Unit.terminal("effluent")),
                List.of(
                        PlantDiagram.Pipe.leaving("settler", "sludge"),
                        PlantDiagram.Pipe.leaving("filter", "wash water")));
    }

    private ConventionalSizing size(Influent influent) {
        return ConventionalSizing.of(ConventionalSite.read(scenario, ConventionalRawWater.meanOf(influent)), decisions);
    }

    private static Signal solids(String stream, String meaning) {
        return Signal.of(stream + ".TSS", "mg/L", meaning);
    }

    private static PlantDiagram.Unit unit(
            String name, PlantDiagram.Symbol symbol, String label, double value, String unit) {
        return PlantDiagram.Unit.of(name, symbol, Value.of(label, value, unit));
    }
}
