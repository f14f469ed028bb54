package weir.internal.controllers;

import java.util.List;
import java.util.Optional;
import weir.internal.controllers.instruments.Lags;
import weir.internal.controllers.instruments.Sensor;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.plant.ControllerType;
import weir.internal.simulator.plant.Noise;
import weir.internal.simulator.results.ScoredComponent;
import weir.internal.simulator.results.SettingReview;

/** A signal as a controller sees it: through a sensor, then a low-pass filter. Alone, it is the type {@code sensor}. */
record Measurement(Settings settings, Optional<Noise.Channel> noise) {
    static final List<Key> KEYS = List.of(
            Key.text("measure", "the signal that it reads"),
            Sensor.KEY,
            Key.duration("filter_time", Lags.TIME_CONSTANT, "of a first-order filter on the reading")
                    .optional());

    static final ControllerType TYPE = new ControllerType() {
        @Override
        public String name() {
            return "sensor";
        }

        @Override
        public List<Key> settings() {
            return KEYS;
        }

        @Override
        public ScoredComponent build(Settings item, Context context) {
            return new Alone(new Measurement(item, context.noise()));
        }
    };

    /** A sensor that belongs to no loop. */
    private record Alone(Measurement measurement) implements ScoredComponent {
        @Override
        public void wire(Wiring wiring) {
            measurement.publish(wiring, measurement.settings().text("name"));
        }

        @Override
        public void review(SettingReview review) {
            measurement.settings().find("sensor").ifPresent(sensor -> Sensor.review(sensor, review));
        }
    }

    Measurement(Settings settings, Noise noise) {
        this(settings, Sensor.noise(settings, noise));
    }

    String unit(Wiring wiring) {
        return wiring.signal(settings.text("measure")).map(Signal::unit).orElse("");
    }

    /** Returns the slot of {@code NAME.measurement}. */
    int publish(Wiring wiring, String name) {
        return wiring.publish(
                Signal.of(name + ".measurement", unit(wiring), "what the sensor reports"), wire(wiring, name));
    }

    /** Returns the slot of the filtered reading. */
    int wire(Wiring wiring, String name) {
        int truth = wiring.read(settings.get("measure"));
        int reading = settings.find("sensor")
                .map(sensor -> Sensor.of(sensor, unit(wiring), noise).wire(wiring, name + ".sensor", truth))
                .orElse(truth);

        return settings.has("filter_time")
                ? Lags.filter(wiring, name + ".filter", reading, settings.number("filter_time"))
                : reading;
    }
}
