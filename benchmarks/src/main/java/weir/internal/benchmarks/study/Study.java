package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import weir.internal.benchmarks.execution.Job;
import weir.internal.benchmarks.execution.MetricNameCache;
import weir.internal.benchmarks.execution.ParallelTasks;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.execution.SeriesExtractor;
import weir.internal.benchmarks.execution.Telemetry;
import weir.internal.benchmarks.execution.Trial;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;

/**
 * A study in progress, as its method sees it. An option is a map from paths to values, each a {@link Settings} or
 * anything that {@link Settings#of} takes. Ask for as many at once as you can: they then share the cores and lanes.
 */
public final class Study {
    /** The most options that a study may plan. Each keeps all its metrics, about 8 kB for BSM1. */
    public static final int MAX_OPTIONS = 100_000;

    /** The most runs of one option. */
    public static final int MAX_RUNS_EACH = 100_000;

    private final ResolvedScenario scenario;
    private final Job job;
    private final Dispatcher dispatcher;
    private final Trials trials;

    /** Present if its options are run on their trials, and so can be judged by them. */
    private final Optional<TrialRuns> judged;

    private final MetricNameCache names = new MetricNameCache();

    private Study(
            ResolvedScenario scenario, Job job, Dispatcher dispatcher, Trials trials, Optional<TrialRuns> judged) {
        if (job.plan().size() > MAX_RUNS_EACH) {
            throw scenario.settings()
                    .get("study")
                    .error("each option would take " + job.plan().size() + " runs, and may take " + MAX_RUNS_EACH);
        }
        this.scenario = scenario;
        this.job = job;
        this.dispatcher = dispatcher;
        this.trials = trials;
        this.judged = judged;
    }

    /** Has {@code method} carry out the scenario's study, and adds its telemetry to the result's files. */
    public static ScenarioResult carryOut(StudyMethod method, ResolvedScenario written, RunContext context) {
        ResolvedScenario scenario = Conditions.withSourcesReplaced(written);
        Trials trials = method.trials(scenario);
        TrialRuns runs = trials.runs();
        Job job = new Job(scenario.with("study", null), runs.plan(), SeriesExtractor.NONE);
        try (StudySession session = context.sessions().apply(context.budget());
                Dispatcher dispatcher = new Dispatcher(scenario, context, session)) {
            ScenarioResult result = method.carryOut(new Study(scenario, job, dispatcher, trials, Optional.of(runs)));
            List<Warning> first =
                    new ArrayList<>(dispatcher.revisionWarning().stream().toList());
            first.addAll(new UnusedStudyKeys(scenario, trials).warnings());
            Collections.reverse(first);
            for (Warning warning : first) {
                result = result.withFirstWarning(warning);
            }
            session.telemetry().remaining(0);
            return result.withFile(Telemetry.FILE, session.telemetry().text());
        }
    }

    public ResolvedScenario scenario() {
        return scenario;
    }

    /** The resolved {@code study} block. */
    public Settings settings() {
        return scenario.settings().get("study");
    }

    public Trials trials() {
        return trials;
    }

    /** The same study, with each option run on these trials and judged by them. */
    public Study over(Trials other) {
        TrialRuns runs = other.runs();
        return new Study(
                scenario,
                new Job(job.scenario(), runs.plan(), SeriesExtractor.NONE),
                dispatcher,
                other,
                Optional.of(runs));
    }

    /** The same study, with this in place of the conditions and replicates that its settings ask for. */
    public Study only(RunPlan plan) {
        return new Study(
                scenario, new Job(job.scenario(), plan, SeriesExtractor.NONE), dispatcher, trials, Optional.empty());
    }

    /** For the progress bar of a method that asks in instalments: about this many more options will follow. */
    public void expect(long options) {
        dispatcher.expect(options * job.plan().size());
    }

    /**
     * Runs the options and returns them in order, with all their metrics. One that cannot be set up or simulated comes
     * back failed, with the reason as its outcome.
     *
     * @throws BadInputException if these are the study's first options and none of them can be set up
     */
    public List<EvaluatedOption> evaluate(List<? extends Map<String, ?>> options) {
        return evaluate(options, option -> option);
    }

    /** @param keep called on this thread as each option ends: to hold less of it, or to find a mistake early */
    public <T> List<T> evaluate(List<? extends Map<String, ?>> options, Function<EvaluatedOption, T> keep) {
        return evaluateUnjudged(options, result -> keep.apply(judge(result)));
    }

    /** As {@link #evaluate}, for a method that reads the trials itself. */
    public <T> List<T> evaluateUnjudged(List<? extends Map<String, ?>> options, Function<Trial, T> keep) {
        return dispatcher.evaluate(job, settings(options), keep);
    }

    private EvaluatedOption judge(Trial result) {
        EvaluatedOption option = result.option();
        if (judged.isEmpty() || trials.count().sources().isEmpty()) {
            return option;
        }
        EvaluatedOption counted = trials.judge(option, judged.get().table(result, option.metrics()));
        return counted.withMetrics(names.share(counted.metrics()));
    }

    /** As {@link #evaluate}, with what the extractor reads from each run. */
    public List<Trial> evaluateWith(List<? extends Map<String, ?>> options, SeriesExtractor extractor) {
        return dispatcher.evaluate(new Job(job.scenario(), job.plan(), extractor), settings(options), trial -> trial);
    }

    /** For work that is not runs of the scenario. It stays in this process, and is not journalled. */
    public <T> List<T> inParallel(int count, IntFunction<T> work) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        new ParallelTasks(dispatcher.context().budget().threads())
                .each(
                        count,
                        position -> {
                            cancellation().check();
                            return work.apply(position);
                        },
                        (result, position) -> results.set(position, result));
        return results;
    }

    /** For a method that simulates by itself. */
    public Cancellation cancellation() {
        return dispatcher.context().cancellation();
    }

    /** One run in full, with its series and its report. It stays in this process, and is not journalled. */
    public ScenarioResult simulate(ResolvedScenario single) {
        return Protocol.simulate(single, cancellation());
    }

    /** Moves the progress bar for work that stays in this process, counted in runs. Thread-safe. */
    public void progress(long done, long total) {
        dispatcher.elsewhere(done, total);
    }

    private static List<Map<String, Settings>> settings(List<? extends Map<String, ?>> options) {
        return options.stream().map(EvaluatedOption::settings).toList();
    }
}
