package weir.internal.plants.activatedsludge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.StateSpec;
import weir.internal.simulator.Time;
import weir.internal.simulator.Wiring;

/**
 * ASM1 in a closed batch reactor. The balances are written out from Henze et al. (1987), and do not use the weights
 * that the model gives for its own checks.
 */
class Asm1Test {
    /** In the order of {@link Asm1#SPECIES}. The oxygen runs out, so growth is first aerobic and then anoxic. */
    private static final double[] START = {30, 60, 1000, 200, 2500, 150, 450, 40, 20, 30, 7, 10, 7};

    private static final String GAS = "nitrogen_gas";

    /** Also totals the nitrogen gas that {@link Kinetics#nitrogenGas} says is formed. */
    private static State batch(Asm1 kinetics, double[] start, double celsius, long millis) {
        Simulation run = SludgeFixture.start(
                wiring -> {
                    int[] slots = new int[Asm1.SIZE];
                    for (int i = 0; i < slots.length; i++) {
                        slots[i] = wiring.state(
                                StateSpec.of(Asm1.SPECIES.get(i).name(), start[i], 1, StateSpec.Kind.CONCENTRATION));
                    }
                    int produced = wiring.state(StateSpec.driven("produced"));
                    int gas = wiring.state(StateSpec.of(GAS, 0, 1, StateSpec.Kind.FREE));
                    kinetics.wire(wiring, new double[] {1}, slots[0], wiring.slot("influent.temperature"), produced);
                    wiring.differential(
                            frame -> frame.rate(
                                    gas,
                                    kinetics.nitrogenGas(
                                            Arrays.stream(slots)
                                                    .mapToDouble(frame::get)
                                                    .toArray(),
                                            celsius)),
                            Wiring.slots(),
                            Wiring.slots());
                },
                Map.of("Q", 0.0, "temperature", celsius));
        run.advanceTo(millis);
        return run.state();
    }

    private static double[] concentrations(State state) {
        return Asm1.SPECIES.stream()
                .mapToDouble(species -> state.get(species.name()))
                .toArray();
    }

    private static double nitrogen(double[] c) {
        return c[Asm1.SNO]
                + c[Asm1.SNH]
                + c[Asm1.SND]
                + c[Asm1.XND]
                + 0.08 * (c[Asm1.XBH] + c[Asm1.XBA])
                + 0.06 * (c[Asm1.XI] + c[Asm1.XP]);
    }

    /** Oxygen and nitrate count as negative COD. */
    private static double cod(double[] c) {
        return Arrays.stream(c, Asm1.SI, Asm1.XP + 1).sum() - c[Asm1.SO] - 4.57 * c[Asm1.SNO];
    }

    private static double charge(double[] c) {
        return (c[Asm1.SNH] - c[Asm1.SNO]) / 14 - c[Asm1.SALK];
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 15, 25})
    void codNitrogenAndChargeAreConserved(double celsius) {
        State end = batch(SludgeFixture.asm1(Map.of()), START, celsius, 3 * Time.HOUR);
        double[] c = concentrations(end);
        double gas = end.get(GAS);
        assertThat(c[Asm1.SO]).isLessThan(0.01);
        assertThat(gas).isGreaterThan(10);

        assertThat(nitrogen(c) + gas).isCloseTo(nitrogen(START), within(1e-4));
        assertThat(cod(c) - (4.57 - 2.86) * gas).isCloseTo(cod(START), within(1e-4));
        assertThat(charge(c)).isCloseTo(charge(START), within(1e-5));
    }

    @Test
    void withoutOxygenOrNitrateBiomassOnlyDecays() {
        double[] start = START.clone();
        start[Asm1.SO] = 0;
        start[Asm1.SNO] = 0;
        double[] c = concentrations(batch(SludgeFixture.asm1(Map.of()), start, 15, 2 * Time.DAY));
        double heterotrophs = 2500 * Math.exp(-0.3 * 2);
        double nitrifiers = 150 * Math.exp(-0.05 * 2);
        assertThat(c[Asm1.XBH]).isCloseTo(heterotrophs, withinPercentage(1e-4));
        assertThat(c[Asm1.XBA]).isCloseTo(nitrifiers, withinPercentage(1e-4));
        assertThat(c[Asm1.XP]).isCloseTo(450 + 0.08 * (2650 - heterotrophs - nitrifiers), withinPercentage(1e-4));
        assertThat(c[Asm1.SS]).isCloseTo(60, within(1e-9));
    }
}
