package weir.internal.controllers;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.ControllerType;
import weir.internal.simulator.plant.Noise;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.ScoredComponent;
import weir.internal.simulator.results.SettingReview;

/** One item of a scenario's {@code control} list: a control law and its {@link OutputStage}. */
record Loop(Settings item, ControlLaw law, LoopTopology topology) implements ScoredComponent {
    /** @param keys the law's own */
    record Type(String name, List<Key> keys, BiFunction<Settings, Noise, ControlLaw> law) implements ControllerType {
        @Override
        public List<Key> settings() {
            return Key.concat(keys, OutputStage.KEYS.toArray(Key[]::new));
        }

        @Override
        public ScoredComponent build(Settings item, Context context) {
            LoopTopology topology = new LoopTopology(context.scenario());
            topology.checkUsed(item);
            return new Loop(item, law.apply(item, context.noise()), topology);
        }
    }

    @Override
    public void wire(Wiring wiring) {
        OutputStage stage = new OutputStage(wiring, item, topology);
        law.wire(wiring, stage);
        stage.connect();
    }

    @Override
    public void score(Run run, Scorecard card) {
        new LoopMetrics(item).score(run, card);
        law.score(run, card);
    }

    @Override
    public Optional<PlantDiagram.Control> control(PlantDiagram.Actuators actuators) {
        return Optional.of(LoopDiagram.of(item, actuators));
    }

    @Override
    public List<Section> report(Run run, Metrics metrics) {
        return List.of(new LoopMetrics(item).report(run, metrics));
    }

    @Override
    public void review(SettingReview review) {
        new LoopReview(item, review).run();
    }
}
