package weir.internal.plants.particles.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContoursTest {
    @Test
    void theContoursOfAPlaneAreStraightAndAvoidEmptyCells() {
        // 10 x + 20 y
        Contours plane = new Contours(
                List.of(0.0, 1.0, 3.0),
                List.of(0.0, 1.0),
                List.of(List.of(0.0, 10.0, 30.0), List.of(20.0, 30.0, Double.NaN)));
        assertThat(plane.levels()).containsExactly(5, 10, 15, 20, 25, 30);
        assertThat(plane.at(15))
                .filteredOn(point -> !Double.isNaN(point.x()))
                .hasSize(4)
                .allSatisfy(point -> assertThat(10 * point.x() + 20 * point.y()).isCloseTo(15, within(1e-12)));
    }
}
