package weir.internal.benchmarks.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;

class PidTest {
    /** y.output steps from 1 to 0 at 10 min, so a setpoint of 1 sees a unit error from then on. */
    private static final String STEP =
            "- {name: y, type: schedule, steps: [{at: 0 min, value: 1}, {at: 10 min, value: 0}]}\n";

    /** A loop that is proportional only has a steady state even when it cannot move what it measures. */
    private static final String OPEN = STEP + "- {name: c, measure: y.output, move: tank.kla, setpoint: 1, gain: 2, ";

    /** A first-order process of gain 2 and time constant 10 min, under the loop c. */
    private static final String CLOSED = "- {name: p, type: ratio, measure: c.output, ratio: 2, filter_time: 10 min}\n"
            + "- {name: c, type: pi, measure: p.output, setpoint: 1, gain: 1, integral_time: 10 min, ";

    private static final String SETPOINT_STEP =
            "- {name: r, type: schedule, move: c.setpoint, steps: [{at: 10 min, value: 2}]}\n";

    /** Ends a step of the solver on every minute. Samples inside a step are interpolated, and so less exact. */
    private static final String STOPS =
            "- {name: tick, type: timer, on_for: 1 min, off_for: 1 min, move: tank.carbon, max: 1}\n";

    @Test
    void aConstantErrorGivesAJumpAndARamp() {
        Rig rig = Rig.run(OPEN + "type: pi, integral_time: 5 min}");
        assertThat(rig.along("tank.kla", 5, 10, 20)).containsExactly(200.0, 202.0, 206.0);
    }

    @Test
    void theDerivativeOfAStepIsAPulseOfHeightNThatDecays() {
        Rig rig = Rig.run(STOPS + OPEN + "type: pid, derivative_time: 16 min, derivative_filter: 8}");
        for (double t : new double[] {0, 1, 5}) {
            assertThat(rig.at("tank.kla", 10 + t)).isCloseTo(202 + 2 * 8 * Math.exp(-t / 2), within(1e-4));
        }
    }

    @Test
    void aSampledPidFollowsItsDifferenceEquations() {
        Rig rig = Rig.run(OPEN + "type: pid, integral_time: 4 min, derivative_time: 10 min, sample: 1 min}");
        // P = 2 throughout; I grows by 0.5 after each sample; D starts at 2 x 10 / (1 + 1) and halves.
        assertThat(rig.along("tank.kla", 9, 10, 10.5, 11, 12)).containsExactly(200.0, 212.0, 212.0, 207.5, 205.5);
    }

    @Test
    void aSetpointStepKicksNeitherTheDerivativeNorTheUnweightedShare() {
        Rig rig = Rig.run(CLOSED.replace("type: pi,", "type: pid,") + "derivative_time: 1 min, setpoint_weight: 0.25}\n"
                + SETPOINT_STEP);
        assertThat(rig.along("c.output", 9, 10)).containsExactly(0.5, 0.75);
    }

    @Test
    void cancellingTheLagLeavesAFirstOrderClosedLoop() {
        Rig rig = Rig.run(STOPS + CLOSED + "}\n" + SETPOINT_STEP);
        for (double t : new double[] {1, 5, 20}) {
            assertThat(rig.at("p.output", 10 + t)).isCloseTo(2 - Math.exp(-t / 5), within(1e-5));
        }
    }

    @Test
    void aSampledLoopApproachesTheContinuousOneInProportionToItsPeriod() {
        double[] errors = Stream.of("60 s", "6 s", "0.6 s")
                .map(period -> Rig.run(CLOSED + "sample: " + period + "}\n" + SETPOINT_STEP))
                .mapToDouble(rig -> Math.abs(rig.at("p.output", 15) - (2 - Math.exp(-1))))
                .toArray();
        assertThat(errors[0] / errors[1]).isBetween(9.0, 12.0);
        assertThat(errors[1] / errors[2]).isBetween(9.0, 11.0);
    }

