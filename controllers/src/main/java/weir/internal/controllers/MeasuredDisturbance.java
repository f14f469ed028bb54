package weir.internal.controllers;

import java.util.List;
import weir.internal.controllers.instruments.Lags;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.Noise;

/** What feedforward and ratio control act on: a measurement, perhaps times a flow, through (1 + lead s) / (1 + lag s). */
record MeasuredDisturbance(Settings settings, Measurement measurement) {
    static final List<Key> KEYS = Key.concat(
            Measurement.KEYS,
            Key.text("times", "a signal to multiply it by, such as a flow that makes it a load")
                    .optional(),
            Key.duration("lead", Range.NON_NEGATIVE, "time constant of the lead; it needs a lag")
                    .optional(),
            Key.duration("lag", Lags.TIME_CONSTANT, "time constant of the lag").optional());

    MeasuredDisturbance(Settings settings, Noise noise) {
        this(settings, new Measurement(settings, noise));
        if (settings.has("lead") && !settings.has("lag")) {
            throw settings.get("lead").error("a lead needs a lag, or it would amplify fast changes without limit");
        }
    }

    /** Returns the slot of the result. */
    int wire(Wiring wiring, String name) {
        int reading = measurement.wire(wiring, name);
        int load = settings.has("times") ? product(wiring, name, reading, wiring.read(settings.get("times"))) : reading;
        if (!settings.has("lag")) {
            return load;
        }
        int lagged = Lags.filter(wiring, name + ".lead_lag", load, settings.number("lag"));
        double atOnce = settings.number("lead", 0) / settings.number("lag");
        int result = wiring.variable(name + ".lead_lag", 0);
        wiring.algebraic(
                frame -> frame.set(result, frame.get(lagged) + atOnce * (frame.get(load) - frame.get(lagged))),
                Wiring.slots(load, lagged),
                Wiring.slots(result));
        return result;
    }

    private static int product(Wiring wiring, String name, int one, int other) {
        int product = wiring.variable(name + ".product", 0);
        wiring.algebraic(
                frame -> frame.set(product, frame.get(one) * frame.get(other)),
                Wiring.slots(one, other),
                Wiring.slots(product));
        return product;
    }
}
