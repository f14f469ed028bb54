package weir.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;

class IntegrationTest {
    @Property(tries = 60, seed = "1")
    void aLagOnARampFollowsItsClosedFormHoweverFast(
            @ForAll @DoubleRange(min = -1, max = 4) double logRate, @ForAll boolean stiff) {
        double rate = Math.pow(10, logRate);
        double found = Simulation.run(Toy.phase(Toy.lag(rate, stiff), 2, Time.DAY, 1e-6))
                .end()
                .get("tank.x");
        assertThat(found).isCloseTo(2 - 1 / rate + (1 + 1 / rate) * Math.exp(-2 * rate), within(1e-5));
    }

    @Test
    void aStiffStateDoesNotShortenTheSteps() {
        long explicit = Simulation.run(Toy.phase(Toy.lag(1e5, false), 1, Time.DAY, 1e-3))
                .evaluations();
        long stiff =
                Simulation.run(Toy.phase(Toy.lag(1e5, true), 1, Time.DAY, 1e-3)).evaluations();
        assertThat(stiff).isLessThan(explicit / 100);
    }

    /** Van der Pol's oscillator, forced by the load. */
    private static double acceleration(double x, double v, double load) {
        return 5 * (1 - x * x) * v - x + 0.1 * load;
    }

    private static double errorAgainstHipparchus(double tolerance) {
        Component oscillator = wiring -> {
            int x = Toy.state(wiring, StateSpec.of("x", 2, 1, StateSpec.Kind.FREE));
            int v = Toy.state(
                    wiring, StateSpec.of("v", 0, 1, StateSpec.Kind.FREE).stiff());
            int load = wiring.slot(Toy.LOAD.name());
            wiring.differential(
                    frame -> {
                        frame.rate(x, frame.get(v));
                        frame.rate(v, acceleration(frame.get(x), frame.get(v), frame.get(load)));
                        frame.decay(v, 5 * (frame.get(x) * frame.get(x) - 1));
                    },
                    Wiring.slots(),
                    Wiring.slots());
        };
        OrdinaryDifferentialEquation same = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
                return new double[] {y[1], acceleration(y[0], y[1], t)};
            }
        };
        double expected = new DormandPrince853Integrator(1e-12, 1, 1e-13, 1e-13)
                .integrate(same, new ODEState(0, new double[] {2, 0}), 9)
                .getPrimaryState()[0];
        return Math.abs(Simulation.run(Toy.phase(oscillator, 9, Time.DAY, tolerance))
                        .end()
                        .get("x")
                - expected);
    }

    @Test
    void theErrorAgainstHipparchusFollowsTheTolerance() {
        assertThat(errorAgainstHipparchus(1e-4)).isLessThan(1e-3);
        assertThat(errorAgainstHipparchus(1e-7)).isLessThan(1e-6);
    }

    @Property(tries = 20, seed = "2")
    void samplesDoNotChangeTheSteps(@ForAll @IntRange(min = 1, max = 60) int parts) {
        Component lag = Toy.lag(3, false);
        long period = 7 * Time.SECOND + 1;
        Trace fine = Simulation.run(Toy.phase(lag, 1, period, 1e-3)).trace();
        Trace coarse = Simulation.run(Toy.phase(lag, 1, period * parts, 1e-3)).trace();
        int x = coarse.signals().indexOf(coarse.signal("tank.x"));
        for (int i = 0; i < coarse.size(); i++) {
            assertThat(coarse.value(x, i)).isEqualTo(fine.value(x, i * parts));
        }
    }

    @Test
    void actionsFallOnTheirInstantsForYearsWithoutDrift() {
        long period = Time.millis(0.001);
        long[] count = {0};
        Component counter = wiring -> wiring.sampled(
                Schedule.every(period),
                (frame, millis, influent, row) -> {
                    if (millis != period * count[0]++ || frame.days() != Time.days(millis)) {
                        throw new AssertionError("action " + count[0] + " came at " + millis);
                    }
                },
                Wiring.slots(),
                Wiring.slots());
        Simulation.run(Toy.phase(counter, 1000, Time.DAY, 1e-3));
        assertThat(count[0]).isEqualTo(1_000_000);
    }

    @Test
    void aStateThatBlowsUpFailsWithTheTimeAndItsName() {
        Component explosive = wiring -> {
            int x = Toy.state(wiring, StateSpec.of("tank.x", 2, 1, StateSpec.Kind.FREE));
            wiring.differential(frame -> frame.rate(x, frame.get(x) * frame.get(x)), Wiring.slots(), Wiring.slots());
        };
        // x = 2 / (1 - 2t)
        assertThatThrownBy(() -> Simulation.run(Toy.phase(explosive, 1, Time.HOUR, 1e-8)))
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("t = 0.5 d")
                .hasMessageContaining("tank.x");
    }
}