    @Test
    void antiWindupHoldsTheIntegralWhereItsTwoTermsBalance() {
        Rig rig = Rig.run(OPEN.replace("value: 0}]", "value: 0}, {at: 100 min, value: 1}]")
                + "type: pi, integral_time: 4 min, tracking_time: 1 min, max: 205}");
        // I = max - K e + K e Tt / Ti, which is the output once the error has gone.
        assertThat(rig.along("tank.kla", 99, 100)).containsExactly(205.0, 203.5);
    }

    @Test
    void rateLimitsTurnAStepIntoARamp() {
        String limited = OPEN.replace("gain: 2", "gain: 20") + "type: pid, rate_limit: {up: 2, per: 1 min}";
        assertThat(Rig.run(limited + "}").along("tank.kla", 10, 13, 30)).containsExactly(200.0, 206.0, 220.0);
        assertThat(Rig.run(limited + ", sample: 2 min}").along("tank.kla", 9, 10, 13, 30))
                .containsExactly(200.0, 204.0, 208.0, 220.0);
    }

    @Test
    void aLoopThatTakesOverARunningPlantDoesNotBumpIt() {
        State running = Protocol.simulate(
                        Rig.scenario(
                                STEP + "- {name: old, type: ratio, measure: y.output, ratio: 150, move: tank.kla}"),
                        Cancellation.NEVER)
                .run()
                .orElseThrow()
                .steady();
        for (String sample : List.of("continuous", "1 min")) {
            ResolvedScenario takeover = Rig.scenario(
                    "- {name: c, type: pi, measure: tank.SO, move: tank.kla, setpoint: 6, gain: 25, integral_time: 3 min, sample: "
                            + sample + "}");
            double[] kla =
                    Simulation.run(Runs.phaseFrom(running, takeover)).trace().values("tank.kla");
            assertThat(kla[0]).isCloseTo(150, within(1e-9));
            assertThat(kla[10]).isGreaterThan(160);
        }
    }

    @Test
    void feedforwardCancelsADisturbanceThatItMeasures() {
        // The process is 2 (u + d) through a lag. The item sum adds the disturbance d, which is y.output.
        Rig rig = Rig.run(
                STEP
                        + """
                - {name: sum, type: pid, measure: c.output, setpoint: 0, gain: -1, bias: 0, feedforward: {measure: y.output, gain: 1}}
                - {name: p, type: ratio, measure: sum.output, ratio: 2, filter_time: 10 min}
                - {name: c, type: pi, measure: p.output, setpoint: 5, gain: 1, integral_time: 10 min,
                   feedforward: {measure: y.output, gain: -1, reference: 1}}
                """);
        assertThat(rig.along("c.output", 9, 10, 60)).containsExactly(1.5, 2.5, 2.5);
        assertThat(rig.metric("c.max_error")).isLessThan(1e-7);
    }

    @Test
    void anOuterLoopDoesNotWindUpBehindASaturatedInnerOne() {
        for (String sample : List.of("continuous", "10 s")) {
            Rig rig = Rig.run(STEP
                    + "- {name: outer, type: pi, measure: y.output, move: c.setpoint, setpoint: 1, gain: 0.5, integral_time: 2 min}\n"
                    + CLOSED.replace("10 min", "2 min") + "max: 1.5, sample: " + sample + "}");
            // The inner loop can reach 3. Unchecked, the outer would ask for 28 by now; it asks for 3 + K e.
            assertThat(rig.at("outer.output", 119)).isCloseTo(3.5, within(1e-3));
        }
    }

    @Test
    void aLoopThatASelectorPassesOverTracksTheChosenOutput() {
        Rig rig = Rig.run(
                STEP
                        + """
                - {name: c, type: pi, measure: y.output, setpoint: 1, gain: 2, integral_time: 2 min}
                - {name: cap, type: schedule, steps: [{at: 0 min, value: 210}, {at: 100 min, value: 300}]}
                - {name: air, type: selector, pick: lowest, of: [c.output, cap.output], move: tank.kla}
                """);
        assertThat(rig.along("tank.kla", 9, 12, 99, 100, 101)).containsExactly(200.0, 204.0, 210.0, 212.0, 213.0);
    }
}
