package weir.internal.cli;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

@Command(
        name = "solve",
        description = "Find the smallest value of a setting at which a metric meets a target.",
        footer = {"%nExample:", "  weir solve bsm1 --for control.oxygen.setpoint=0.5:3 --target effluent.SNH.p95=8"})
final class SolveCommand extends StudyCommand {
    private static final Pattern TARGET = Pattern.compile("([^<>=]+)(<=|>=|=)([^<>=]+)");
    private static final Map<String, String> FORMS = Map.of("=", "value", "<=", "max", ">=", "min");

    @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file, or a built-in example.")
    String source = "";

    @Option(names = "--for", required = true, paramLabel = "PATH=LOW:HIGH", description = "The setting and its range.")
    String setting = "";

    @Option(
            names = "--target",
            required = true,
            paramLabel = "METRIC=VALUE",
            description = "The target. With <= or >= in place of =, it is a limit on that side.")
    String target = "";

    @Override
    public Integer call() {
        Map<String, Object> block = Map.of("method", "solve", "vary", range(), "target", target());
        return carryOut(scenarioOptions.loadStudy(source, block, "weir solve"), source);
    }

    private Settings range() {
        String form = "PATH=LOW:HIGH, such as control.oxygen.setpoint=0.5:3";
        Map.Entry<String, String> pair = ScenarioOptions.pair(setting, "--for", form);
        String[] ends = pair.getValue().split(":", -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
            throw new BadInputException("--for " + setting + ": it must be " + form);
        }
        Map<String, Settings> range = Map.of(
                "from", ResolvedScenario.value(ends[0], "--for"), "to", ResolvedScenario.value(ends[1], "--for"));
        return Settings.of(Map.of(pair.getKey(), range), Origin.of("--for"));
    }

    private Settings target() {
        Matcher parts = TARGET.matcher(target);
        if (!parts.matches() || parts.group(3).isBlank()) {
            throw new BadInputException("--target " + target + ": it must be METRIC=VALUE, such as effluent.SNH.p95=8");
        }
        String form = Objects.requireNonNull(FORMS.get(parts.group(2)));
        return Settings.of(
                Map.of("metric", parts.group(1).strip(), form, ResolvedScenario.value(parts.group(3), "--target")),
                Origin.of("--target"));
    }
}
