package weir.internal.benchmarks.execution;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Batch;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Phase;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.SteadyState;

/** Takes the runs of one task through the {@link Protocol} together, so that their phases can share vector lanes. */
final class TaskRunner {
    /** Bounds the models and influents that are held at once. */
    private static final int MAX_ASSEMBLED = 8 * Task.LANES;

    private final Worker worker;
    private final Job job;
    private final Task task;
    private final Cancellation cancellation;
    private final Trial[][] trials;
    private final Map<Integer, ResolvedScenario> scenarios = new HashMap<>();
    private int failures;
    private int steadyStates;
    private int warmups;
    private long evaluations;

    /** A run's place in the task. */
    private record Place(int option, int run) {}

    private record Pending(Place place, Protocol protocol) {}

    TaskRunner(Worker worker, Job job, Task task, Cancellation cancellation) {
        this.worker = worker;
        this.job = job;
        this.task = task;
        this.cancellation = cancellation;
        trials = new Trial[task.options().size()][task.endRun() - task.firstRun()];
    }

    Task.Done perform() {
        long start = System.nanoTime();
        int runs = trials.length * trials[0].length;
        for (int from = 0; from < runs; from += MAX_ASSEMBLED) {
            List<Pending> begun = new ArrayList<>();
            // Neighbours are the same run of different options: on one influent they need much the same steps.
            for (int i = from; i < Math.min(runs, from + MAX_ASSEMBLED); i++) {
                begin(new Place(i % trials.length, i / trials.length)).ifPresent(begun::add);
            }
            finish(warmUp(begun));
        }
        List<List<Trial>> done = Arrays.stream(trials)
                .map(List::of)
                .map(own -> task.isWhole(job) ? List.of(job.combine(own).sharing(worker.names())) : own)
                .toList();
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return new Task.Done(done, new Telemetry.Work(runs, failures, steadyStates, warmups, evaluations, time));
    }

    private Optional<Pending> begin(Place place) {
        cancellation.check();
        try {
            ResolvedScenario option = scenarios.computeIfAbsent(
                    place.option(), i -> job.scenario().with(task.options().get(i)));
            AssembledRun assembled = AssembledRun.of(job.plan().run(option, task.firstRun() + place.run()));
            return Optional.of(new Pending(place, Protocol.begin(assembled, this::steadyState, cancellation)));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            fail(place, e);
            return Optional.empty();
        }
    }

    private SteadyState steadyState(Supplier<Object> key, Supplier<SteadyState> solve) {
        return worker.steadyState(key.get(), () -> {
            SteadyState steady = solve.get();
            steadyStates++;
            evaluations += steady.evaluations();
            return steady;
        });
    }

    /** Runs the warm-ups that no thread has begun before it waits for any other, so two cannot wait for each other. */
    private List<Pending> warmUp(List<Pending> runs) {
        Map<Place, CompletableFuture<Phase.Ending>> endings = new HashMap<>();
        List<CompletableFuture<Phase.Ending>> own = new ArrayList<>();
        List<Phase> phases = new ArrayList<>();
        try {
            for (Pending run : runs) {
                if (run.protocol().warmingUp()) {
                    CompletableFuture<Phase.Ending> offer = new CompletableFuture<>();
                    CompletableFuture<Phase.Ending> ending = worker.warmup(run.protocol(), offer);
                    endings.put(run.place(), ending);
                    if (ending == offer) {
                        own.add(offer);
                        phases.add(run.protocol().phase());
                    }
                }
            }
            Iterator<Phase.Ending> simulated = simulate(phases).iterator();
            own.forEach(future -> future.complete(simulated.next()));
            warmups += phases.size();
        } finally {
            own.stream().filter(future -> !future.isDone()).forEach(future -> future.cancel(false));
        }

        List<Pending> warm = new ArrayList<>();
        for (Pending run : runs) {
            CompletableFuture<Phase.Ending> warmup = endings.get(run.place());
            if (warmup == null) {
                warm.add(run);
            } else if (warmup.join() instanceof Phase.Ending.Failed failed) {
                fail(run.place(), failed.cause());
            } else {
                warm.add(new Pending(
                        run.place(),
                        run.protocol().afterWarmup(warmup.join().orThrow().end())));
            }
        }
        return warm;
    }

    private void finish(List<Pending> runs) {
        List<Phase> phases = runs.stream().map(run -> run.protocol().phase()).toList();
        for (int from = 0; from < runs.size(); ) {
            int end = Math.min(runs.size(), from + worker.runsAtOnce(phases.get(from)));
            Iterator<Phase.Ending> endings = simulate(phases.subList(from, end)).iterator();
            runs.subList(from, end).forEach(run -> score(run, endings.next()));
            from = end;
        }
    }

    /** If one run throws, as a plug-in may, the runs are repeated one by one, so that only that one fails. */
    private List<Phase.Ending> simulate(List<Phase> phases) {
        try {
            List<Phase.Ending> endings = Batch.run(phases, task.inLanes(), worker.buffers(), cancellation);
            for (Phase.Ending ending : endings) {
                evaluations += ending instanceof Phase.Ending.Finished finished ? finished.evaluations() : 0;
            }
            return endings;
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return phases.size() == 1
                    ? List.of(new Phase.Ending.Failed(new SimulationException(reason(e))))
                    : phases.stream()
                            .map(phase -> simulate(List.of(phase)).get(0))
                            .toList();
        }
    }

    private void score(Pending run, Phase.Ending ending) {
        Place place = run.place();
        try {
            boolean percentiles = job.plan().keepsPercentiles(task.firstRun() + place.run());
            Protocol.Scored scored = run.protocol().score(ending.orThrow(), percentiles);
            EvaluatedOption option = EvaluatedOption.of(task.options().get(place.option()), scored.card());
            failures += option.failed() ? 1 : 0;
            double[] readings = job.extractor().read(run.protocol().assembled(), scored.run());
            trials[place.option()][place.run()] = new Trial(option, readings).sharing(worker.names());
            worker.buffers().reclaim(scored.run().trace());
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            fail(place, e);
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
