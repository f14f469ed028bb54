package weir.internal.controllers.instruments;

import java.util.List;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.StateSpec;
import weir.internal.simulator.Time;
import weir.internal.simulator.Wiring;

/** Equal first-order lags in series, which stand for the response of a sensor or an actuator. */
public record Lags(int count, double timeConstantDays) {
    public static final Range TIME_CONSTANT = Range.atLeast(Time.days(10));
    public static final Lags NONE = new Lags(0, 1);

    /**
     * The integrator's error estimate leaves out the decay that an equation declares, and a controller's gain magnifies
     * the errors of its filters. So a filter declares only this share of its decay: enough for stability, while the
     * rest keeps its transients under error control.
     */
    public static final double FILTER_DECAY_SHARE = 0.75;

    public static final Key ACTUATOR = Key.group(
                    "actuator",
                    "how slowly the equipment follows the controller; at once if left out",
                    List.of(
                            Key.whole("lags", 0, 20, "equal first-order lags in series")
                                    .orElse(1),
                            Key.duration("time_constant", TIME_CONSTANT, "of each lag")))
            .optional();

    public static Lags ofActuator(Settings loop) {
        return loop.find("actuator")
                .map(actuator -> new Lags(actuator.whole("lags"), actuator.number("time_constant")))
                .orElse(NONE);
    }

    /**
     * Starts at rest on its input.
     *
     * @param scale a typical size of the signal
     * @return the slot of the lagged signal
     */
    public int wire(Wiring wiring, String name, int input, double scale) {
        return count == 0 || wiring.steady() ? input : wire(wiring, name, input, scale, 1);
    }

    /** One lag inside a controller. Unlike an instrument's, it is in the steady model too, to break algebraic loops. */
    public static int filter(Wiring wiring, String name, int input, double timeConstantDays) {
        return new Lags(1, timeConstantDays).wire(wiring, name, input, 1, FILTER_DECAY_SHARE);
    }

    private int wire(Wiring wiring, String name, int input, double scale, double decayShare) {
        int last = input;
        for (int i = 1; i <= count; i++) {
            last = wiring.state(StateSpec.of(name + ".lag" + i, 0, scale, StateSpec.Kind.FREE)
                    .stiff());
            wiring.start(last, frame -> frame.get(input));
        }
        double perDay = 1 / timeConstantDays;
        wiring.differential(
                new LagChain(new LagChain.Slots(input, last - count + 1, count), perDay, decayShare * perDay),
                Wiring.slots(input),
                Wiring.slots());
        return last;
    }
}
