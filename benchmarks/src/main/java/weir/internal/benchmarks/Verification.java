package weir.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.scenarios.files.Resources;
import weir.internal.scenarios.format.YamlReader;
import weir.internal.simulator.results.Metrics;

/**
 * Checks Weir against reference figures, with no outside file. The cases are the resources {@code verify/NAME.yaml}:
 * each a list of {@code case}, {@code source}, {@code example}, {@code set} and {@code expect}, where each group of
 * expected {@code metrics} has a {@code relative} or {@code absolute} tolerance.
 */
public final class Verification {
    private static final String FOLDER = "/verify/";

    private Verification() {}

    /** @param allowed the largest difference that passes */
    public record Check(String metric, double expected, double found, double allowed) {
        public boolean passed() {
            return Math.abs(found - expected) <= allowed;
        }
    }

    public record Case(String name, String source, List<Check> checks) {}

    public static List<Case> run() {
        return Resources.names(Verification.class, FOLDER, ".yaml").stream()
                .flatMap(name -> cases(name).stream())
                .map(Verification::run)
                .toList();
    }

    private static Case run(Settings spec) {
        ResolvedScenario scenario = ResolvedScenario.load(
                spec.text("example"), List.copyOf(spec.entries("set").entrySet()), Harness.catalog(), new InputFiles());
        Metrics metrics = Harness.run(scenario).metrics();
        List<Check> checks = new ArrayList<>();
        for (Settings group : spec.items("expect")) {
            group.entries("metrics")
                    .forEach((metric, expected) -> checks.add(new Check(
                            metric,
                            expected.number(),
                            metrics.get(metric),
                            group.number("absolute", 0) + group.number("relative", 0) * Math.abs(expected.number()))));
        }
        return new Case(spec.text("case"), spec.text("source"), checks);
    }

    private static List<Settings> cases(String name) {
        String text = Resources.text(Verification.class, FOLDER + name + ".yaml");
        return YamlReader.read(text, new Origin(name, 1, "")).items();
    }
}
