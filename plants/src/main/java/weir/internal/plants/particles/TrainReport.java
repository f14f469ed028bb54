package weir.internal.plants.particles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.statistics.Spacing;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/** The train's sections in the report of a single run. */
public record TrainReport(ParticleTrain plant, Run run, Metrics metrics) {
    public static final Element SCREENING = Element.notice(
            "The particle train is a screening model, partly reconstructed, for charge-neutralised coagulation: "
                    + "it has no floc break-up, porous flocs, precipitated solids or filter breakthrough.");

    private static final int RUN_POINTS = 200;
    private static final String MIXED = "after rapid mix";

    List<Section> sections() {
        ParticleTrain.Steady steady = plant.steady(run);
        boolean replayed = run.influent().rows() > 1;
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of("Particle train", SCREENING, metrics.table("Performance", shown(replayed)))
                .alsoInSummary());
        if (replayed) {
            sections.add(replay());
        }
        String condition = replayed ? ", on the mean influent" : "";
        sections.add(Section.of("Particles along the train" + condition, stageTable(steady), distributions(steady)));
        if (!steady.filtration().overloaded()) {
            sections.add(Section.of("A filter run" + condition, filterRun(steady)));
        }
        sections.add(plant.costs(run).section());
        return sections;
    }

    private List<String> shown(boolean replayed) {
        List<String> shown = new ArrayList<>(List.of(
                TrainSignals.EFFLUENT.name(), ParticleTrain.RUN_TIME, ParticleTrain.RECYCLE_RATIO, "filter.count"));
        shown.addAll(
                replayed
                        ? List.of("filter.washes")
                        : List.of("filter.run_mean_effluent", "filter.clean_passage", "filter.clean_head_loss"));
        if (plant.sizes().flocVolume() > 0) {
            shown.add("flocculator.time");
        }
        if (plant.sizes().settlerArea() > 0) {
            shown.add("settler.time");
        }
        return shown;
    }

    private Section replay() {
        List<List<Object>> washes = FilterReplay.washes(plant, run).stream()
                .map(wash -> List.<Object>of(
                        wash.seconds() / SiUnits.HOUR,
                        wash.filter() + 1,
                        wash.runSeconds() / SiUnits.HOUR,
                        wash.cause()))
                .toList();
        return Section.of(
                "Replay",
                run.chart("Solids before the filters", "influent.TSS", TrainSignals.FEED_SOLIDS.name()),
                run.chart("Greatest head loss in the bank", TrainSignals.HEAD_LOSS.name())
                        .withLevel("wash", plant.train().filter().washing().headLoss()),
                new Table("Washes", List.of("time, h", "filter", "run, h", "cause"), washes));
    }

    private Map<String, Suspension> stages(ParticleTrain.Steady steady) {
        Map<String, Suspension> stages = new LinkedHashMap<>();
        stages.put("raw water", steady.stages().raw());
        stages.put(MIXED, steady.stages().mixed());
        if (plant.sizes().flocVolume() > 0) {
            stages.put("after flocculator", steady.stages().flocculated());
        }
        if (plant.sizes().settlerArea() > 0) {
            stages.put("after settler", steady.stages().settled());
        }
        return stages;
    }

    private Table stageTable(ParticleTrain.Steady steady) {
        List<List<Object>> rows = new ArrayList<>();
        stages(steady)
                .forEach((name, stage) -> rows.add(
                        List.of(name, stage.solids() / SiUnits.MG_PER_L, stage.diameter() / SiUnits.MICROMETRE)));
        return new Table("Solids and size", List.of("stage", "solids, mg/L", "volume-average diameter, um"), rows);
    }

    private Chart distributions(ParticleTrain.Steady steady) {
        SizeGrid grid = steady.stages().raw().grid();
        double[] diameters = IntStream.range(0, grid.bins())
                .mapToDouble(bin -> grid.diameter(bin) / SiUnits.MICROMETRE)
                .toArray();
        List<Chart.Series> lines = new ArrayList<>();
        stages(steady)
                .forEach((name, stage) -> lines.add(Chart.Series.of(
                        name,
                        // The rapid mix changes so little that its line would hide the raw water's.
                        name.equals(MIXED) ? Chart.Style.DASHED : Chart.Style.LINE,
                        diameters,
                        IntStream.range(0, grid.bins())
                                .mapToDouble(bin ->
                                        Math.max(0, stage.solids(bin)) / SiUnits.MG_PER_L * SizeGrid.BINS_PER_DECADE)
                                .toArray())));
        return Chart.of(
                "Size distributions",
                Chart.Axis.log("diameter, um"),
                Chart.Axis.linear("mg/L per decade of size"),
                lines);
    }

    private List<Chart> filterRun(ParticleTrain.Steady steady) {
        // Points are closer at the start, where the bed ripens.
        double[] hours = Spacing.map(
                Spacing.linear(0, 1, RUN_POINTS), x -> x * x * steady.run().seconds() / SiUnits.HOUR);
        double[] effluent = Spacing.map(hours, h -> steady.filtration().effluent(h * SiUnits.HOUR) / SiUnits.MG_PER_L);
        double[] headLoss = Spacing.map(hours, h -> steady.filtration().headLoss(h * SiUnits.HOUR));
        Chart.Axis time = Chart.Axis.linear("time since the wash, h");
        return List.of(
                Chart.of(
                        "Effluent of one filter",
                        time,
                        Chart.Axis.linear("mg/L"),
                        Chart.Series.line("effluent", hours, effluent)),
                Chart.of(
                                "Head loss of one filter",
                                time,
                                Chart.Axis.linear("m"),
                                Chart.Series.line("head loss", hours, headLoss))
                        .withLevel("wash", plant.train().filter().washing().headLoss()));
    }

    static PlantDiagram diagram(UnitSizes sizes, PlantDiagram.Actuators actuators) {
        List<PlantDiagram.Unit> units = new ArrayList<>();
        List<PlantDiagram.Pipe> pipes = new ArrayList<>();
        units.add(PlantDiagram.Unit.terminal("influent"));
        units.add(PlantDiagram.Unit.of(
                "rapid_mix",
                PlantDiagram.Symbol.TANK,
                Value.of(sizes.mixVolume(), "m3"),
                actuators.value("alpha", TrainSignals.ALPHA.name())));
        if (sizes.flocVolume() > 0) {
            units.add(PlantDiagram.Unit.of(
                    "flocculator",
                    PlantDiagram.Symbol.TANK,
                    Value.of(sizes.flocVolume(), "m3"),
                    actuators.value("G", TrainSignals.SHEAR.name())));
        }
        if (sizes.settlerArea() > 0) {
            units.add(
                    PlantDiagram.Unit.of("settler", PlantDiagram.Symbol.SETTLER, Value.of(sizes.settlerArea(), "m2")));
            pipes.add(PlantDiagram.Pipe.leaving("settler", "sludge"));
        }
        Value wash = actuators.value("wash", TrainSignals.WASH.name());
        units.add(new PlantDiagram.Unit(
                "filter",
                PlantDiagram.Symbol.FILTER,
                Stream.of(Value.of(sizes.filterArea(), "m2"), wash)
                        .filter(Value::inUse)
                        .toList()));
        pipes.add(PlantDiagram.Pipe.leaving("filter", "wash water"));
        units.add(PlantDiagram.Unit.terminal("effluent"));
        return new PlantDiagram(units, pipes);
    }
}
