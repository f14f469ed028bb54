package weir.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weir.internal.core.settings.Range;

class TraceTest {
    /** Enough samples of enough signals to be packed: signal 0 is the clock, and the rest are constant. */
    @Test
    void aLongRunKeepsSevenDigitsAndItsConstantsThroughACheckpoint() {
        Component plant = wiring -> {
            wiring.publish(Signal.of("clock", "d", ""), Frame.CLOCK);
            wiring.differential(frame -> {}, Wiring.slots(), Wiring.slots());
            IntStream.range(0, 500).forEach(i -> wiring.actuator(Signal.of("c" + i, "", ""), 0.1, Range.ANY));
        };
        Model model = Model.of(Model.Kind.CONTINUOUS, List.of(), List.of(plant));
        Simulation simulation = new Simulation(new Phase(
                model,
                Influent.constant(Map.of()),
                State.NONE,
                Time.DAY,
                Phase.Samples.every(5 * Time.SECOND, 0),
                1e-3));
        simulation.advanceTo(7 * Time.HOUR);
        Checkpoint back = simulation.checkpoint();
        simulation.set("c0", 9);
        simulation.advanceTo(20 * Time.HOUR);
        simulation.restore(back);

        Trace trace = simulation.finish().trace();

        assertThat(trace.size()).isEqualTo(17_281);
        assertThat(trace.values("clock")).containsExactly(trace.days(), within(1e-7));
        assertThat(trace.values("c1")).containsOnly(0.1);
        assertThat(Arrays.stream(trace.values("c0")).max().orElseThrow()).isCloseTo(0.1, within(1e-8));
    }
}
