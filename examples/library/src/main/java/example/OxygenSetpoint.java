package example;

import java.util.List;
import java.util.Map;
import weir.Option;
import weir.Result;
import weir.Scenario;

/** What a lower oxygen setpoint saves in aeration, and what it costs in ammonium. */
public final class OxygenSetpoint {
    public static void main(String[] args) {
        Scenario plant = Scenario.load("bsm1").with("influent.weather", "rain");

        Result run = plant.with("control.oxygen.setpoint", 1.5).run();
        System.out.println("AE " + run.metric("AE") + " " + run.unit("AE"));

        Result study = plant.with("study.vary", Map.of("control.oxygen.setpoint", List.of(1, 1.5, 2))).run();
        for (Option option : study.options()) {
            System.out.println(option.settings() + ": ammonium " + option.metric("effluent.SNH.p95"));
        }
    }
}
