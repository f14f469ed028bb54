package weir.internal.benchmarks.run;

import java.util.Objects;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Source;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/** The drawing of a plant as it was run: with its controls, and with the means of what they moved. */
record RunDiagram(AssembledRun assembled, Run run, Metrics metrics) implements PlantDiagram.Actuators {
    PlantDiagram diagram() {
        PlantDiagram plant = assembled.plant().diagram(this);
        return new PlantDiagram(
                plant.units(),
                plant.pipes(),
                assembled.components().stream()
                        .flatMap(component -> component.control(this).stream())
                        .toList());
    }

    @Override
    public Value value(String label, String name) {
        Actuator actuator = Objects.requireNonNull(assembled.model().actuators().get(name), name);
        String unit = actuator.signal().unit();
        if (!assembled.model().moves(name)) {
            return new Value(label, actuator.initial(), unit, name, Source.SETTING);
        }
        boolean recorded = assembled
                .scenario()
                .settings()
                .get("influent")
                .entries("follow")
                .containsKey(name);
        double mean = metrics.has(name + ".mean") ? metrics.get(name + ".mean") : run.mean(name);
        return new Value(label, mean, unit, name, recorded ? Source.RECORDED : Source.CONTROLLED);
    }
}
