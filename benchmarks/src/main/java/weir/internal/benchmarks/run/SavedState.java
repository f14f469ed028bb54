package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.Resolver;
import weir.internal.scenarios.format.YamlReader;
import weir.internal.scenarios.records.Dates;
import weir.internal.scenarios.records.table.PlainText;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Model;
import weir.internal.simulator.State;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Run;

/**
 * The state of a plant and its loops at the end of a run, as the file state.json holds it for a later run. Its
 * {@code values} are all that a run needs. Its {@code derived} repeats those that follow from the rest, as lines
 * {@code NAME = VALUE}, so that an edit to one of them can be noticed; a file may lack it.
 */
final class SavedState {
    static final String FILE = "state.json";

    private static final String VERSION_KEY = "weir_state";
    private static final int VERSION = 1;

    private static final int MAX_NAMED = 5;
    private static final String IS = " = ";
    private static final Pattern DERIVED_LINE = Pattern.compile("(.+)" + IS + "(-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?)");

    /** A program that rewrites the file may round its numbers. */
    private static final double ROUNDING = 1e-6;

    private final State state;
    private final Settings file;
    private final Optional<Settings> timestamp;
    private final List<String> editedDerived;

    private SavedState(State state, Settings file, Optional<Settings> timestamp, List<String> editedDerived) {
        this.state = state;
        this.file = file;
        this.timestamp = timestamp;
        this.editedDerived = editedDerived;
    }

    State state() {
        return state;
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
        saved.put(
                "derived",
                values.keySet().stream()
                        .filter(name -> run.end().kind(name) == State.Kind.DERIVED)
                        .map(name -> name + IS + values.get(name))
                        .toList());
        return JsonMapper.shared()
                        .writerWithDefaultPrettyPrinter()
                        .writeValueAsString(saved)
                        .replace("\r", "") + "\n";
    }

    /** @param model of the run that is to start from it */
    static SavedState read(Settings file, ResolvedScenario scenario, Model model) {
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
        model.requiredStates().stream()
                .filter(name -> !values.containsKey(name))
                .findFirst()
                .ifPresent(name -> {
                    throw file.error(
                            "it has no " + name + ", so it was saved from another layout; units must keep their names");
                });
        State state = model.state(values);
        return new SavedState(state, file, saved.find("timestamp"), editedDerived(saved, state));
    }

    private static List<String> editedDerived(Settings saved, State state) {
        Settings lines =
                saved.find("derived").filter(given -> !given.isNull()).orElse(Settings.of(List.of(), saved.origin()));
        if (!lines.isList()) {
            throw malformed(lines);
        }
        List<String> edited = new ArrayList<>();
        for (Settings line : lines.items()) {
            Matcher parts = DERIVED_LINE.matcher(line.toString());
            if (!parts.matches()) {
                throw malformed(line);
            }
            String name = parts.group(1);
            double then = Double.parseDouble(parts.group(2));
            Double now = state.values().get(name);
            if (now != null
                    && state.kind(name) == State.Kind.DERIVED
                    && Math.abs(now - then) > ROUNDING * (1 + Math.abs(then))) {
                edited.add(name);
            }
        }
        return edited;
    }

    private static BadInputException malformed(Settings derived) {
        return new BadInputException(
                derived.origin(),
                "\"derived\" must be a list of lines such as \"tank5.TSS = 3270\"; it only serves to notice edits, and may be deleted");
    }

    /** @param first the influent that runs first */
    List<Warning> warnings(Influent first) {
        return Stream.concat(mismatch(first).stream(), ignoredEdits().stream()).toList();
    }

    private Optional<Warning> ignoredEdits() {
        if (editedDerived.isEmpty()) {
            return Optional.empty();
        }
        int more = editedDerived.size() - MAX_NAMED;
        String names = editedDerived.stream().limit(MAX_NAMED).collect(Collectors.joining(", "));
        return Optional.of(new Warning(
                Code.DERIVED_VALUE_EDITED,
                names,
                "The edit to " + names + (more > 0 ? " and " + more + " more" : "") + " in " + file.text()
                        + " does not last: what is listed under \"derived\" is worked out afresh from the other values,"
                        + " the settings and the influent. Change those instead."));
    }

    /** Says so if the run does not begin when the state was saved. */
    private Optional<Warning> mismatch(Influent first) {
        return timestamp.flatMap(saved -> first.dateAt(0)
                .map(Dates::iso)
                .filter(start -> !start.equals(saved.toString()))
                .map(start -> new Warning(
                        Code.STATE_MISMATCH,
                        file.text(),
                        "The state in " + file.text() + " is that of " + saved + ", and this run begins at " + start)));
    }
}
