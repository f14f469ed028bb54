package weir.internal.controllers.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weir.internal.controllers.FirstOrderProcess.GAIN;
import static weir.internal.controllers.FirstOrderProcess.INPUT;
import static weir.internal.controllers.FirstOrderProcess.OUTPUT;
import static weir.internal.controllers.FirstOrderProcess.TIME_CONSTANT_MINUTES;
import static weir.internal.controllers.FirstOrderProcess.days;
import static weir.internal.controllers.FirstOrderProcess.readAt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.controllers.FirstOrderProcess;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.Wiring;

/** Lags and sensors without noise, after a unit step of the process's input at time 0. */
class InstrumentsTest {
    private static final String READING = "reading";

    private static Simulation afterAStep(ToIntFunction<Wiring> instrument) {
        Simulation run = FirstOrderProcess.with(
                wiring -> wiring.publish(Signal.of(READING, "", ""), instrument.applyAsInt(wiring)));
        run.set(INPUT, 1);
        return run;
    }

    private static Simulation sensorOn(String signal, String sensorClass, double max) {
        Sensor sensor = Sensor.of(
                FirstOrderProcess.settings(List.of(), Map.of("class", sensorClass, "min", 0, "max", max, "noise", 0)),
                "",
                Optional.empty());
        return afterAStep(wiring -> sensor.wire(wiring, "sensor", wiring.slot(signal)));
    }

    /** The step response of equal lags, {@code x} time constants after the step. */
    private static double erlang(int lags, double x) {
        double left = 0;
        double term = Math.exp(-x);
        for (int k = 1; k <= lags; k++) {
            left += term;
            term *= x / k;
        }
        return 1 - left;
    }

    private static double process(double minutes) {
        return GAIN * erlang(1, minutes / TIME_CONSTANT_MINUTES);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void aChainOfLagsFollowsTheErlangDistribution(int count) {
        Simulation run = afterAStep(wiring -> new Lags(count, days(5)).wire(wiring, "chain", wiring.slot(INPUT), 1));
        for (double minutes : new double[] {2, 10, 40, 120}) {
            assertThat(readAt(run, READING, minutes)).isCloseTo(erlang(count, minutes / 5), within(1e-5));
        }
    }

    /** BSM1 rounds class A's divisor to three figures. */
    @ParameterizedTest
    @CsvSource({"A, 1", "B0, 10", "C0, 20"})
    void aContinuousSensorReachesNinetyPercentAtItsResponseTime(String sensorClass, double minutes) {
        assertThat(readAt(sensorOn(INPUT, sensorClass, 10), READING, minutes)).isCloseTo(0.9, within(1e-4));
    }

    @Test
    void classB1HoldsEachReadingForFiveMinutes() {
        Simulation run = sensorOn(INPUT, "B1", 10);
        assertThat(readAt(run, READING, 10.1)).isCloseTo(0.9, within(1e-4));
        assertThat(readAt(run, READING, 14.9)).isCloseTo(0.9, within(1e-4));
        assertThat(readAt(run, READING, 15.1)).isCloseTo(erlang(8, 1.5 * 11.7724), within(1e-5));
    }

    @Test
    void classDReportsEachSampleHalfAnHourLate() {
        Simulation run = sensorOn(OUTPUT, "D", 10);
        assertThat(readAt(run, READING, 59)).isZero();
        assertThat(readAt(run, READING, 61)).isCloseTo(process(30), within(1e-6));
        assertThat(readAt(run, READING, 119)).isCloseTo(process(60), within(1e-6));
    }

    @Test
    void aReadingStopsAtTheTopOfTheRange() {
        Simulation run = sensorOn(OUTPUT, "ideal", 1.5);
        assertThat(readAt(run, READING, 30)).isCloseTo(process(30), within(1e-6));
        assertThat(readAt(run, READING, 120)).isEqualTo(1.5);
    }
}
