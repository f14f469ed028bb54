package weir.internal.plants.activatedsludge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static weir.internal.plants.activatedsludge.SludgeFixture.SETTLING;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.Time;

/** BSM1's settling law and settler. */
class SettlerTest {
    private static final double FEED_FLOW = 36_892;
    private static final double UNDERFLOW = 18_831;

    /** Nothing reacts and nothing is returned, so the settler's feed becomes the influent: this many g/m3 of solids. */
    private static Simulation fedWith(double solids) {
        return SludgeFixture.plant(
                new TankLayout.Tank("tank", 1000, 0, 0, 1),
                new TankLayout.Settler(1500, 4, 10, 4, 0, 0, UNDERFLOW, SETTLING),
                SludgeFixture.asm1(Map.of("muH", 0.0, "muA", 0.0, "bH", 0.0, "bA", 0.0, "kh", 0.0)),
                Map.of("Q", FEED_FLOW, "XI", solids / 0.75));
    }

    /** g/d */
    private static double solidsLeaving(Simulation run) {
        return (FEED_FLOW - UNDERFLOW) * run.read("effluent.TSS") + UNDERFLOW * run.read("underflow.TSS");
    }

    /** g */
    private static double solidsHeld(Simulation run) {
        return 1000 * (run.read("plant.solids") + run.read("settler.solids"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 100, 400, 1500, 3000, 12_000})
    void theVelocityIsTheDoubleExponential(double solids) {
        double expected = 474 * (Math.exp(-0.000576 * solids) - Math.exp(-0.00286 * solids));
        assertThat(SETTLING.velocity(solids)).isCloseTo(expected, withinPercentage(1e-6));
    }

    /** Uncapped, the law peaks at 252.7 m/d near 700 g/m3. */
    @ParameterizedTest
    @CsvSource({"-50, 0", "0, 0", "700, 250", "1e9, 0"})
    void theVelocityStaysBetweenZeroAndItsCap(double solids, double expected) {
        assertThat(SETTLING.velocity(solids)).isCloseTo(expected, within(1e-12));
    }

    /** The feed is that of BSM1's open-loop steady state, and so is the profile (Alex et al. 2008). */
    @Test
    void theSteadyProfileIsThePublishedOneAndPassesAllTheSolidsFed() {
        double feed = 3269.837;
        double[] published = {12.497, 18.113, 29.540, 68.978, 356.07, 356.07, 356.07, 356.07, 356.07, 6394.0};
        Simulation run = fedWith(feed);
        run.advanceTo(5 * Time.DAY);
        for (int layer = 0; layer < published.length; layer++) {
            assertThat(run.read(PlantWiring.layerName(layer) + ".TSS"))
                    .isCloseTo(published[layer], withinPercentage(0.01));
        }
        assertThat(solidsLeaving(run)).isCloseTo(FEED_FLOW * feed, withinPercentage(1e-4));
    }

    @Test
    void anOverloadedSettlerStoresTheSolidsThatDoNotLeave() {
        double feed = 7000;
        Simulation run = fedWith(feed);
        double heldAtFirst = solidsHeld(run);
        double net = 0;
        long step = 10 * Time.SECOND;
        for (long middle = step / 2; middle < 12 * Time.HOUR; middle += step) {
            run.advanceTo(middle);
            net += (FEED_FLOW * feed - solidsLeaving(run)) * Time.days(step);
        }
        run.advanceTo(12 * Time.HOUR);
        assertThat(run.read("effluent.TSS"))
                .as("the blanket has reached the top")
                .isGreaterThan(100);
        assertThat(solidsHeld(run) - heldAtFirst).isCloseTo(net, withinPercentage(1e-3));
    }
}
