package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Formatting;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Checkpoint;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.results.Run;

/**
 * One run that its caller steers. Loops that the caller takes over are put in manual: they keep their sensors, limits,
 * actuator lags and statistics, and the caller sets {@code NAME.output}. Time is in milliseconds, and is negative
 * during a warm-up that the caller drives.
 *
 * <p>Only the thread that made it may use it; another can stop it through its {@link Cancellation}. A method that
 * takes names throws {@link RefusedArgumentException} for one that will not do.
 */
public final class SteppedRun {
    private static final int MAX_SAVED = 1000;

    private final Thread owner = Thread.currentThread();
    private final AssembledRun assembled;
    private final Cancellation cancellation;
    private final long warmupMillis;
    private final ExternalSignals external;
    private final Map<String, Saved> saved = new HashMap<>();

    /** What the caller has set, by actuator. The run that follows a warm-up starts with these. */
    private Map<String, Double> held = new LinkedHashMap<>();

    private Protocol protocol;
    private Simulation simulation;

    private record Saved(Protocol protocol, Checkpoint checkpoint, Map<String, Double> held) {}

    /**
     * @param take the names of the loops to take over
     * @param driveWarmup whether the caller's turn begins with the warm-up; if not, the scenario's own loops run that
     */
    public SteppedRun(ResolvedScenario scenario, List<String> take, boolean driveWarmup, Cancellation cancellation) {
        this.cancellation = cancellation;
        AssembledRun own = AssembledRun.of(scenario);
        assembled = take.isEmpty() ? own : AssembledRun.of(inManual(scenario, take));
        external = new ExternalSignals(assembled);
        // Programs that learn reset thousands of times, so the steady state and the warm-up are cached.
        InputFiles files = scenario.files();
        Protocol begun =
                Protocol.begin(own, (key, solve) -> files.remember(key.get(), SteadyState.class, solve), cancellation);
        Protocol ready = begun.warmingUp() && !driveWarmup
                ? begun.afterWarmup(
                        files.remember(begun.warmupKey(), State.class, () -> new Simulation(begun.phase(), cancellation)
                                .finish()
                                .end()))
                : begun;
        protocol = ready.continuedBy(assembled);
        warmupMillis = protocol.warmupMillis();
        simulation = new Simulation(protocol.phase(), cancellation);
    }

    private static ResolvedScenario inManual(ResolvedScenario scenario, List<String> take) {
        List<String> loops = scenario.settings().items("control").stream()
                .filter(item -> item.has("mode"))
                .map(item -> item.text("name"))
                .toList();
        Map<String, String> modes = new LinkedHashMap<>();
        for (String name : take) {
            if (!loops.contains(name)) {
                throw new RefusedArgumentException(
                        name, "there is no such loop to take over; " + Formatting.suggest(name, loops));
            }
            modes.put("control." + name + ".mode", "manual");
        }
        return scenario.with(modes);
    }

    public ResolvedScenario scenario() {
        return assembled.scenario();
    }

    public List<Signal> signals() {
        return assembled.model().signals();
    }

    /** What the caller may set, by the names that {@link #set} takes. */
    public Map<String, Actuator> actuators() {
        return external.all();
    }

    public long now() {
        checkThread();
        return simulation.now() - protocol.warmupMillis();
    }

    public long end() {
        return assembled.duration();
    }

    /** Sets all of them, or none if one is wrong. Each holds its value until it is set again. */
    public void set(Map<String, Double> values) {
        checkThread();
        Map<String, Double> checked = new LinkedHashMap<>();
        values.forEach((name, value) -> checked.put(external.check(name, value), value));
        checked.forEach(simulation::set);
        held.putAll(checked);
    }

    /** Refuses names that are not signals, as {@link #read} would. */
    public void checkSignals(List<String> names) {
        names.forEach(external::checkSignal);
    }

    /** What a built-in loop would see at this instant. */
    public double[] read(List<String> signals) {
        checkThread();
        checkSignals(signals);
        return simulation.sense(signals);
    }

    /**
     * Goes forward to an instant, or to the end if that comes first.
     *
     * @throws SimulationException if the run fails; it can still be restored
     */
    public void advanceTo(long millis) {
        checkThread();
        if (protocol.warmingUp()) {
            simulation.advanceTo(Math.min(millis, 0) + warmupMillis);
            if (millis < 0) {
                return;
            }
            enter(protocol.afterWarmup(simulation.stop().end()));
            held.forEach(simulation::set);
        }
        simulation.advanceTo(Math.min(millis, end()));
    }

    private void enter(Protocol stage) {
        simulation = new Simulation(stage.phase(), cancellation);
        protocol = stage;
    }

    public void save(String name) {
        checkThread();
        if (saved.size() == MAX_SAVED && !saved.containsKey(name)) {
            throw new RefusedArgumentException(
                    name, "at most " + MAX_SAVED + " states are kept; use an earlier name again");
        }
        saved.put(name, new Saved(protocol, simulation.checkpoint(), new LinkedHashMap<>(held)));
    }

    public void restore(String name) {
        checkThread();
        Saved then = saved.get(name);
        if (then == null) {
            throw new RefusedArgumentException(
                    name, "nothing was saved by that name; " + Formatting.suggest(name, new TreeSet<>(saved.keySet())));
        }
        if (then.protocol().warmingUp() != protocol.warmingUp()) {
            enter(then.protocol());
        }
        simulation.restore(then.checkpoint());
        held = new LinkedHashMap<>(then.held());
    }

    /** Runs what is left with the outputs held, and scores the run as any other. */
    public ScenarioResult finish() {
        advanceTo(end());
        ScenarioResult result = protocol.result(simulation.stop()).withChangedInputs();
        List<String> names =
                held.keySet().stream().map(ExternalSignals::shownAs).toList();
        return result.withFirstSection(() -> section(names, result.run().orElseThrow()));
    }

    private Section section(List<String> set, Run run) {
        List<Element> elements = new ArrayList<>();
        elements.add(Element.paragraph(
                set.isEmpty()
                        ? "It set nothing."
                        : "It set " + String.join(", ", set)
                                + (warmupMillis > 0 ? ", from the start of the warm-up." : ".")));
        set.forEach(name -> elements.add(run.chart(name, name)));
        return Section.of("Outside controller", elements).alsoInSummary();
    }

    private void checkThread() {
        if (!Thread.currentThread().equals(owner)) {
            throw new IllegalStateException("this run belongs to the thread " + owner.getName());
        }
    }
}
