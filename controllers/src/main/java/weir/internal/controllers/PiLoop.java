package weir.internal.controllers;

import java.util.List;
import java.util.Optional;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.Component;
import weir.internal.simulator.ControllerType;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Noise;
import weir.internal.simulator.Run;
import weir.internal.simulator.Schedule;
import weir.internal.simulator.Scorecard;
import weir.internal.simulator.Signal;
import weir.internal.simulator.StateSpec;
import weir.internal.simulator.Time;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.report.Flowsheet;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;
import weir.internal.simulator.settings.Words;

/** A PI controller with its sensor and actuator. */
final class PiLoop implements Component {
    private static final Range TIME_CONSTANT = Range.atLeast(Time.days(10));

    static final ControllerType TYPE = new ControllerType() {
        @Override
        public String name() {
            return "pi";
        }

        @Override
        public List<Key> settings() {
            return List.of(
                    Key.text("measure", "the signal to hold at the setpoint"),
                    Key.text("move", "the actuator"),
                    Key.number("setpoint", "", Range.ANY, "in the unit of the measured signal"),
                    Key.number("gain", "", Range.ANY, "output per unit of error; negative if output lowers the signal"),
                    Key.duration("integral_time", TIME_CONSTANT, "Ti"),
                    Key.duration("tracking_time", TIME_CONSTANT, "Tt of the anti-windup; Ti if left out")
                            .optional(),
                    Key.number("min", "", Range.ANY, "lowest output; the actuator's if left out")
                            .optional(),
                    Key.number("max", "", Range.ANY, "highest output; the actuator's if left out")
                            .optional(),
                    Key.of(
                                    "sample",
                                    Shape.oneOf(
                                            Shape.choice("continuous"),
                                            Shape.duration(Range.between(Time.days(100), 366))),
                                    "continuous, or the period at which the output is updated and held")
                            .orElse("continuous"),
                    Sensor.KEY,
                    Lags.ACTUATOR);
        }

        @Override
        public Component build(Settings item, Context context) {
            return new PiLoop(item, context.noise());
        }
    };

    private final Settings settings;
    private final String name;
    private final Optional<Sensor> sensor;

    private PiLoop(Settings settings, Noise noise) {
        this.settings = settings;
        name = settings.text("name");
        sensor = Sensor.of(settings, noise);
    }

    @Override
    public void wire(Wiring wiring) {
        int truth = wiring.read(settings.get("measure"));
        Actuator actuator = wiring.move(settings.get("move"));
        PiLaw.Tuning tuning = tuning(actuator);
        String unit = wiring.signal(settings.text("measure")).map(Signal::unit).orElse("");
        double resting = Math.max(tuning.min(), Math.min(tuning.max(), actuator.initial()));
        double span = tuning.max() - tuning.min();
        double scale = Double.isFinite(span) ? span / 10 : Math.max(1, Math.abs(resting));

        int setpoint = wiring.actuator(
                Signal.of(name + ".setpoint", unit, "setpoint"), settings.number("setpoint"), Range.ANY);
        int measurement = wiring.publish(
                Signal.of(name + ".measurement", unit, "what the sensor reports"),
                sensor.map(real -> real.wire(wiring, name + ".sensor", truth)).orElse(truth));
        Lags lags = wiring.steady() ? Lags.NONE : Lags.ofActuator(settings);
        int output = wiring.publish(
                Signal.of(name + ".output", actuator.signal().unit(), "what the controller asks of the actuator"),
                lags.count() == 0 ? actuator.slot() : wiring.variable(name + ".output", resting));
        wireSaturation(wiring, output, tuning);

        boolean sampled = settings.get("sample").isNumber() && !wiring.steady();
        int integral = sampled
                ? wiring.variable(name + ".integral", resting)
                : wiring.state(StateSpec.of(name + ".integral", resting, scale, StateSpec.Kind.FREE)
                        .stiff());
        PiLaw law = new PiLaw(tuning, new PiLaw.Slots(setpoint, measurement, integral, output));
        if (sampled) {
            long period = Time.millis(settings.number("sample"));
            wiring.sampled(
                    Schedule.every(period),
                    (frame, millis, influent, row) -> law.sample(frame, Time.days(period)),
                    Wiring.slots(setpoint, measurement),
                    Wiring.slots(output));
        } else {
            wiring.differential(law, Wiring.slots(setpoint, measurement), Wiring.slots(output));
        }
        if (lags.count() > 0) {
            int lagged = lags.wire(wiring, name + ".actuator", output, scale);
            int moved = actuator.slot();
            wiring.algebraic(frame -> frame.set(moved, frame.get(lagged)), Wiring.slots(), Wiring.slots(moved));
        }
    }

    private void wireSaturation(Wiring wiring, int output, PiLaw.Tuning tuning) {
        int saturated = wiring.output(Signal.of(name + ".saturated", "", "1 while the output is at a limit"));
        wiring.algebraic(
                frame -> frame.set(
                        saturated, frame.get(output) <= tuning.min() || frame.get(output) >= tuning.max() ? 1 : 0),
                Wiring.slots(output),
                Wiring.slots(saturated));
    }

    private PiLaw.Tuning tuning(Actuator actuator) {
        double min = settings.number("min", actuator.range().min());
        double max = settings.number("max", actuator.range().max());
        if (min < actuator.range().min()) {
            throw settings.get("min")
                    .error(actuator.signal().name() + " cannot go below "
                            + Words.quantity(
                                    actuator.range().min(), actuator.signal().unit()));
        }
        if (max <= min) {
            throw settings.get(settings.has("max") ? "max" : "min")
                    .error("max (" + Words.number(max) + ") must be above min (" + Words.number(min) + ")");
        }
        if (settings.number("gain") == 0) {
            throw settings.get("gain").error("it must not be 0; to open the loop, remove it");
        }
        double integralDays = settings.number("integral_time");
        return new PiLaw.Tuning(
                settings.number("gain"), integralDays, settings.number("tracking_time", integralDays), min, max);
    }

    private LoopRecord record() {
        return new LoopRecord(name, settings.text("measure"), settings.text("move"));
    }

    @Override
    public void score(Run run, Scorecard card) {
        record().score(run, card);
    }

    @Override
    public List<Flowsheet.Link> links() {
        return List.of(new Flowsheet.Link(settings.text("measure"), settings.text("move"), name, true));
    }

    @Override
    public List<Section> report(Run run, Metrics metrics) {
        return List.of(record().report(run, metrics));
    }
}
