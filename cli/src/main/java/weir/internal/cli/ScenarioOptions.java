package weir.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import weir.internal.benchmarks.Harness;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;

/** The options that change a scenario as it is loaded. */
final class ScenarioOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec command;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a setting; the value is YAML. Repeatable.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--influent", paramLabel = "FILE", description = "Take the influent from this file.")
    @Nullable
    String influent;

    @Option(names = "--warmup", paramLabel = "FILE", description = "Take the warm-up from this file.")
    @Nullable
    String warmup;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of everything random.")
    @Nullable
    Long seed;

    @Option(names = "--plugin", paramLabel = "JAR", description = "Load controllers of your own. Repeatable.")
    List<String> plugins = new ArrayList<>();

    /** With a study that a command has made, in place of any that the scenario holds. */
    ResolvedScenario loadStudy(String source, Map<String, ?> study, String command) {
        Origin origin = Origin.of(command);
        return load(
                source,
                List.of(Map.entry("study", Settings.of(null, origin)), Map.entry("study", Settings.of(study, origin))));
    }

    ResolvedScenario load(String source) {
        return load(source, List.of());
    }

    /** @param first a command's own changes, which these options may override */
    ResolvedScenario load(String source, List<Map.Entry<String, Settings>> first) {
        List<Map.Entry<String, Settings>> changes = new ArrayList<>(first);
        add(changes, "influent.file", influent, "--influent");
        add(changes, "simulation.warmup.file", warmup, "--warmup");
        add(changes, "simulation.seed", seed, "--seed");
        for (String set : sets) {
            Map.Entry<String, String> pair = pair(set, "--set", "PATH=VALUE, such as control.oxygen.setpoint=1.5");
            changes.add(Map.entry(pair.getKey(), ResolvedScenario.value(pair.getValue(), "--set " + pair.getKey())));
        }
        if (plugins.isEmpty()) {
            return ResolvedScenario.load(source, changes, Harness.catalog(), new InputFiles());
        }
        PlugInJars jars = PlugInJars.open(plugins);
        Main.of(command).plugIns.add(jars);
        return jars.load(source, changes);
    }

    /** The two sides of the first "=". */
    static Map.Entry<String, String> pair(String text, String option, String form) {
        int equals = text.indexOf('=');
        if (equals < 1 || text.substring(equals + 1).isBlank()) {
            throw new BadInputException(option + " " + text + ": it must be " + form);
        }
        return Map.entry(
                text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    private static void add(
            List<Map.Entry<String, Settings>> changes, String path, @Nullable Object value, String option) {
        if (value != null) {
            changes.add(Map.entry(path, Settings.of(value, Origin.of(option))));
        }
    }
}
