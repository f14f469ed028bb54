package weir.internal.scenarios.influent;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.influent.replay.FileInfluent;
import weir.internal.simulator.plant.PlantType;

/** Explains a laboratory's measure of sewage that is written where only the model's own states will do. */
public final class LaboratoryNames {
    private static final List<String> BLOCKS = List.of("influent", "simulation.warmup", "simulation.steady_state");

    /** The states that hold each measure, by its name in lower case. */
    private static final Map<String, String> STATES = Map.ofEntries(
            Map.entry("cod", "SI, SS, XI, XS and XBH"),
            Map.entry("filtered_cod", "SI and SS"),
            Map.entry("bod", "SS, XS and XBH"),
            Map.entry("bod5", "SS, XS and XBH"),
            Map.entry("tss", "XI, XS and XBH"),
            Map.entry("nh3", "SNH"),
            Map.entry("nh4", "SNH"),
            Map.entry("tkn", "SNH, SND and XND"),
            Map.entry("tn", "SNH, SND, XND and SNO"),
            Map.entry("no2", "SNO"),
            Map.entry("no3", "SNO"),
            Map.entry("alkalinity", "SALK, in mol/m3"));

    private LaboratoryNames() {}

    /** @param scenario as written, since a check of its keys would call these unknown */
    public static void refuseInConstants(Settings scenario, PlantType plant) {
        for (String block : BLOCKS) {
            String path = block + ".constant";
            scenario.at(path).filter(Settings::isMap).ifPresent(constant -> constant.entries()
                    .forEach((name, value) -> explanation(name, plant).ifPresent(problem -> {
                        throw value.placed(path + "." + name, "").error(problem);
                    })));
        }
    }

    /** Empty unless the name is such a measure. */
    static Optional<String> explanation(String name, PlantType plant) {
        return Optional.ofNullable(STATES.get(name.toLowerCase(Locale.ROOT)))
                .filter(any -> FileInfluent.takesSewage(plant))
                .map(states -> name + " is taken only from a file (influent.file), where it is converted to the model's"
                        + " states. Here, use " + states);
    }
}
