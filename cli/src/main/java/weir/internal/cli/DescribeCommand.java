package weir.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.cli.output.Json;
import weir.internal.cli.report.TerminalSummary;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Range;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.SettingOutline;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Model;

@Command(
        name = "describe",
        description = "List every setting, signal and metric of a scenario, with units.",
        footer = {"%nExample:", "  weir describe bsm1"})
final class DescribeCommand extends WeirCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file, or a built-in example.")
    String source = "";

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(names = "--json", description = "Print JSON in place of tables.")
    boolean json;

    @Override
    public Integer call() {
        ResolvedScenario scenario = scenarioOptions.load(source);
        Model model = AssembledRun.of(scenario).model();
        List<Table> tables = List.of(settings(scenario), signals(model), metrics(scenario));
        if (json) {
            Json.write(
                    tables.stream()
                            .collect(Collectors.toMap(
                                    table -> table.title().toLowerCase(Locale.ROOT),
                                    Json::rows,
                                    (a, b) -> a,
                                    LinkedHashMap::new)),
                    out());
            return 0;
        }
        out().println(scenario.name());
        for (Table table : tables) {
            out().println();
            out().println(table.title());
            TerminalSummary.print(table, out());
        }
        return 0;
    }

    private static Table settings(ResolvedScenario scenario) {
        return new Table(
                "Settings",
                List.of("path", "value", "unit", "meaning"),
                SettingOutline.of(scenario.settings(), scenario.settingType()).stream()
                        .map(line -> List.<Object>of(line.path(), line.value(), line.unit(), line.doc()))
                        .toList());
    }

    private static Table signals(Model model) {
        return new Table(
                "Signals",
                List.of("name", "unit", "movable", "default limits", "meaning"),
                model.signals().stream()
                        .map(signal -> List.<Object>of(
                                signal.name(),
                                signal.unit(),
                                model.actuators().containsKey(signal.name()) ? "yes" : "",
                                limits(model.actuators().get(signal.name())),
                                signal.meaning()))
                        .toList());
    }

    /** Those of a loop on it that has no min or max of its own. */
    private static String limits(@Nullable Actuator actuator) {
        if (actuator == null || actuator.range().equals(Range.ANY)) {
            return "";
        }
        Range range = actuator.range();
        return Formatting.number(range.min())
                + (Double.isFinite(range.max()) ? " to " + Formatting.number(range.max()) : " or more");
    }

    /** Which metrics there are is known only from a run. */
    private static Table metrics(ResolvedScenario scenario) {
        return new Table(
                "Metrics",
                List.of("name", "unit", "meaning"),
                Protocol.simulate(scenario, Cancellation.NEVER).metrics().list().stream()
                        .map(metric -> List.<Object>of(metric.name(), metric.unit(), metric.meaning()))
                        .toList());
    }
}
