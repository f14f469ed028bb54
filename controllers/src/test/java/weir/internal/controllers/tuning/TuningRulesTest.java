package weir.internal.controllers.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class TuningRulesTest {
    private static StabilityMargins margins(ProcessModel process, Gains gains) {
        return new Nyquist(process, 1e-4, 100).margins(gains);
    }

    /** Skogestad (2003), table 2. */
    @Test
    void simcHasItsPublishedMarginsOnAFirstOrderProcess() {
        ProcessModel process = ProcessModel.firstOrder(2, 5, 1);
        Gains gains = process.simc(1);
        StabilityMargins margins = margins(process, gains);

        assertThat(gains).isEqualTo(Gains.pi(1.25, 5));
        assertThat(margins.gainMargin()).isCloseTo(3.14, within(0.005));
        assertThat(margins.phaseMargin()).isCloseTo(61.4, within(0.06));
        assertThat(margins.peakSensitivity()).isCloseTo(1.59, within(0.005));
    }

    /** Skogestad (2003), table 2. */
    @Test
    void simcHasItsPublishedMarginsOnAnIntegratingProcess() {
        ProcessModel process = ProcessModel.integrating(-0.5, 1);
        Gains gains = process.simc(1);
        StabilityMargins margins = margins(process, gains);

        assertThat(gains).isEqualTo(Gains.pi(-1, 8));
        assertThat(margins.gainMargin()).isCloseTo(2.96, within(0.005));
        assertThat(margins.phaseMargin()).isCloseTo(46.9, within(0.06));
        assertThat(margins.peakSensitivity()).isCloseTo(1.70, within(0.005));
    }

    @Test
    void lambdaTuningPlacesTheClosedLoopPolesWhereAsked() {
        double lambda = 3;
        double omega = 1 / lambda;
        ProcessModel lag = ProcessModel.firstOrder(2, 5, 0);
        ProcessModel tank = ProcessModel.integrating(0.5, 0);

        // At 1 / lambda, |1 + L| is sqrt(2) with one such pole and 2 with two.
        assertThat(lag.lambda(lambda).at(omega).multiply(lag.at(omega)).add(1).norm())
                .isCloseTo(Math.sqrt(2), withinPercentage(1e-9));
        assertThat(tank.lambda(lambda).at(omega).multiply(tank.at(omega)).add(1).norm())
                .isCloseTo(2, withinPercentage(1e-9));
    }

    @Test
    void aLoopTurnsUnstableAtItsUltimateGain() {
        ProcessModel process = ProcessModel.firstOrder(1, 5, 1);
        double ultimate = 5 * Math.PI / 2;

        assertThat(margins(process, Gains.pi(0.99 * ultimate, 5)).stable()).isTrue();
        assertThat(margins(process, Gains.pi(1.01 * ultimate, 5)).stable()).isFalse();
        assertThat(margins(process, Gains.pi(6 * ultimate, 5)).stable()).isFalse();
    }

    @Test
    void aGainOfTheWrongSignIsUnstable() {
        assertThat(margins(ProcessModel.firstOrder(1, 5, 1), Gains.pi(-0.1, 5)).stable())
                .isFalse();
        assertThat(margins(ProcessModel.integrating(1, 1), Gains.pi(-0.1, 50)).stable())
                .isFalse();
    }

    @Test
    void tooMuchIntegralActionUnsettlesAnIntegratingProcess() {
        assertThat(margins(ProcessModel.integrating(1, 1), Gains.pi(0.1, 0.5)).stable())
                .isFalse();
    }
}
