package weir.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;

/** The options of sweep and compare that stand for keys of the study. */
final class ChoiceOptions {
    @Option(names = "--minimize", paramLabel = "METRIC", description = "Choose the option with the least of this.")
    @Nullable
    String minimize;

    @Option(names = "--maximize", paramLabel = "METRIC", description = "Choose the option with the most of this.")
    @Nullable
    String maximize;

    @Option(names = "--show", paramLabel = "METRIC", split = ",", description = "Metrics to tabulate and plot.")
    List<String> show = new ArrayList<>();

    @Option(names = "--replicates", paramLabel = "N", description = "Run each option with N successive seeds.")
    @Nullable
    Integer replicates;

    List<Map.Entry<String, Settings>> changes() {
        List<Map.Entry<String, Settings>> changes = new ArrayList<>();
        if (minimize != null || maximize != null) {
            // They replace whatever way of choosing the scenario has.
            Stream.of("minimize", "maximize", "criteria", "weights").forEach(key -> changes.add(change(key, null)));
        }
        Stream.of(
                        change("minimize", minimize),
                        change("maximize", maximize),
                        change("show", show.isEmpty() ? null : show),
                        change("replicates", replicates))
                .filter(change -> !change.getValue().isNull())
                .forEach(changes::add);
        return changes;
    }

    private static Map.Entry<String, Settings> change(String key, @Nullable Object value) {
        return Map.entry("study." + key, Settings.of(value, Origin.of("--" + key)));
    }
}
