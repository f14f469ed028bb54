package weir.internal.benchmarks.execution;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Scoring;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Batch;
import weir.internal.simulator.Phase;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.State;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.results.Run;

/** One task in hand. Its runs go through each stage together: set-up, steady state, warm-up, the run itself. */
final class TaskRunner {
    /** Bounds the models and influents that are held at once. */
    private static final int RUNS_IN_HAND = 8 * Task.LANES;

    private final Worker worker;
    private final Job job;
    private final Task task;
    private final Trial[][] trials;
    private final Map<Integer, ResolvedScenario> scenarios = new HashMap<>();
    private int failures;
    private int steadyStates;
    private int warmups;
    private long evaluations;

    /** A run's place in the task. */
    private record Place(int option, int run) {}

    private record Ready(Place place, AssembledRun assembled, SteadyState steady) {}

    private record Started(Ready ready, Phase phase) {}

    TaskRunner(Worker worker, Job job, Task task) {
        this.worker = worker;
        this.job = job;
        this.task = task;
        trials = new Trial[task.options().size()][task.endRun() - task.firstRun()];
    }

    Task.Done perform() {
        long start = System.nanoTime();
        int runs = trials.length * trials[0].length;
        for (int from = 0; from < runs; from += RUNS_IN_HAND) {
            List<Ready> ready = new ArrayList<>();
            // Neighbours are the same run of different options: on one influent they need much the same steps.
            for (int i = from; i < Math.min(runs, from + RUNS_IN_HAND); i++) {
                prepare(new Place(i % trials.length, i / trials.length)).ifPresent(ready::add);
            }
            finish(warmUp(ready));
        }
        List<List<Trial>> done = Arrays.stream(trials)
                .map(List::of)
                .map(own -> task.isWhole(job) ? List.of(job.combine(own).sharing(worker.names())) : own)
                .toList();
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return new Task.Done(done, new Telemetry.Work(runs, failures, steadyStates, warmups, evaluations, time));
    }

    private Optional<Ready> prepare(Place place) {
        try {
            ResolvedScenario option = scenarios.computeIfAbsent(
                    place.option(), i -> job.scenario().with(task.options().get(i)));
            AssembledRun assembled = AssembledRun.of(job.plan().run(option, task.firstRun() + place.run()));
            SteadyState steady = option.plant().continuous()
                    ? worker.steadyState(assembled, () -> solve(assembled))
                    : assembled.steadyState();
            return Optional.of(new Ready(place, assembled, steady));
        } catch (RuntimeException e) {
            fail(place, e);
            return Optional.empty();
        }
    }

    private SteadyState solve(AssembledRun assembled) {
        SteadyState steady = assembled.steadyState();
        steadyStates++;
        evaluations += steady.evaluations();
        return steady;
    }

    /** Runs the warm-ups that nobody has begun before it waits for any other, so two threads cannot wait for each other. */
    private List<Started> warmUp(List<Ready> runs) {
        Map<Place, CompletableFuture<Phase.Ending>> endings = new HashMap<>();
        List<CompletableFuture<Phase.Ending>> owed = new ArrayList<>();
        List<Phase> phases = new ArrayList<>();
        try {
            for (Ready run : runs) {
                run.assembled().warmup(run.steady().state()).ifPresent(phase -> {
                    CompletableFuture<Phase.Ending> offer = new CompletableFuture<>();
                    CompletableFuture<Phase.Ending> ending = worker.warmup(run.assembled(), offer);
                    endings.put(run.place(), ending);
                    if (ending == offer) {
                        owed.add(offer);
                        phases.add(phase);
                    }
                });
            }
            Iterator<Phase.Ending> simulated = simulate(phases).iterator();
            owed.forEach(promise -> promise.complete(simulated.next()));
            warmups += phases.size();
        } finally {
            owed.stream().filter(promise -> !promise.isDone()).forEach(promise -> promise.cancel(false));
        }
        List<Started> started = new ArrayList<>();
        for (Ready run : runs) {
            CompletableFuture<Phase.Ending> warmup = endings.get(run.place());
            Phase.Ending ending = warmup == null ? null : warmup.join();
            if (ending instanceof Phase.Ending.Failed failed) {
                fail(run.place(), failed.cause());
            } else {
                State start =
                        ending == null ? run.steady().state() : ending.orThrow().end();
                started.add(new Started(run, run.assembled().phase(start)));
            }
        }
        return started;
    }

    private void finish(List<Started> runs) {
        for (int from = 0; from < runs.size(); ) {
            int end = Math.min(
                    runs.size(), from + worker.runsAtOnce(runs.get(from).phase()));
            List<Started> together = runs.subList(from, end);
            Iterator<Phase.Ending> endings =
                    simulate(together.stream().map(Started::phase).toList()).iterator();
            together.forEach(run -> score(run.ready(), endings.next()));
            from = end;
        }
    }

    /** What one run throws, as a plug-in may, must not take its neighbours with it. */
    private List<Phase.Ending> simulate(List<Phase> phases) {
        try {
            List<Phase.Ending> endings = Batch.run(phases, task.inLanes(), worker.buffers());
            for (Phase.Ending ending : endings) {
                evaluations += ending instanceof Phase.Ending.Finished finished ? finished.evaluations() : 0;
            }
            return endings;
        } catch (RuntimeException e) {
            return phases.size() == 1
                    ? List.of(new Phase.Ending.Failed(new SimulationException(reason(e))))
                    : phases.stream()
                            .map(phase -> simulate(List.of(phase)).get(0))
                            .toList();
        }
    }

    private void score(Ready ready, Phase.Ending ending) {
        try {
            Run run = ready.assembled().run(ready.steady(), ending.orThrow());
            boolean percentiles =
                    job.plan().keepsPercentiles(task.firstRun() + ready.place().run());
            EvaluatedOption option = EvaluatedOption.of(
                    task.options().get(ready.place().option()),
                    Scoring.score(ready.assembled(), ready.steady(), run, percentiles));
            failures += option.failed() ? 1 : 0;
            trials[ready.place().option()][ready.place().run()] =
                    new Trial(option, job.extractor().read(ready.assembled(), run)).sharing(worker.names());
            worker.buffers().reclaim(run.trace());
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            fail(ready.place(), e);
        }
    }

    private void fail(Place place, RuntimeException cause) {
        failures++;
        trials[place.option()][place.run()] =
                new Trial(EvaluatedOption.failed(task.options().get(place.option()), reason(cause)), new double[0]);
    }

    private static String reason(RuntimeException cause) {
        return cause instanceof BadInputException || cause instanceof SimulationException
                ? String.valueOf(cause.getMessage())
                : "a fault in Weir or a plug-in: " + cause;
    }
}
