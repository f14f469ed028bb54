package weir.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import weir.internal.core.settings.Range;

class CheckpointTest {
    private static final Phase PHASE = Toy.phase(plant(0), 3, Time.HOUR, 1e-6);

    /** dx/dt = 3 (load + u + steps - x), where steps counts the hours and u is the caller's. */
    private static Component plant(int constantSignals) {
        return wiring -> {
            int x = Toy.state(wiring, StateSpec.of("tank.x", 1, 1, StateSpec.Kind.FREE));
            int u = wiring.actuator(Signal.of("tank.u", "", ""), 0, Range.ANY);
            int hours = wiring.output(Signal.of("hours", "h", ""));
            int load = wiring.slot(Toy.LOAD.name());
            IntStream.range(0, constantSignals).forEach(i -> wiring.output(Signal.of("c" + i, "", "")));
            wiring.sampled(
                    Schedule.every(Time.HOUR),
                    (frame, millis, influent, row) -> frame.set(hours, frame.get(hours) + 1),
                    Wiring.slots(),
                    Wiring.slots(hours));
            wiring.differential(
                    frame -> frame.rate(x, 3 * (frame.get(load) + frame.get(u) - frame.get(x))),
                    Wiring.slots(),
                    Wiring.slots());
        };
    }

    @Test
    void otherSimulationsOnOtherThreadsRepeatTheRunBitForBit() {
        Simulation first = new Simulation(PHASE);
        first.advanceTo(Time.DAY + 17);
        Checkpoint checkpoint = first.checkpoint();
        Phase.Ending.Finished expected = first.finish();
        double[] series = expected.trace().values("tank.x");

        IntStream.range(0, 8).parallel().forEach(i -> {
            Simulation other = new Simulation(PHASE);
            other.set("tank.u", i);
            other.advanceTo(Time.HOUR * 7 * i);
            other.restore(checkpoint);
            Phase.Ending.Finished again = other.finish();
            assertThat(again.trace().values("tank.x")).isEqualTo(series);
            assertThat(again.end()).isEqualTo(expected.end());
            assertThat(again.evaluations()).isEqualTo(expected.evaluations());
        });
    }

    @Test
    void restoringLeavesAFinishedResultAsItWas() {
        Simulation simulation = new Simulation(PHASE);
        Checkpoint start = simulation.checkpoint();
        Trace finished = simulation.finish().trace();
        double[] series = finished.values("tank.x");

        simulation.restore(start);
        simulation.set("tank.u", 5);

        assertThat(simulation.finish().trace().values("tank.x")).isNotEqualTo(series);
        assertThat(finished.values("tank.x")).isEqualTo(series);
    }

    @Test
    void anotherPhaseGoesOnFromTheClockWithItsOwnInfluentAndSamples() {
        Simulation past = new Simulation(PHASE);
        past.advanceTo(Time.DAY);
        double x = past.read("tank.x");
        Influent steady = new Influent(
                new long[] {0}, 2 * Time.DAY, Map.of("load", new double[] {10}), Influent.About.of("forecast"));
        Simulation forecast = new Simulation(
                new Phase(PHASE.model(), steady, State.NONE, 2 * Time.DAY, Phase.Samples.every(Time.DAY / 2, 0), 1e-7));

        forecast.restore(past.checkpoint());
        Phase.Ending.Finished ended = forecast.finish();

        assertThat(ended.trace().days()).containsExactly(1, 1.5, 2);
        assertThat(ended.end().get("hours")).isEqualTo(48);
        assertThat(ended.end().get("tank.x")).isCloseTo(10 + (x - 10) * Math.exp(-3), within(1e-6));
    }

    @Test
    void aCheckpointOfAnotherModelIsRefused() {
        Checkpoint other = new Simulation(Toy.phase(Toy.lag(3, false), 3, Time.HOUR, 1e-6)).checkpoint();

        assertThatThrownBy(() -> new Simulation(PHASE).restore(other)).hasMessageContaining("another model");
    }

    /** With 500 further signals the trace is long enough to be packed. */
    @Property(tries = 30, seed = "13")
    void anyTreeOfCheckpointsGivesTheRunOfItsOwnBranch(@ForAll long seed, @ForAll boolean packed) {
        record Move(double u, long until) {}
        record Branch(Checkpoint checkpoint, List<Move> moves) {}
        Phase phase = packed ? Toy.phase(plant(500), 3, 15 * Time.SECOND, 1e-3) : PHASE;
        Random random = new Random(seed);
        List<Simulation> simulations = List.of(new Simulation(phase), new Simulation(phase));
        List<Branch> branches =
                new ArrayList<>(List.of(new Branch(simulations.get(0).checkpoint(), List.of())));
        for (int i = 0; i < 16; i++) {
            Simulation simulation = simulations.get(random.nextInt(2));
            Branch from = branches.get(Math.max(0, i - random.nextInt(3)));
            Move move = new Move(
                    random.nextInt(9),
                    Math.min(phase.duration(), from.checkpoint().millis() + random.nextLong(Time.DAY / 2)));
            simulation.restore(from.checkpoint());
            simulation.set("tank.u", move.u());
            simulation.advanceTo(move.until());
            branches.add(new Branch(
                    simulation.checkpoint(),
                    Stream.concat(from.moves().stream(), Stream.of(move)).toList()));
        }
        Branch chosen = branches.get(random.nextInt(branches.size()));
        Simulation straight = new Simulation(phase);
        for (Move move : chosen.moves()) {
            straight.set("tank.u", move.u());
            straight.advanceTo(move.until());
        }

        simulations.get(0).restore(chosen.checkpoint());

        Trace expected = straight.finish().trace();
        Trace found = simulations.get(0).finish().trace();
        assertThat(found.values("tank.x")).isEqualTo(expected.values("tank.x"));
        assertThat(found.values("hours")).isEqualTo(expected.values("hours"));
    }
}
