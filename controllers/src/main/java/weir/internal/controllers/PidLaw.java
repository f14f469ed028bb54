package weir.internal.controllers;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import weir.internal.controllers.instruments.Lags;
import weir.internal.controllers.tuning.Gains;
import weir.internal.simulator.Frame;
import weir.internal.simulator.Wiring;

/**
 * PID in ideal form (Åström and Hägglund, Advanced PID Control, 2006), with setpoint r, measurement y, filtered
 * measurement f and sample period h, which is 0 in a continuous loop:
 *
 * <pre>
 * w = K (b r - y) - K Td df/dt + I + feedforward     df/dt = (y - f) / (Td / N + h)
 * dI/dt = K (r - y) / Ti + (applied - w) / max(Tt, h)
 * </pre>
 *
 * Sampled, that is a backward difference for the derivative and a forward one for the integral. {@link PiLaw} is the
 * plain continuous case in a single equation, for speed.
 */
record PidLaw(Tuning tuning, Slots slots) {
    /** @param trackingDays infinite where there is no integral */
    record Tuning(Gains gains, double setpointWeight, double trackingDays, double bias) {}

    /** @param rowEnd see {@link Wiring#rowEnd}; only for a loop that is solved within each row */
    record Slots(Feedback.Slots loop, int feedforward, int integral, int shortfall, OptionalInt rowEnd) {}

    int[] inputs() {
        return IntStream.concat(
                        IntStream.of(slots.loop().setpoint(), slots.loop().measurement(), slots.feedforward()),
                        slots.rowEnd().stream())
                .toArray();
    }

    /** The terms of the output that have no memory. */
    double immediate(Frame frame) {
        double weighted = tuning.setpointWeight() * frame.get(slots.loop().setpoint());
        return tuning.gains().gain() * (weighted - frame.get(slots.loop().measurement()))
                + frame.get(slots.feedforward())
                + tuning.bias()
                + (slots.rowEnd().isPresent() ? restOfRow(frame) : 0);
    }

    /**
     * What the integral will gain before the row ends. With it the output is constant through a row, and solving for it
     * is a backward Euler step, which is stable however long the row is.
     */
    private double restOfRow(Frame frame) {
        double error =
                frame.get(slots.loop().setpoint()) - frame.get(slots.loop().measurement());
        return tuning.gains().ki() * error * (frame.get(slots.rowEnd().getAsInt()) - frame.days());
    }

    /** The output comes first and the integral after it, so that selectors and inner loops can act in between. */
    void wire(Wiring wiring, String name, OutputStage stage) {
        int slope = wireSlope(wiring, name, stage.timing());
        int error = wiring.variable(name + ".error", 0);
        int wanted = wiring.variable(name + ".wanted", 0);
        int setpoint = slots.loop().setpoint();
        int measurement = slots.loop().measurement();
        int integral = slots.integral();
        double kd = tuning.gains().kd();
        stage.follow(
                frame -> {
                    frame.set(error, frame.get(setpoint) - frame.get(measurement));
                    frame.set(wanted, immediate(frame) - kd * frame.get(slope) + frame.get(integral));
                    return frame.get(wanted);
                },
                IntStream.concat(Arrays.stream(inputs()), IntStream.of(slope, integral))
                        .toArray(),
                Wiring.slots(error, wanted));
        wireIntegral(wiring, stage, error, wanted);
    }

    private int wireSlope(Wiring wiring, String name, LoopTiming timing) {
        int slope = wiring.variable(name + (tuning.gains().derivativeTime() == 0 ? ".no_slope" : ".slope"), 0);
        if (tuning.gains().derivativeTime() == 0 || wiring.steady()) {
            return slope;
        }
        int measurement = slots.loop().measurement();
        int filtered = timing.state(wiring, name + ".filtered", 0, 1);
        double perDay = 1 / (tuning.gains().derivativeTime() / tuning.gains().filter() + timing.periodDays());
        wiring.start(filtered, frame -> frame.get(measurement));
        timing.update(
                wiring,
                frame -> {
                    frame.set(slope, (frame.get(measurement) - frame.get(filtered)) * perDay);
                    timing.change(frame, filtered, frame.get(slope), Lags.FILTER_DECAY_SHARE * perDay);
                },
                Wiring.slots(measurement),
                Wiring.slots(slope));
        return slope;
    }

    /**
     * The shortfall is the change of setpoint that would act on the integral as the anti-windup does. It is 0 while the
     * loop is free and settles at y - r while it is held, so an outer loop that tracks it needs no switch.
     */
    private void wireIntegral(Wiring wiring, OutputStage stage, int error, int wanted) {
        LoopTiming timing = stage.timing();
        int applied = stage.applied();
        int integral = slots.integral();
        int shortfall = slots.shortfall();
        double ki = tuning.gains().ki();
        double perTrackingTime = 1 / Math.max(tuning.trackingDays(), timing.periodDays());
        double setpointPerOutput = ki == 0 ? 1 / tuning.gains().gain() : perTrackingTime / ki;
        timing.update(
                wiring,
                frame -> {
                    double excess = frame.get(applied) - frame.get(wanted);
                    frame.set(shortfall, excess * setpointPerOutput);
                    if (ki != 0) {
                        double rate = ki * frame.get(error) + excess * perTrackingTime;
                        timing.change(frame, integral, rate, excess == 0 ? 0 : perTrackingTime);
                    }
                },
                Wiring.slots(applied, error, wanted),
                Wiring.slots(shortfall));
    }
}
