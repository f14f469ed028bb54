package weir.internal.core.report;

import java.util.List;
import java.util.function.UnaryOperator;
import weir.internal.core.settings.Formatting;

/** A drawing of the plant: its units in flow order, each feeding the next, its other pipes, and its controls. */
public record PlantDiagram(List<Unit> units, List<Pipe> pipes, List<Control> controls) implements Element {
    public PlantDiagram(List<Unit> units, List<Pipe> pipes) {
        this(units, pipes, List.of());
    }

    public enum Symbol {
        /** Where water enters or leaves. */
        TERMINAL,
        TANK,
        AERATED_TANK,
        SETTLER,
        FILTER,
        DOSING
    }

    /** Where a value comes from. One that is controlled or recorded is its mean over the scored period. */
    public enum Source {
        SETTING,
        CONTROLLED,
        RECORDED
    }

    /**
     * A short line of the drawing, such as "depth 4 m".
     *
     * @param number NaN if the line is only its label
     * @param actuator the signal that it is the value of, or empty
     */
    public record Value(String label, double number, String unit, String actuator, Source source) {
        public static Value of(String label, double number, String unit) {
            return new Value(label, number, unit, "", Source.SETTING);
        }

        public static Value of(double number, String unit) {
            return of("", number, unit);
        }

        public static Value words(String words) {
            return of(words, Double.NaN, "");
        }

        public boolean moved() {
            return source != Source.SETTING;
        }

        /** False for an actuator that is shut throughout. */
        public boolean inUse() {
            return moved() || number != 0;
        }

        public String text() {
            if (Double.isNaN(number)) {
                return label;
            }
            return (label + " " + Formatting.rounded(number, 4) + " " + unit.replaceFirst("^1/", "/")).strip();
        }
    }

    /** What the actuators of a run were at. */
    @FunctionalInterface
    public interface Actuators {
        /** The actuator's setting, or its mean if something moved it. */
        Value value(String label, String actuator);
    }

    public record Unit(String name, Symbol symbol, List<Value> values) {
        public static Unit of(String name, Symbol symbol, Value... values) {
            return new Unit(name, symbol, List.of(values));
        }

        public static Unit terminal(String name, Value... values) {
            return of(name, Symbol.TERMINAL, values);
        }
    }

    /** @param to a unit's name, or empty for a flow that leaves the plant */
    public record Pipe(String from, String to, Value flow) {
        public static Pipe leaving(String from, String what) {
            return new Pipe(from, "", Value.words(what));
        }
    }

    /**
     * A loop, timer, schedule, dosing rule or followed column.
     *
     * @param name what the names of its own signals begin with
     * @param reads signals, of the plant or of other controls
     * @param moves actuators, of the plant or of other controls
     */
    public record Control(String name, String type, List<String> reads, List<String> moves, List<Value> values) {}

    /** The same drawing with each value replaced. */
    public PlantDiagram map(UnaryOperator<Value> change) {
        return new PlantDiagram(
                units.stream()
                        .map(unit -> new Unit(
                                unit.name(),
                                unit.symbol(),
                                unit.values().stream().map(change).toList()))
                        .toList(),
                pipes.stream()
                        .map(pipe -> new Pipe(pipe.from(), pipe.to(), change.apply(pipe.flow())))
                        .toList(),
                controls.stream()
                        .map(control -> new Control(
                                control.name(),
                                control.type(),
                                control.reads(),
                                control.moves(),
                                control.values().stream().map(change).toList()))
                        .toList());
    }
}
