package weir.internal.benchmarks.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.Resolver;
import weir.internal.scenarios.format.YamlReader;
import weir.internal.scenarios.records.Dates;
import weir.internal.scenarios.records.table.PlainText;
import weir.internal.simulator.Influent;
import weir.internal.simulator.State;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Run;

/** The state of a plant and its loops at the end of a run, as the file state.json holds it for a later run. */
final class SavedState {
    static final String FILE = "state.json";

    private static final String VERSION_KEY = "weir_state";
    private static final int VERSION = 1;

    final State state;
    private final Settings file;
    private final Optional<Settings> timestamp;

    private SavedState(State state, Settings file, Optional<Settings> timestamp) {
        this.state = state;
        this.file = file;
        this.timestamp = timestamp;
    }

    /** Numbers are written in full, so that they read back bit for bit. */
    static String text(ResolvedScenario scenario, Run run) {
        Map<String, Object> saved = new LinkedHashMap<>();
        saved.put(VERSION_KEY, VERSION);
        saved.put("plant", scenario.plant().name());
        run.influent()
                .dateAt(Time.millis(run.end().get("time")))
                .ifPresent(end -> saved.put("timestamp", Dates.iso(end)));
        Map<String, Double> values = new LinkedHashMap<>(run.end().values());
        values.values().removeIf(value -> !Double.isFinite(value));
        saved.put("values", values);
        return JsonMapper.shared()
                        .writerWithDefaultPrettyPrinter()
                        .writeValueAsString(saved)
                        .replace("\r", "") + "\n";
    }

    /** @param needed the plant's own states, all of which the file must have */
    static SavedState read(Settings file, ResolvedScenario scenario, List<String> needed) {
        String text = PlainText.decode(file.text(), scenario.files().read(file));
        Settings saved = YamlReader.read(text, new Origin(file.text(), 1, ""));
        if (!saved.find(VERSION_KEY).map(Settings::isNumber).orElse(false)
                || !saved.find("values").map(Settings::isMap).orElse(false)) {
            throw file.error("that is no saved state; a run with `simulation.save_state: true` writes one as " + FILE);
        }
        if (saved.number(VERSION_KEY) != VERSION) {
            throw file.error("it is in format " + saved.get(VERSION_KEY) + ", and this Weir reads format " + VERSION);
        }
        String plant = saved.find("plant").map(Settings::toString).orElse("");
        if (!plant.equals(scenario.plant().name())) {
            throw file.error("it was saved from a plant of type '" + plant + "'");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        saved.entries("values")
                .forEach((name, value) -> values.put(
                        name, Resolver.resolve(value, SettingType.NUMBER, name).number()));
        needed.stream().filter(name -> !values.containsKey(name)).findFirst().ifPresent(name -> {
            throw file.error(
                    "it has no " + name + ", so it was saved from another layout; units must keep their names");
        });
        return new SavedState(new State(values), file, saved.find("timestamp"));
    }

    /** Says so if the run does not begin when the state was saved. */
    Optional<Warning> mismatch(Influent first) {
        return timestamp.flatMap(saved -> first.dateAt(0)
                .map(Dates::iso)
                .filter(start -> !start.equals(saved.toString()))
                .map(start -> new Warning(
                        Code.STATE_MISMATCH,
                        file.text(),
                        "The state in " + file.text() + " is that of " + saved + ", and this run begins at " + start)));
    }
}
