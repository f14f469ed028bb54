package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Formatting;
import weir.internal.scenarios.records.Dates;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.ScoredComponent;

/** Builds the facts and sections of a single run's report from those of its plant, limits and controllers. */
final class RunReport {
    private RunReport() {}

    static List<String> facts(AssembledRun assembled, Run run) {
        List<String> facts = new ArrayList<>();
        facts.add("Influent: " + run.influent().about().label());
        List<String> before = new ArrayList<>();
        assembled
                .scenario()
                .settings()
                .at("simulation.start_state")
                .ifPresent(file -> before.add("the state in " + file.text()));
        if (!run.steady().values().isEmpty()) {
            before.add("steady state");
        }
        assembled
                .warmupInfluent()
                .ifPresent(warmup -> before.add(Formatting.quantity(Time.days(warmup.end()), "d") + " of "
                        + warmup.about().label()));
        if (!before.isEmpty()) {
            facts.add("Started from: " + String.join(", then ", before));
        }
        if (run.trace().size() > 1) {
            facts.add("Scored: "
                    + run.influent()
                            .dateAt(run.from())
                            .map(Dates::text)
                            .orElse("day " + Formatting.number(Time.days(run.from())))
                    + " to "
                    + run.influent().dateAt(run.to()).map(Dates::text).orElse(Formatting.number(Time.days(run.to())))
                    + ", " + run.samples() + " samples");
        }
        return facts;
    }

    static List<Section> sections(AssembledRun assembled, Run run, Metrics metrics) {
        List<Section> sections = new ArrayList<>(List.of(Section.of("Plant", diagram(assembled))));
        sections.addAll(run.influent().about().sections());
        List<Section> own = assembled.plant().report(run, metrics);
        // The plant's headline figures, then the limits and the loops, then its details.
        own.stream().filter(Section::inSummary).forEach(sections::add);
        Formulas.report(assembled.scenario().settings().get("evaluation"), metrics)
                .ifPresent(sections::add);
        sections.addAll(EvaluationLimits.report(assembled.scenario().settings().get("evaluation"), run, metrics));

        assembled.components().stream().skip(1).forEach(controller -> sections.addAll(controller.report(run, metrics)));
        own.stream().filter(section -> !section.inSummary()).forEach(sections::add);
        return sections;
    }

    /** The plant's drawing with a line for each loop. */
    static PlantDiagram diagram(AssembledRun assembled) {
        PlantDiagram plant = assembled.plant().diagram();
        List<PlantDiagram.Link> links = new ArrayList<>(plant.links());
        for (ScoredComponent component : assembled.components()) {
            for (PlantDiagram.Link loop : component.links()) {
                unit(plant, loop.from()).ifPresent(from -> unit(plant, loop.to())
                        .ifPresent(to -> links.add(new PlantDiagram.Link(
                                from, to, loop.label() + ": " + loop.from() + " by " + loop.to(), true))));
            }
        }
        return new PlantDiagram(plant.units(), links);
    }

    /** The unit that a signal belongs to. That of a link, whose label begins with its name, is where it leaves. */
    private static Optional<String> unit(PlantDiagram plant, String signal) {
        String owner = signal.substring(0, Math.max(0, signal.indexOf('.')));
        return plant.units().stream()
                .map(PlantDiagram.Unit::name)
                .filter(owner::equals)
                .findFirst()
                .or(() -> plant.links().stream()
                        .filter(link -> link.label().startsWith(owner + " "))
                        .map(PlantDiagram.Link::from)
                        .findFirst());
    }
}
