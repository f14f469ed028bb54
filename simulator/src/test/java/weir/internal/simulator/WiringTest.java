package weir.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.internal.core.settings.BadInputException;

class WiringTest {
    private static Component doubling(String from, String to) {
        return wiring -> {
            int in = wiring.read(Toy.named(from));
            int out = wiring.output(Signal.of(to, "", ""));
            wiring.algebraic(frame -> frame.set(out, 2 * frame.get(in)), Wiring.slots(in), Wiring.slots(out));
        };
    }

    @Test
    void equationsRunAfterWhatTheyReadWhateverTheirOrder() {
        Model model = Toy.model(
                Model.Kind.CONTINUOUS,
                doubling("b.y", "c.y"),
                doubling("a.y", "b.y"),
                doubling("influent.load", "a.y"));
        Phase phase = new Phase(
                model, Influent.constant(Map.of("load", 3.0)), State.NONE, Time.DAY, Phase.Samples.ROWS, 1e-3);
        assertThat(Simulation.run(phase).trace().values("c.y")).containsExactly(24);
    }

    @Test
    void anAlgebraicLoopIsRefusedWithItsSignals() {
        assertThatThrownBy(() -> Toy.model(Model.Kind.CONTINUOUS, doubling("a.y", "b.y"), doubling("b.y", "a.y")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("toy.yaml, line 7", "a.y", "b.y", "no delay");
    }

    @Test
    void anUnknownSignalIsRefusedWithTheNearest() {
        assertThatThrownBy(() -> Toy.model(Model.Kind.CONTINUOUS, doubling("influent.lode", "a.y")))
                .hasMessageContainingAll("toy.yaml, line 7", "influent.lode", "did you mean 'influent.load'");
    }
}
