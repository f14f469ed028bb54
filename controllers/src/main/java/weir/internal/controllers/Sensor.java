package weir.internal.controllers;

import java.util.List;
import java.util.Optional;
import weir.internal.simulator.Noise;
import weir.internal.simulator.Schedule;
import weir.internal.simulator.StateSpec;
import weir.internal.simulator.Time;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;
import weir.internal.simulator.settings.Words;

/**
 * A real sensor: lags, then noise, then its range, then sample-and-hold.
 *
 * @param deviation the standard deviation of its noise, in the unit of the signal
 */
record Sensor(SensorClass type, double min, double max, double deviation, Optional<Noise.Channel> noise) {
    static final Key KEY = Key.group(
                    "sensor",
                    "the instrument that the loop reads; ideal if left out",
                    List.of(
                            Key.of(
                                    "class",
                                    Shape.choice("A", "B0", "B1", "C0", "C1", "D"),
                                    "BSM1 class: A responds in 1 min, B in 10, C in 20; B1 and C1 are read every 5"
                                            + " min; D every 30 min, one reading late"),
                            Key.number("min", "", Range.ANY, "bottom of its range")
                                    .orElse(0),
                            Key.number("max", "", Range.ANY, "top of its range"),
                            Key.number("noise", "", Range.FRACTION, "standard deviation, as a share of max")
                                    .orElse(0.025)))
            .optional();

    static Optional<Sensor> of(Settings loop, Noise noise) {
        return loop.find("sensor").map(sensor -> {
            double min = sensor.number("min");
            double max = sensor.number("max");
            if (max <= min) {
                throw sensor.get("max").error("it must be above min, " + Words.number(min));
            }
            double deviation = sensor.number("noise") * Math.abs(max);
            Optional<Noise.Channel> channel = noise.channel(sensor).filter(any -> deviation > 0);
            return new Sensor(SensorClass.valueOf(sensor.text("class")), min, max, deviation, channel);
        });
    }

    /** Returns the slot of the reading. */
    int wire(Wiring wiring, String name, int truth) {
        if (wiring.steady()) {
            return truth;
        }
        int lagged = type.lags().wire(wiring, name, truth, (max - min) / 10);
        int reading = wiring.variable(name + ".reading", 0);
        wiring.start(reading, frame -> clamp(frame.get(truth)));
        if (type.periodMillis() > 0) {
            wireHold(wiring, name, lagged, reading);
            return reading;
        }
        int error = noise.map(channel -> wireNoise(wiring, name, channel))
                .orElseGet(() -> wiring.variable(name + ".no_noise", 0));
        wiring.algebraic(
                frame -> frame.set(reading, clamp(frame.get(lagged) + frame.get(error))),
                Wiring.slots(lagged),
                Wiring.slots(reading));
        return reading;
    }

    /** The noise is a state that is set at each of its instants and moves in a straight line to the next. */
    private int wireNoise(Wiring wiring, String name, Noise.Channel channel) {
        int state = wiring.state(StateSpec.driven(name + ".noise"));
        wiring.sampled(
                (millis, influent) -> millis == 0 ? 0 : channel.after(millis - 1),
                (frame, millis, influent, row) -> {
                    long next = channel.after(millis);
                    frame.set(state, deviation * channel.at(millis));
                    frame.rate(state, deviation * (channel.at(next) - channel.at(millis)) / Time.days(next - millis));
                },
                Wiring.slots(),
                Wiring.slots(state));
        return state;
    }

    private void wireHold(Wiring wiring, String name, int lagged, int reading) {
        int taken = wiring.variable(name + ".taken", 0);
        wiring.start(taken, frame -> frame.get(reading));
        Noise.Channel channel = noise.orElse(null);
        wiring.sampled(
                Schedule.every(type.periodMillis()),
                (frame, millis, influent, row) -> {
                    double value = clamp(frame.get(lagged) + (channel == null ? 0 : noiseAt(channel, millis)));
                    frame.set(reading, type == SensorClass.D ? frame.get(taken) : value);
                    frame.set(taken, value);
                },
                Wiring.slots(lagged),
                Wiring.slots(reading));
    }

    private double noiseAt(Noise.Channel channel, long millis) {
        long before = channel.floor(millis);
        long after = channel.after(millis);
        double share = (millis - before) / (double) (after - before);
        return deviation * (channel.at(before) + share * (channel.at(after) - channel.at(before)));
    }

    private double clamp(double value) {
        return value < min ? min : value > max ? max : value;
    }
}
