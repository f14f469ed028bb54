package weir.internal.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Run;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Settings;

/**
 * What a run or a study gave: all that goes into its files, its summary and its report.
 *
 * @param facts short lines that say what was run
 * @param run the time series, where there is one
 * @param options empty unless it is a study
 * @param extras further top-level entries of result.json, as plain maps, lists, numbers and text
 * @param files further text files to write beside it, by name
 */
public record Result(
        Scenario scenario,
        Status status,
        String outcome,
        Metrics metrics,
        List<String> warnings,
        List<String> facts,
        List<Section> sections,
        Optional<Run> run,
        List<Option> options,
        Optional<Option> best,
        Map<String, Object> extras,
        Map<String, String> files) {

    /** Of a single run. */
    public static Result of(Setup setup, Run run, Scorecard card) {
        Metrics metrics = card.metrics();
        Settings settings = setup.scenario().settings();
        return new Result(
                setup.scenario(),
                card.status(),
                card.outcome(),
                metrics,
                Stream.concat(setup.startMismatch().stream(), card.warnings().stream())
                        .toList(),
                RunReport.facts(setup, run),
                RunReport.sections(setup, run, metrics),
                Optional.of(run),
                List.of(),
                Optional.empty(),
                new TreeMap<>(Map.of(
                        "influent",
                        run.influent().about().label(),
                        "violations",
                        Limits.violations(settings.get("evaluation"), run))),
                settings.at("simulation.save_state").filter(Settings::flag).isPresent()
                        ? Map.of(SavedState.FILE, SavedState.text(setup.scenario(), run))
                        : Map.of());
    }

    public Result withFirstSection(Section first) {
        List<Section> more = Stream.concat(Stream.of(first), sections.stream()).toList();
        return new Result(scenario, status, outcome, metrics, warnings, facts, more, run, options, best, extras, files);
    }

    public Result withFile(String name, String text) {
        Map<String, String> more = new LinkedHashMap<>(files);
        more.put(name, text);
        return new Result(
                scenario, status, outcome, metrics, warnings, facts, sections, run, options, best, extras, more);
    }

    /** Of a run that could not be finished. */
    public static Result failed(Scenario scenario, SimulationException cause) {
        String reason = String.valueOf(cause.getMessage());
        return new Result(
                scenario,
                Status.FAILED,
                reason,
                Metrics.NONE,
                List.of(),
                List.of(),
                List.of(Section.of("Failure", Element.notice(reason))),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Map.of(),
                Map.of());
    }
}
