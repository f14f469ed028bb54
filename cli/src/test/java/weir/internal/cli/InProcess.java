package weir.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.simulator.Cancellation;

/** Scenarios with some settings changed, each written as for {@code --set}, run without writing any file. */
final class InProcess {
    private InProcess() {}

    static ResolvedScenario scenario(String source, String... sets) {
        List<Map.Entry<String, Settings>> changes = Arrays.stream(sets)
                .map(set -> set.split("=", 2))
                .map(pair -> Map.entry(pair[0], ResolvedScenario.value(pair[1], "--set")))
                .toList();
        return ResolvedScenario.load(source, changes, Harness.catalog(), new InputFiles());
    }

    static ScenarioResult simulate(String source, String... sets) {
        return Protocol.simulate(scenario(source, sets), Cancellation.NEVER);
    }

    static List<String> texts(ScenarioResult result, Warning.Code code) {
        return Warning.texts(result.warnings().stream()
                .filter(warning -> warning.code() == code)
                .toList());
    }
}
