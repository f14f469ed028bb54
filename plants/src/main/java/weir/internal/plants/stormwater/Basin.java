package weir.internal.plants.stormwater;

import java.util.ArrayList;
import java.util.List;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.core.report.Section;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Distribution;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.results.Assessment;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/**
 * A detention basin, with any limit on its effluent and any target for meeting that limit.
 *
 * @param area m2
 * @param inflow the solids, mg/L, of an event that was not sampled
 * @param limit on the effluent, mg/L, or NaN
 * @param target the share of events that an area is sought for, or NaN
 */
record Basin(
        double area,
        RemovalParameters removal,
        Distribution inflow,
        Propagation propagation,
        double limit,
        double target)
        implements Plant {
    static final String SOLIDS = "effluent.TSS";
    static final String CHANCE = SOLIDS + Limit.CHANCE;

    /** The ends of the 95 % and 50 % bands, and the median. */
    static final List<Double> BANDS = List.of(0.025, 0.25, 0.5, 0.75, 0.975);

    /** The share of events in which a change may take a log-normal influent below 0. */
    private static final double NEGLIGIBLE = 0.001;

    /** Such as {@code p2_5} for 0.025. */
    static String percentile(double p) {
        return "p" + Formatting.number(100 * p).replace('.', '_');
    }

    EventModel event(Storm storm) {
        return removal.of(storm.inflow(inflow), storm.loadingOrAssumed());
    }

    @Override
    public void check(Influent influent) {
        StormSeries.checkSize(influent.rows(), propagation);
        for (int row = 0; row < influent.rows(); row++) {
            if (influent.rescaling("TSS", row).add() < 0
                    && Storm.of(influent, row, area).inflow(inflow).quantile(NEGLIGIBLE) < 0) {
                throw new BadInputException("influent.changes takes the log-normal TSS below 0 in more than "
                        + Formatting.quantity(100 * NEGLIGIBLE, "%")
                        + " of events; lower it with scale, in place of add");
            }
        }
    }

    @Override
    public void wire(Wiring wiring) {
        int loading = wiring.output(Signal.of("basin.loading", "m/d", "hydraulic loading"));
        int mean = wiring.output(Signal.of(SOLIDS, "mg/L", "solids in the effluent: what is expected of the event"));
        int[] bands = BANDS.stream()
                .mapToInt(p -> wiring.output(Signal.of(
                        "event." + percentile(p),
                        "mg/L",
                        "the " + Formatting.number(100 * p) + " % point of an event's effluent solids")))
                .toArray();
        int chance = wiring.output(Signal.of(CHANCE, "%", "an event's chance of exceeding the limit")
                .orBlank());
        int loadIn = wiring.output(Signal.of("influent.load", "kg", "the solids that an event brings")
                .orBlank());
        int loadOut =
                wiring.output(Signal.of("effluent.load", "kg", "the solids that an event is expected to carry out")
                        .orBlank());
        wiring.advance((frame, millis, influent, row) -> {
            Storm storm = Storm.of(influent, row, area);
            EffluentDistribution effluent = propagation.through(event(storm));
            frame.set(loading, storm.loadingOrAssumed());
            frame.set(mean, effluent.moments().mean());
            for (int i = 0; i < bands.length; i++) {
                frame.set(bands[i], effluent.quantile(BANDS.get(i)));
            }
            frame.set(chance, Double.isNaN(limit) ? Double.NaN : 100 * effluent.exceedance(limit));
            frame.set(loadIn, storm.load(storm.inflow(inflow).mean()));
            frame.set(loadOut, storm.load(effluent.moments().mean()));
        });
    }

    @Override
    public void score(Run run, Scorecard card) {
        StormSeries stormSeries = new StormSeries(this, run);
        stormSeries.score(card);
        stormSeries.fit().ifPresent(fit -> new RemovalFitReport(this, fit, stormSeries.storms.size()).score(card));
        SizingReport.of(this, stormSeries).ifPresent(sizing -> sizing.score(card));
    }

    @Override
    public Assessment assess(Run run, Metrics metrics) {
        return new BasinFindings(this, new StormSeries(this, run), run, metrics).assessment();
    }

    @Override
    public List<Section> report(Run run, Metrics metrics) {
        StormSeries stormSeries = new StormSeries(this, run);
        List<Section> sections = new ArrayList<>(new EffluentReport(this, stormSeries, run, metrics).sections());
        stormSeries
                .fit()
                .ifPresent(
                        fit -> sections.addAll(new RemovalFitReport(this, fit, stormSeries.storms.size()).sections()));
        SizingReport.of(this, stormSeries).ifPresent(sizing -> sections.addAll(sizing.sections()));
        return sections;
    }

    @Override
    public PlantDiagram diagram(PlantDiagram.Actuators actuators) {
        return new PlantDiagram(
                List.of(
                        PlantDiagram.Unit.terminal("runoff"),
                        PlantDiagram.Unit.of("basin", PlantDiagram.Symbol.TANK, Value.of(area, "m2")),
                        PlantDiagram.Unit.terminal("effluent")),
                List.of());
    }
}
