package weir.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CancellationTest {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void aRunStopsWithinAStepThoughItsNextStopIsFarOff() {
        Component counted = wiring -> {
            Toy.lag(1e5, false).wire(wiring);
            wiring.differential(frame -> calls.incrementAndGet(), Wiring.slots(), Wiring.slots());
        };
        Simulation simulation = new Simulation(Toy.phase(counted, 1000, Time.DAY, 1e-3), () -> calls.get() >= 300);

        assertThatThrownBy(simulation::finish).isInstanceOf(CancellationException.class);
        assertThat(calls).hasValue(300);
        assertThatThrownBy(simulation::checkpoint).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aPlantWithNoEquationsStopsAtItsNextAction() {
        Component counter = wiring -> wiring.sampled(
                Schedule.every(Time.MINUTE),
                (frame, millis, influent, row) -> calls.incrementAndGet(),
                Wiring.slots(),
                Wiring.slots());
        List<Phase> phases = List.of(Toy.phase(counter, 1000, Time.DAY, 1e-3));

        assertThatThrownBy(() -> Batch.run(phases, false, new TraceBufferPool(), () -> calls.get() >= 7))
                .isInstanceOf(CancellationException.class);
        assertThat(calls).hasValue(7);
    }

    @Test
    void theSteadyStateSolverStopsBeforeItsNextJacobian() {
        Equation differentiated = new Equation() {
            @Override
            public void evaluate(Frame frame) {}

            @Override
            public Equation linearised(Frame frame) {
                calls.incrementAndGet();
                return this;
            }
        };
        Model model = Toy.model(
                Model.Kind.STEADY,
                Toy.lag(0.1, false),
                wiring -> wiring.differential(differentiated, Wiring.slots(), Wiring.slots()));

        assertThatThrownBy(() -> SteadyState.of(model, Influent.constant(Map.of("load", 50.0)), () -> calls.get() > 0))
                .isInstanceOf(CancellationException.class);
        assertThat(calls).hasValue(1);
    }
}
