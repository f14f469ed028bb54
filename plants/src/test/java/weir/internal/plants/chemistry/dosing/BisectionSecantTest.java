package weir.internal.plants.chemistry.dosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BisectionSecantTest {
    @Test
    void bisectionStopsAtTheFirstMidpointWithinTolerance() {
        // Midpoints 8, 4, 6, 5; the second bisection, up to 4.9, accepts none.
        assertThat(BisectionSecant.solve(x -> x - 5.005, 0, 16)).hasValue(5);
    }

    @Test
    void theSecondBisectionFindsASmallerRoot() {
        assertThat(BisectionSecant.solve(x -> (x - 1) * (x - 7.95) * (x - 8), 0, 16)
                        .orElseThrow())
                .isCloseTo(1, within(0.001));
    }

    @Test
    void aJumpOverZeroHasNoRoot() {
        assertThat(BisectionSecant.solve(x -> x < 3 ? -1 : 1, 0, 16)).isEmpty();
    }

    @Test
    void endsOfOneSignGiveTheSmallestRootEvenBelowTheRange() {
        assertThat(BisectionSecant.solve(x -> (x - 30) * (x - 70), 0, 100).orElseThrow())
                .isCloseTo(30, within(0.01));
        assertThat(BisectionSecant.solve(x -> x - 5, 18, 1000).orElseThrow()).isCloseTo(5, within(1e-6));
    }

    @Test
    void withoutARootTheBestDoseTriedIsTaken() {
        assertThat(BisectionSecant.solve(x -> x + 2, 0, 100)).hasValue(0);
    }
}
