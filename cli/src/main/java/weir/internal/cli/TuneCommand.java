package weir.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.internal.scenarios.ResolvedScenario;

@Command(
        name = "tune",
        description = "Tune a PI or PID loop: a step test, the SIMC and lambda rules, then a search on the full plant.",
        footer = {"%nExample:", "  weir tune bsm1-instruments oxygen --max-sensitivity 1.6"})
final class TuneCommand extends StudyCommand {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A YAML or JSON file, or a built-in example.")
    String source = "";

    @Parameters(index = "1", paramLabel = "LOOP", description = "The name of the loop.")
    String loop = "";

    @Option(names = "--minimize", paramLabel = "ise|iae", description = "The error to minimise; ise by default.")
    @Nullable
    String minimize;

    @Option(
            names = "--max-sensitivity",
            paramLabel = "MS",
            description = "The limit on peak sensitivity; 2 by default.")
    @Nullable
    String sensitivity;

    @Option(
            names = "--max-travel",
            paramLabel = "AMOUNT",
            description = "The limit on LOOP.travel; by default, twice that of SIMC.")
    @Nullable
    String travel;

    @Option(names = "--lambda", paramLabel = "TIME", description = "The closed-loop time constant of the lambda rule.")
    @Nullable
    String lambda;

    @Override
    public Integer call() {
        Map<String, Object> block = new LinkedHashMap<>();
        block.put("method", "tune");
        block.put("loop", loop);
        add(block, "minimize", minimize);
        add(block, "max_sensitivity", sensitivity);
        add(block, "max_travel", travel);
        add(block, "lambda", lambda);
        return carryOut(scenarioOptions.loadStudy(source, block, "weir tune"), source);
    }

    private static void add(Map<String, Object> block, String key, @Nullable String value) {
        if (value != null) {
            block.put(key, ResolvedScenario.value(value, "--" + key.replace('_', '-')));
        }
    }
}
