package weir.internal.controllers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weir.internal.controllers.FirstOrderProcess.GAIN;
import static weir.internal.controllers.FirstOrderProcess.INPUT;
import static weir.internal.controllers.FirstOrderProcess.OUTPUT;
import static weir.internal.controllers.FirstOrderProcess.TIME_CONSTANT_MINUTES;
import static weir.internal.controllers.FirstOrderProcess.days;
import static weir.internal.controllers.FirstOrderProcess.readAt;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.internal.simulator.Simulation;

/** A PI whose integral time is the process's time constant T, so that it cancels the process's pole. */
class PiLoopTest {
    private static final double LOOP_GAIN = 1.5;

    /** At rest at a setpoint of 0 for the first minute, when the setpoint steps to 1. */
    private static Simulation afterASetpointStep(Map<String, Object> extra) {
        Map<String, Object> settings = new HashMap<>(extra);
        settings.putAll(Map.of("setpoint", 0, "gain", LOOP_GAIN, "integral_time", days(TIME_CONSTANT_MINUTES)));
        Simulation run = FirstOrderProcess.with(FirstOrderProcess.loop(Pid.PI, settings));
        assertThat(readAt(run, OUTPUT, 1)).isZero();
        run.set("loop.setpoint", 1);
        return run;
    }

    @Test
    void theClosedLoopIsALagOfTOverTheProductOfTheGains() {
        Simulation run = afterASetpointStep(Map.of());
        for (double minutes : new double[] {1, 10, 30, 200}) {
            double left = Math.exp(-minutes * GAIN * LOOP_GAIN / TIME_CONSTANT_MINUTES);
            assertThat(readAt(run, OUTPUT, 1 + minutes)).isCloseTo(1 - left, within(1e-6));
            assertThat(run.read(INPUT)).isCloseTo(LOOP_GAIN * left + (1 - left) / GAIN, within(1e-6));
        }
    }

    /** With no weight on the setpoint, the response is 1 / ((1 + T s) (1 + F s)), where F is the closed loop's lag. */
    @Test
    void aSetpointWeightOfZeroAddsTheCancelledLagBack() {
        Simulation run = afterASetpointStep(Map.of("setpoint_weight", 0));
        double slow = TIME_CONSTANT_MINUTES;
        double fast = slow / (GAIN * LOOP_GAIN);
        for (double minutes : new double[] {1, 10, 30, 200}) {
            double left = (slow * Math.exp(-minutes / slow) - fast * Math.exp(-minutes / fast)) / (slow - fast);
            assertThat(readAt(run, OUTPUT, 1 + minutes)).isCloseTo(1 - left, within(1e-6));
        }
    }

    /** With the tracking time at its default of Ti, the integral settles at the limit, however long that holds. */
    @Test
    void aSaturatedLoopDoesNotWindUp() {
        double max = 0.25;
        Simulation run = afterASetpointStep(Map.of("max", max));
        assertThat(readAt(run, OUTPUT, 31)).isCloseTo(GAIN * max * (1 - Math.exp(-1)), within(1e-6));
        assertThat(readAt(run, INPUT, 1000)).isEqualTo(max);
        run.set("loop.setpoint", GAIN * max - 0.1);
        assertThat(run.read(INPUT)).isCloseTo(max - 0.1 * LOOP_GAIN, within(1e-6));
    }
}
