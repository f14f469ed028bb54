package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.SteadyState;
import weir.internal.simulator.results.Run;

/**
 * One run that its caller steers. Loops that the caller takes over are put in manual: they keep their sensors, limits,
 * actuator lags and statistics, and the caller sets {@code NAME.output}. Time is in milliseconds, and is negative
 * during a warm-up that the caller drives. Not thread-safe.
 */
public final class SteppedRun {
    private static final int MAX_SAVED = 1000;

    private final AssembledRun assembled;
    private final SteadyState steady;
    private final long warmupLength;
    private final long end;
    private final ExternalSignals external;
    private final Map<String, Runnable> saved = new HashMap<>();

    /** What the caller has set, by actuator. The run that follows a warm-up starts with these. */
    private Map<String, Double> held = new LinkedHashMap<>();

    private Simulation simulation;
    private boolean warmingUp;

    /**
     * @param take the names of the loops to take over
     * @param driveWarmup whether the caller's turn begins with the warm-up; if not, the scenario's own loops run that
     */
    public SteppedRun(ResolvedScenario scenario, List<Settings> take, boolean driveWarmup) {
        AssembledRun own = AssembledRun.of(scenario);
        assembled = take.isEmpty() ? own : AssembledRun.of(inManual(scenario, take));
        external = new ExternalSignals(assembled);
        // Programs that learn reset thousands of times.
        steady = scenario.files()
                .remember(List.of(SteppedRun.class, own.steadyKey()), SteadyState.class, own::steadyState);
        Optional<Phase> warmup = assembled.warmup(steady.state()).filter(any -> driveWarmup);
        warmingUp = warmup.isPresent();
        warmupLength = warmup.map(Phase::duration).orElse(0L);
        end = assembled.phase(State.NONE).duration();
        simulation = new Simulation(warmup.orElseGet(() -> assembled.phase(warmedUp(own))));
    }

    private State warmedUp(AssembledRun own) {
        return own.scenario().files().remember(List.of(SteppedRun.class, own.startKey()), State.class, () -> own.warmup(
                        steady.state())
                .map(phase -> Simulation.run(phase).end())
                .orElse(steady.state()));
    }

    private static ResolvedScenario inManual(ResolvedScenario scenario, List<Settings> take) {
        List<String> loops = scenario.settings().items("control").stream()
                .filter(item -> item.has("mode"))
                .map(item -> item.text("name"))
                .toList();
        Map<String, String> modes = new LinkedHashMap<>();
        for (Settings name : take) {
            if (!loops.contains(name.text())) {
                throw name.error("there is no such loop to take over; " + Formatting.suggest(name.text(), loops));
            }
            modes.put("control." + name.text() + ".mode", "manual");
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
        return simulation.now() - (warmingUp ? warmupLength : 0);
    }

    public long end() {
        return end;
    }

    /** Sets all of them, or none if one is wrong. Each holds its value until it is set again. */
    public void set(Map<String, Settings> values) {
        Map<String, Double> checked = new LinkedHashMap<>();
        values.forEach((name, value) -> checked.put(external.check(name, value), value.number()));
        checked.forEach(simulation::set);
        held.putAll(checked);
    }

    /** Refuses names that are not signals. */
    public List<String> signals(List<Settings> names) {
        return names.stream().map(external::signal).toList();
    }

    /** What a built-in loop would see at this instant. */
    public double[] read(List<String> signals) {
        return simulation.sense(signals);
    }

    /**
     * Goes forward to an instant, or to the end if that comes first.
     *
     * @throws SimulationException if the run fails; it can still be restored
     */
    public void advanceTo(long millis) {
        if (warmingUp) {
            simulation.advanceTo(Math.min(millis, 0) + warmupLength);
            if (millis < 0) {
                return;
            }
            simulation = new Simulation(assembled.phase(simulation.stop().end()));
            held.forEach(simulation::set);
            warmingUp = false;
        }
        simulation.advanceTo(Math.min(millis, end));
    }

    public void save(Settings name) {
        if (saved.size() == MAX_SAVED && !saved.containsKey(name.text())) {
            throw name.error("at most " + MAX_SAVED + " states are kept; use an earlier name again");
        }
        Simulation then = simulation;
        Runnable checkpoint = simulation.checkpoint();
        Map<String, Double> heldThen = new LinkedHashMap<>(held);
        boolean warmingUpThen = warmingUp;
        saved.put(name.text(), () -> {
            checkpoint.run();
            simulation = then;
            held = new LinkedHashMap<>(heldThen);
            warmingUp = warmingUpThen;
        });
    }

    public void restore(Settings name) {
        Runnable state = saved.get(name.text());
        if (state == null) {
            throw name.error("nothing was saved by that name; "
                    + Formatting.suggest(name.text(), new TreeSet<>(saved.keySet())));
        }
        state.run();
    }

    /** Runs what is left with the outputs held, and scores the run as any other. */
    public ScenarioResult finish() {
        advanceTo(end);
        Run run = assembled.run(steady, simulation.stop());
        ScenarioResult result = ScenarioResult.of(assembled, run, Scoring.score(assembled, steady, run));
        List<Element> elements = new ArrayList<>();
        List<String> names =
                held.keySet().stream().map(ExternalSignals::shownAs).toList();
        elements.add(Element.paragraph(
                names.isEmpty()
                        ? "It set nothing."
                        : "It set " + String.join(", ", names)
                                + (warmupLength > 0 ? ", from the start of the warm-up." : ".")));
        names.forEach(name -> elements.add(run.chart(name, name)));
        return result.withFirstSection(
                Section.of("Outside controller", elements).alsoInSummary());
    }
}
