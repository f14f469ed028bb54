package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import weir.internal.benchmarks.execution.Job;
import weir.internal.benchmarks.execution.Journal;
import weir.internal.benchmarks.execution.MetricNameCache;
import weir.internal.benchmarks.execution.Task;
import weir.internal.benchmarks.execution.Trial;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/** Evaluates the options of one study: from the journal if it has them, or else as tasks for the executor. */
final class Dispatcher implements AutoCloseable {
    /** Fewer runs than this are over before the vector code has been compiled. */
    private static final int RUNS_THAT_REPAY_LANES = 48;

    private final RunContext context;
    private final StudySession session;
    private final Optional<Journal> journal;
    private final OptionPrecheck precheck = new OptionPrecheck();
    private final MetricNameCache names = new MetricNameCache();
    private long done;
    private long resumed;
    private long total;
    private long doneElsewhere;
    private long totalElsewhere;

    Dispatcher(ResolvedScenario scenario, RunContext context, StudySession session) {
        this.context = context;
        this.session = session;
        journal = session.folder().map(folder -> new Journal(scenario, folder, Protocol.NUMERICAL_REVISION));
        try {
            journal.filter(any -> session.resume()).ifPresent(Journal::resume);
        } catch (BadInputException e) {
            close();
            throw e;
        }
    }

    RunContext context() {
        return context;
    }

    /** Says so if options came from a journal that other numerical methods wrote to. */
    synchronized Optional<Warning> revisionWarning() {
        return journal.filter(any -> resumed > 0).flatMap(Journal::revisionWarning);
    }

    synchronized void expect(long runs) {
        total = done + runs;
    }

    synchronized <T> List<T> evaluate(Job job, List<Map<String, Settings>> options, Function<Trial, T> keep) {
        precheck.check(job, options);
        int runsEach = job.plan().size();
        total = Math.max(total, done + (long) options.size() * runsEach);
        List<T> kept = new ArrayList<>(Collections.nCopies(options.size(), null));
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            Map<String, Settings> settings = options.get(i);
            Optional<Trial> earlier = journal.flatMap(entries -> entries.find(job, settings));
            if (earlier.isPresent()) {
                kept.set(i, keep.apply(earlier.get().sharing(names)));
                session.telemetry().optionResumed();
                resumed += runsEach;
                done += runsEach;
            } else {
                open.add(i);
            }
        }
        show();
        run(job, open.stream().map(options::get).toList(), (trial, position) -> {
            int i = open.get(position);
            // Kept first: a mistake that this finds then leaves no folder behind.
            kept.set(i, keep.apply(trial));
            journal.ifPresent(entries -> entries.add(job, options.get(i), trial));
            session.telemetry().optionFinished();
        });
        return kept;
    }

    private void run(Job job, List<Map<String, Settings>> options, BiConsumer<Trial, Integer> finished) {
        if (options.isEmpty()) {
            return;
        }
        int runsEach = job.plan().size();
        List<Task> tasks =
                Task.plan(options, runsEach, session.executor().cores(), total - resumed >= RUNS_THAT_REPAY_LANES);
        int[] firstOption = new int[tasks.size()];
        for (int t = 1; t < tasks.size(); t++) {
            firstOption[t] = firstOption[t - 1]
                    + (tasks.get(t).firstRun() > 0
                            ? 0
                            : tasks.get(t - 1).options().size());
        }
        Map<Integer, SortedMap<Integer, Trial>> unfinished = new HashMap<>();
        session.executor().run(job, tasks, context.cancellation(), (result, t) -> {
            Task task = tasks.get(t);
            for (int i = 0; i < task.options().size(); i++) {
                int position = firstOption[t] + i;
                List<Trial> trials = result.trials().get(i);
                if (task.isWhole(job)) {
                    finished.accept(trials.get(0).sharing(names), position);
                    continue;
                }
                SortedMap<Integer, Trial> runs = unfinished.computeIfAbsent(position, any -> new TreeMap<>());
                IntStream.range(0, trials.size())
                        .forEach(run ->
                                runs.put(task.firstRun() + run, trials.get(run).sharing(names)));
                if (runs.size() == runsEach) {
                    unfinished.remove(position);
                    finished.accept(job.combine(List.copyOf(runs.values())).sharing(names), position);
                }
            }
            session.telemetry().add(result.work());
            done += result.work().runs();
            show();
        });
    }

    /** Counts runs that a method does by itself, beside those that are dispatched here. */
    synchronized void elsewhere(long runsDone, long runsInAll) {
        doneElsewhere = runsDone;
        totalElsewhere = Math.max(runsDone, runsInAll);
        show();
    }

    private void show() {
        context.cancellation().check();
        session.telemetry().remaining(total - done + totalElsewhere - doneElsewhere);
        context.progress().show(done + doneElsewhere, resumed, total + totalElsewhere);
    }

    @Override
    public void close() {
        journal.ifPresent(Journal::close);
    }
}
