package weir.internal.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import weir.internal.cli.report.DiagramBox.Kind;
import weir.internal.cli.report.DiagramBox.Line;
import weir.internal.cli.report.DiagramBox.Style;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Symbol;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.core.settings.Formatting;

/** The boxes of a drawing, with their text and what each is joined to. {@link DiagramLayout} then places them. */
final class DiagramParts {
    private static final int MAX_LISTED = 3;

    /** A box and its neighbours. Only its position changes once all the parts are made. */
    static final class Part {
        DiagramBox box;

        /** The unit that a pipe leaves, or what a control reads. */
        final List<Part> from = new ArrayList<>();

        /** The unit that a pipe enters, or what a control moves. */
        final List<Part> to = new ArrayList<>();

        /** The actuators that stand on a unit. */
        final List<Part> carried = new ArrayList<>();

        private final String name;
        private final List<Value> values;

        private Part(Kind kind, Symbol symbol, String name, List<Line> heading, List<Value> values) {
            this.name = name;
            this.values = values;
            List<Line> lines = new ArrayList<>(heading);
            for (Value value : values) {
                lines.add(new Line(value.text(), value.moved() ? Style.MOVED : Style.PLAIN));
                if (value.moved()) {
                    lines.add(new Line(Formatting.of(value.source()) + " mean", Style.SOURCE));
                }
            }
            box = DiagramBox.around(kind, symbol, lines);
        }
    }

    final List<Part> units = new ArrayList<>();
    final List<Part> pipes = new ArrayList<>();
    final List<Part> controls = new ArrayList<>();

    DiagramParts(PlantDiagram diagram) {
        diagram.units().forEach(this::add);
        diagram.pipes().forEach(this::add);
        diagram.controls().forEach(this::add);
        for (int i = 0; i < controls.size(); i++) {
            PlantDiagram.Control control = diagram.controls().get(i);
            Part part = controls.get(i);
            control.reads().stream()
                    .flatMap(signal -> placeOf(signal).stream())
                    .distinct()
                    .filter(other -> other != part)
                    .forEach(part.from::add);
            control.moves().stream()
                    .flatMap(signal -> placeOf(signal).stream())
                    .distinct()
                    .filter(other -> other != part)
                    .forEach(part.to::add);
        }
    }

    List<Part> all() {
        return Stream.of(
                        units.stream(),
                        units.stream().flatMap(unit -> unit.carried.stream()),
                        pipes.stream(),
                        controls.stream())
                .flatMap(parts -> parts)
                .toList();
    }

    private void add(PlantDiagram.Unit unit) {
        List<Value> fixed =
                unit.values().stream().filter(value -> !value.moved()).toList();
        Part part = new Part(Kind.UNIT, unit.symbol(), unit.name(), List.of(new Line(unit.name(), Style.NAME)), fixed);
        unit.values().stream()
                .filter(Value::moved)
                .forEach(value ->
                        part.carried.add(new Part(Kind.ACTUATOR, Symbol.TERMINAL, "", List.of(), List.of(value))));
        units.add(part);
    }

    private void add(PlantDiagram.Pipe pipe) {
        Part part = new Part(Kind.PIPE, Symbol.TERMINAL, pipe.flow().label(), List.of(), List.of(pipe.flow()));
        part.from.add(first(units, unit -> unit.name.equals(pipe.from())).orElseThrow());
        first(units, unit -> unit.name.equals(pipe.to())).ifPresent(part.to::add);
        pipes.add(part);
    }

    private void add(PlantDiagram.Control control) {
        List<Line> heading =
                new ArrayList<>(List.of(new Line(control.name(), Style.NAME), new Line(control.type(), Style.SOURCE)));
        list("reads ", control.reads(), heading);
        list("moves ", control.moves(), heading);
        controls.add(new Part(Kind.CONTROL, Symbol.TERMINAL, control.name(), heading, control.values()));
    }

    private static void list(String verb, List<String> signals, List<Line> lines) {
        if (signals.size() > MAX_LISTED) {
            lines.add(new Line(verb + signals.size() + " signals", Style.PLAIN));
        } else {
            for (int i = 0; i < signals.size(); i++) {
                lines.add(new Line((i == 0 ? verb : "and ") + signals.get(i), Style.PLAIN));
            }
        }
    }

    /** Empty for a signal of the whole plant, which the control's text names and no line leads to. */
    private Optional<Part> placeOf(String signal) {
        Predicate<Part> owns = part -> signal.startsWith(part.name + ".");
        return first(all(), part -> part.values.stream()
                        .anyMatch(value -> value.actuator().equals(signal)))
                .or(() -> first(controls, part -> signal.equals(part.name + ".output")))
                .or(() -> first(units, owns))
                .or(() -> first(controls, owns))
                .or(() -> first(pipes, owns));
    }

    private static Optional<Part> first(List<Part> parts, Predicate<Part> test) {
        return parts.stream().filter(test).findFirst();
    }
}
