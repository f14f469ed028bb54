package weir.internal.controllers.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class StepResponseTest {
    private static StepResponse record(DoubleUnaryOperator change, double length) {
        double[] days = IntStream.rangeClosed(0, 300)
                .mapToDouble(i -> length * Math.pow(i / 300.0, 2))
                .toArray();
        return new StepResponse(days, Arrays.stream(days).map(change).toArray());
    }

    @Property(seed = "5", tries = 40)
    void recoversAFirstOrderProcess(
            @ForAll @DoubleRange(min = -3, max = 2) double logLag,
            @ForAll @DoubleRange(min = -2, max = 1) double logDelayShare,
            @ForAll boolean falls) {
        double lag = Math.pow(10, logLag);
        ProcessModel known = ProcessModel.firstOrder(falls ? -3e-4 : 7, lag, lag * Math.pow(10, logDelayShare));

        ProcessModel fitted = record(known::step, known.deadTime() + 4 * lag).fit();

        assertThat(fitted.gain()).isCloseTo(known.gain(), withinPercentage(0.01));
        assertThat(fitted.timeConstant()).isCloseTo(lag, withinPercentage(0.01));
        assertThat(fitted.deadTime()).isCloseTo(known.deadTime(), withinPercentage(0.01));
    }

    @Test
    void recognisesAnIntegratingProcess() {
        ProcessModel fitted = record(ProcessModel.integrating(-2, 0.3)::step, 5).fit();

        assertThat(fitted.integrates()).isTrue();
        assertThat(fitted.slope()).isCloseTo(-2, within(1e-5));
        assertThat(fitted.deadTime()).isCloseTo(0.3, within(1e-5));
    }

    @Test
    void itsSpectrumIsThatOfTheTrueProcessAndNotOfTheFit() {
        StepResponse twoLags = record(t -> 1 - (1 + t) * Math.exp(-t), 12);
        FrequencyResponse spectrum = twoLags.spectrum(twoLags.fit());

        for (double omega : new double[] {0.01, 1, 5}) {
            Complex exact = new Complex(1, omega).pow(2).reciprocal();
            assertThat(spectrum.at(omega).divide(exact).subtract(1).norm()).isLessThan(0.002);
        }
    }
}
