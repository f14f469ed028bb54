package weir.internal.plants.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Plant;
import weir.internal.simulator.Run;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Status;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.report.Flowsheet;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Words;

/** A train on the kernel. It treats each row of the influent on its own, with the doses then in force. */
record ChemistryPlant(Train train, Compliance compliance) implements Plant {

    /** One signal: the unit it is read at, and its slot. */
    private record Reading(int position, Quantity quantity, int slot) {}

    @Override
    public void wire(Wiring wiring) {
        int[] inputs = inputSlots(wiring);
        List<Integer> feeds = new ArrayList<>();
        int[] doseSlots = new int[train.size()];
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < train.size(); i++) {
            Unit unit = train.units().get(i);
            if (unit instanceof Unit.Feed feed) {
                Signal dose = Signal.of(feed.signal(), "mg/L", "dose, as " + feed.chemical().formula);
                doseSlots[i] = wiring.actuator(dose, feed.dose(), TrainSettings.DOSES);
                feeds.add(i);
            }
            for (Quantity quantity : Quantity.at(train, i)) {
                readings.add(new Reading(i, quantity, wiring.output(quantity.signal(unit))));
            }
        }
        wiring.advance(
                (frame, millis, influent, row) -> {
                    double[] doses = new double[train.size()];
                    feeds.forEach(i -> doses[i] = frame.get(doseSlots[i]));
                    treat(new Sample(millis, RawWater.of(i -> frame.get(inputs[i])), doses), readings, frame);
                },
                feeds.stream().mapToInt(i -> doseSlots[i]).toArray());
        compliance.wire(wiring);
    }

    static int[] inputSlots(Wiring wiring) {
        return RawWater.INPUTS.stream()
                .mapToInt(input -> wiring.slot(input.signal().name()))
                .toArray();
    }

    private void treat(Sample sample, List<Reading> readings, Frame frame) {
        if (!sample.treatable()) {
            readings.forEach(reading -> frame.set(reading.slot(), Double.NaN));
            return;
        }
        Water[] stages = sample.through(train);
        Disinfection.Filtration filtration = train.filtration(sample.doses());
        for (Reading reading : readings) {
            frame.set(reading.slot(), reading.quantity().value().applyAsDouble(stages[reading.position()], filtration));
        }
    }

    @Override
    public void score(Run run, Scorecard card) {
        compliance.score(run, card);
        scoreChemicals(run, card);
        List<Sample> samples = Sample.all(train, run);
        scoreRefusals(samples, run, card);
        Extrapolations.of(train, samples).warnings().forEach(card::warn);
    }

    private void scoreChemicals(Run run, Scorecard card) {
        Map<Chemical, Double> used = new TreeMap<>();
        for (Unit unit : train.units()) {
            if (unit instanceof Unit.Feed feed) {
                used.merge(feed.chemical(), run.mean(feed.signal()), Double::sum);
            }
        }
        used.forEach((chemical, dose) -> card.put(
                "chemicals." + Words.of(chemical), "mg/L", "mean dose at all its feeds, as " + chemical.formula, dose));
    }

    private static void scoreRefusals(List<Sample> samples, Run run, Scorecard card) {
        List<Sample> refused = samples.stream()
                .filter(sample -> sample.raw().flaw().isPresent())
                .toList();
        card.put("samples.refused", "", "samples left out because no such raw water can exist", refused.size());
        if (!refused.isEmpty()) {
            Sample first = refused.get(0);
            card.warn(Sample.leftOut(
                    refused.size(), first, run, first.raw().flaw().orElseThrow()));
        }
        if (refused.size() == samples.size()) {
            card.verdict(Status.FAILED, "no_valid_sample");
        }
    }

    @Override
    public List<Section> report(Run run, Metrics metrics) {
        return new ChemistryReport(train, compliance, run, metrics).sections();
    }

    @Override
    public Flowsheet flowsheet() {
        List<Flowsheet.Unit> drawn = new ArrayList<>();
        drawn.add(Flowsheet.Unit.terminal("influent", "raw water"));
        List<Flowsheet.Link> links = new ArrayList<>();
        for (Unit unit : train.units()) {
            drawn.add(draw(unit));
            if (unit.is(Unit.Kind.SETTLING) || unit.is(Unit.Kind.FILTER)) {
                links.add(Flowsheet.Link.leaving(unit.name(), "solids"));
            }
        }
        return new Flowsheet(drawn, links);
    }

    private static Flowsheet.Unit draw(Unit unit) {
        if (unit instanceof Unit.Feed feed) {
            return Flowsheet.Unit.of(unit.name(), Flowsheet.Symbol.DOSING, feed.chemical().formula);
        }
        if (unit instanceof Unit.Basin basin) {
            Flowsheet.Symbol symbol =
                    switch (basin.kind()) {
                        case SETTLING -> Flowsheet.Symbol.SETTLER;
                        case FILTER -> Flowsheet.Symbol.FILTER;
                        case AVERAGE_TAP, END_OF_SYSTEM -> Flowsheet.Symbol.TERMINAL;
                        case RAPID_MIX, FLOCCULATION, CONTACT_TANK -> Flowsheet.Symbol.TANK;
                    };
            String time = basin.hours() < 1
                    ? Words.quantity(60 * basin.hours(), 3, "min")
                    : Words.quantity(basin.hours(), 3, "h");
            return Flowsheet.Unit.of(unit.name(), symbol, basin.isTap() ? time + " in mains" : time);
        }
        return Flowsheet.Unit.terminal(unit.name(), "finished water");
    }
}
