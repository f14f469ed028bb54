package weir.internal.controllers;

import java.util.List;
import java.util.function.BiFunction;
import weir.internal.simulator.Component;
import weir.internal.simulator.ControllerType;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Noise;
import weir.internal.simulator.Run;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.report.Flowsheet;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

/** One item of a scenario's {@code control} list: a law, and the way from its output to the plant. */
record Loop(Settings item, Law law, Structure structure) implements Component {
    /** @param keys the law's own */
    record Type(String name, List<Key> keys, BiFunction<Settings, Noise, Law> law) implements ControllerType {
        @Override
        public List<Key> settings() {
            return Law.keys(keys, Drive.KEYS.toArray(Key[]::new));
        }

        @Override
        public Component build(Settings item, Context context) {
            Structure structure = new Structure(context.scenario());
            structure.checkUsed(item);
            return new Loop(item, law.apply(item, context.noise()), structure);
        }
    }

    @Override
    public void wire(Wiring wiring) {
        Drive drive = new Drive(wiring, item, structure);
        law.wire(wiring, drive);
        drive.connect();
    }

    @Override
    public void score(Run run, Scorecard card) {
        new LoopRecord(item).score(run, card);
        law.score(run, card);
    }

    @Override
    public List<Flowsheet.Link> links() {
        String measured = item.find("measure").map(Settings::text).orElse("");
        return structure.actuatorsReached(item).stream()
                .map(actuator -> new Flowsheet.Link(measured, actuator, item.text("name"), true))
                .toList();
    }

    @Override
    public List<Section> report(Run run, Metrics metrics) {
        return List.of(new LoopRecord(item).report(run, metrics));
    }
}
