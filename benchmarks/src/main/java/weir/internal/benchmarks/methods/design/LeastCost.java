package weir.internal.benchmarks.methods.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.methods.uncertainty.UncertainInputs;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.TrialCount;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Reliability;
import weir.internal.core.statistics.Sampling;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.plant.design.DesignSearch;
import weir.internal.simulator.plant.design.Designs;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/** {@code method: least-cost}: each configuration that the plant's own search designs becomes an option. */
public final class LeastCost implements StudyMethod {
    /** The metric that is minimised. */
    public static final String COST = "annual_cost";

    private static final String NAME = "least-cost";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Key> settings() {
        return List.of(
                UncertainInputs.KEY.optional(), Sampling.HALTON.key(), UncertainInputs.samples(300), Reliability.KEY);
    }

    @Override
    public List<Key> settings(PlantType plant) {
        List<Key> own = plant.designSearch().map(DesignSearch::settings).orElse(List.of());
        return Stream.concat(own.stream(), settings().stream()).toList();
    }

    /** The plant's own search designs for one steady influent. */
    @Override
    public boolean takesRunPlans() {
        return false;
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        ResolvedScenario scenario = study.scenario();
        DesignSearch search = search(study);
        ScenarioDesignProblem problem = new ScenarioDesignProblem(study, scenario);
        Designs designs = search.search(problem);
        List<EvaluatedOption> options = designs.designs().stream()
                .map(design -> option(study, problem, design))
                .toList();

        OptionalDouble reliability = problem.inputs().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(study.settings().number(Reliability.KEY.name()));
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, options)
                .answer(words -> DesignVerdict.of(words, designs.metrics(), reliability));
        EvaluatedOption first = options.get(0);
        if (first.status() == Status.OK) {
            resultBuilder
                    .best(first)
                    .metrics(merged(first.metrics(), designs.metrics()))
                    .section(winner(first));
        } else {

            resultBuilder.status(first.status(), first.outcome()).metrics(designs.metrics());
        }
        new TreeMap<>(designs.extras()).forEach(resultBuilder::extra);
        designs.sections().forEach(resultBuilder::section);
        if (problem.averagesInfluent()) {
            resultBuilder.warn(new Warning(
                    Code.APPROXIMATION,
                    "influent",
                    "The design is for the mean of the influent, and not for its peaks."));
        }
        if (!problem.inputs().isEmpty()) {
            resultBuilder.section(Section.of("Inputs", problem.inputs().table(scenario)));
            new TrialCount(Map.of("sample", problem.samples().size()))
                    .tooFew(new Reliability(study.settings().number(Reliability.KEY.name())))
                    .ifPresent(resultBuilder::warn);
        }
        return resultBuilder.result();
    }

    /**
     * What the plant's own search finds for the scenario of another study, if the plant has a search that accepts it.
     */
    public static Optional<EvaluatedOption> optimum(Study study) {
        Optional<DesignSearch> search = study.scenario().plant().designSearch();
        try {
            return search.flatMap(own -> {
                ScenarioDesignProblem problem = new ScenarioDesignProblem(
                        study, study.scenario().with("study", null).with("study.method", NAME));
                return Optional.of(option(
                                study, problem, own.search(problem).designs().get(0)))
                        .filter(option -> option.status() == Status.OK);
            });
        } catch (BadInputException e) {
            return Optional.empty(); // the search needs a setting, such as a limit, that the other study does not
        }
    }

    private static DesignSearch search(Study study) {
        Settings settings = study.settings();
        PlantType plant = study.scenario().plant();
        DesignSearch search = plant.designSearch().orElseThrow(() -> settings.get("method")
                .error("the " + plant.name() + " plant has no least-cost search of its own; use method: optimize, with "
                        + "the paths to vary and the metric to minimize"));
        if (!search.takesUncertainty()
                && !settings.entries(UncertainInputs.KEY.name()).isEmpty()) {
            throw settings.get(UncertainInputs.KEY.name())
                    .error("the least-cost search of the " + plant.name() + " plant is deterministic; method: optimize "
                            + "takes uncertain settings on any plant");
        }
        return search;
    }

    private static EvaluatedOption option(Study study, ScenarioDesignProblem problem, Designs.Design design) {
        if (!design.feasible()) {
            return EvaluatedOption.failed(Map.of(), "")
                    .withVerdict(Status.INFEASIBLE, design.infeasibility())
                    .named(design.configuration());
        }
        Map<String, Object> settings = new LinkedHashMap<>(problem.movedMeans());
        settings.putAll(design.settings());
        EvaluatedOption run =
                study.only(new RunPlan.Single()).evaluate(List.of(settings)).get(0);
        return (run.failed() ? run : run.withMetrics(merged(run.metrics(), design.metrics())))
                .named(design.configuration());
    }

    /** Where both have a metric, the second's counts. */
    private static Metrics merged(Metrics first, Metrics second) {
        Scorecard card = new Scorecard();
        for (Metrics metrics : List.of(first, second)) {
            metrics.list().forEach(metric -> card.put(metric, metrics.get(metric.name())));
        }
        return card.metrics();
    }

    private static Section winner(EvaluatedOption best) {
        String lines = best.settings().entrySet().stream()
                .map(entry -> "--set \"" + entry.getKey() + "=" + entry.getValue() + "\"")
                .collect(Collectors.joining("\n", "--set study=null\n", ""));
        return Section.of("Least-cost design", Element.paragraph("These settings run it:"), Element.snippet(lines))
                .alsoInSummary();
    }
}
