package release1;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import weir.BadInputException;
import weir.Option;
import weir.Result;
import weir.Scenario;
import weir.SimulationException;
import weir.Status;

/** Calls every method of release 1's library. Its argument is plug-in.yaml. */
public final class Program {
    private Program() {}

    public static void main(String[] args) {
        Scenario plant = Scenario.load(Path.of(args[0]));
        Result run = plant.run();
        System.out.println(plant.name() + ": " + plant.number("control.oxygen.setpoint"));
        System.out.println(run.status() + run.outcome() + " " + (run.status() == Status.valueOf("OK")));
        System.out.println((float) run.metric("AE") + " " + run.unit("AE") + " "
                + run.metrics().containsKey("EQ"));
        System.out.println(run.days().length + " " + (float) run.series("aerobic.SO")[12]);
        System.out.println(
                run.signals().contains("effluent.SNH") + " " + run.warnings().containsAll(List.of()));

        Result study = plant.with(
                        Map.of("study.vary", Map.of("control.oxygen.setpoint", List.of(1, 3)), "study.minimize", "AE"))
                .run(1);
        for (Option option : study.options()) {
            System.out.println(option.settings() + " " + option.status() + option.outcome() + " "
                    + (float) option.metric("AE") + " " + option.metrics().containsKey("EQ") + " "
                    + option.criteria().keySet() + " " + option.score().isPresent() + " "
                    + option.warnings().containsAll(List.of()));
        }
        System.out.println(study.best().orElseThrow().settings());

        System.out.println(Scenario.examples().contains("bsm1") + " " + Status.values()[3]);
        System.out.println(Scenario.load("bsm1").toYaml().contains("activated-sludge"));
        try {
            plant.with("plant.no_such_key", 1);
        } catch (BadInputException e) {
            System.out.println("bad input");
        }
        try {
            plant.with("control.oxygen.also_read", null).run();
        } catch (SimulationException e) {
            System.out.println("failed simulation");
        }
    }
}
