package weir.internal.cli.report;

import static weir.internal.cli.report.DiagramBox.GRID;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import weir.internal.cli.report.DiagramBox.Kind;
import weir.internal.cli.report.DiagramParts.Part;
import weir.internal.core.report.PlantDiagram;

/**
 * Places the boxes of a drawing. A long train is folded into rows. Each row has its pipes on shelves below it, and
 * each control is on a shelf beyond what it moves, so an outer loop is further out than its inner one.
 */
final class DiagramLayout {
    /** Of a row of units. A wider drawing would print with text under 6 pt. */
    private static final int ROW_WIDTH = 960;

    private static final int GAP = 3 * GRID;
    private static final int MARGIN = 2 * GRID;
    private static final int CONNECTOR = 4 * GRID;

    /** @param level 0 for a row of units, positive above it and negative below */
    private record Shelf(int row, int level) {}

    /** The part of a shelf that a box takes, with any pipe that runs through it. */
    private record Span(Shelf shelf, int left, int right) {}

    private final List<List<Part>> rows = new ArrayList<>();
    private final Map<Part, Shelf> shelves = new HashMap<>();
    private final List<Span> taken = new ArrayList<>();
    private final List<List<DiagramBox>> trains = new ArrayList<>();

    DiagramLayout(DiagramParts parts) {
        size(parts.units);
        fold(parts.units);
        parts.pipes.stream()
                .sorted(Comparator.comparingInt(DiagramLayout::length))
                .forEach(this::placePipe);
        Set<Part> begun = new HashSet<>();
        parts.controls.forEach(control -> placeControl(control, parts.controls, begun));
        stack(parts.all());
    }

    /** The boxes that the main flow passes, row by row, with the connectors between the rows. */
    List<List<DiagramBox>> trains() {
        return trains;
    }

    static int length(Part pipe) {
        return pipe.to.isEmpty()
                ? 0
                : Math.abs(pipe.from.get(0).box.middle() - pipe.to.get(0).box.middle());
    }

    private static void size(List<Part> units) {
        int height = units.stream()
                .mapToInt(unit -> unit.box.height() + DiagramBox.FOOT)
                .max()
                .orElseThrow();
        for (Part unit : units) {
            int carried = unit.carried.stream()
                    .mapToInt(part -> part.box.width())
                    .max()
                    .orElse(0);
            unit.carried.forEach(part -> part.box = part.box.atLeast(carried, 0));
            // The room beside an actuator is for the line of a measurement.
            int width = Math.max(Math.max(8 * GRID, unit.box.width()), carried + 2 * GRID);
            int own = unit.box.symbol() == PlantDiagram.Symbol.TERMINAL ? unit.box.height() : height;
            unit.box = unit.box.atLeast(width, DiagramBox.roundUp(own, 2 * GRID));
        }
    }

    private void fold(List<Part> units) {
        int total = units.stream().mapToInt(unit -> unit.box.width() + GAP).sum() - GAP;
        int indent = total <= ROW_WIDTH ? 0 : CONNECTOR + GAP;
        int room = ROW_WIDTH - 2 * indent;
        int even = total / ((total + room - 1) / room);
        int x = Integer.MAX_VALUE / 2;
        for (Part unit : units) {
            if (x > even || x + unit.box.width() > room) {
                rows.add(new ArrayList<>());
                x = 0;
            }
            rows.get(rows.size() - 1).add(unit);
            Shelf shelf = new Shelf(rows.size() - 1, 0);
            put(unit, shelf, MARGIN + indent + x);
            unit.carried.forEach(part -> put(part, shelf, unit.box.left()));
            x += unit.box.width() + GAP;
        }
    }

    private void placePipe(Part pipe) {
        Part from = pipe.from.get(0);
        int row = shelf(from).row();
        Part to = pipe.to.stream()
                .filter(unit -> shelf(unit).row() == row)
                .findFirst()
                .orElse(from);
        int low = Math.min(from.box.middle(), to.box.middle());
        int high = Math.max(from.box.middle(), to.box.middle());
        // What leaves the plant hangs to the right, clear of the recycles, which mostly go left.
        int left = onGrid(to == from ? low - GRID : (low + high - pipe.box.width()) / 2);
        int start = Math.min(low, left);
        int end = Math.max(high, left + pipe.box.width());
        int level = -1;
        while (!free(new Span(new Shelf(row, level), start, end))) {
            level--;
        }
        put(pipe, new Shelf(row, level), left);
        taken.add(new Span(shelf(pipe), start, end));
    }

    /** @param begun guards against controls that move each other */
    private void placeControl(Part control, List<Part> controls, Set<Part> begun) {
        if (!begun.add(control)) {
            return;
        }
        List<Part> served = new ArrayList<>(control.to);
        if (served.isEmpty()) {
            controls.stream().filter(other -> other.from.contains(control)).forEach(served::add);
        }
        served.stream().filter(controls::contains).forEach(inner -> placeControl(inner, controls, begun));
        served.removeIf(part -> !shelves.containsKey(part));
        if (served.isEmpty()) {
            served.add(rows.get(0).get(0));
        }
        Shelf first = shelf(served.get(0));
        int outward = first.level() < 0 ? -1 : 1;
        served.removeIf(part -> shelf(part).row() != first.row() || (shelf(part).level() < 0) != (outward < 0));
        int middle = (int)
                served.stream().mapToInt(part -> part.box.middle()).average().orElseThrow();
        int depth = served.stream()
                .mapToInt(part -> Math.abs(shelf(part).level()))
                .max()
                .orElseThrow();
        do {
            depth++;
        } while (!placeNear(control, new Shelf(first.row(), outward * depth), middle));
    }

    private boolean placeNear(Part control, Shelf shelf, int middle) {
        int width = control.box.width();
        int last = Math.max(MARGIN, MARGIN + ROW_WIDTH - width);
        int wanted = Math.min(last, onGrid(middle - width / 2));
        for (int shift = 0; shift <= width; shift += GRID) {
            for (int left : new int[] {wanted + shift, wanted - shift}) {
                Span span = new Span(shelf, left, left + width);
                if (left >= MARGIN && left <= last && free(span)) {
                    put(control, shelf, left);
                    taken.add(span);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean free(Span span) {
        return taken.stream()
                .noneMatch(other -> other.shelf().equals(span.shelf())
                        && other.left() < span.right() + GAP
                        && span.left() < other.right() + GAP);
    }

    /** Gives each shelf its height on the page, from the top down. */
    private void stack(List<Part> parts) {
        List<Shelf> order = shelves.values().stream()
                .distinct()
                .sorted(Comparator.comparingInt(Shelf::row).thenComparingInt(shelf -> -shelf.level()))
                .toList();
        int y = MARGIN;
        for (Shelf shelf : order) {
            List<Part> held =
                    parts.stream().filter(part -> shelf(part).equals(shelf)).toList();
            y = shelf.level() == 0 ? stackUnits(shelf.row(), y) : stackShelf(held, shelf.level() > 0, y);
            y += held.stream().allMatch(part -> part.box.kind() == Kind.PIPE) ? GAP : GAP + GRID;
        }
    }

    /** Returns the shelf's bottom. Its boxes are level on the side of the units. */
    private static int stackShelf(List<Part> held, boolean above, int top) {
        int bottom =
                top + held.stream().mapToInt(part -> part.box.height()).max().orElseThrow();
        held.forEach(part -> part.box = part.box.at(part.box.left(), above ? bottom - part.box.height() : top));
        return bottom;
    }

    /** Returns the row's bottom. */
    private int stackUnits(int row, int top) {
        List<Part> units = rows.get(row);
        int axis = top
                + units.stream()
                        .mapToInt(unit -> unit.box.height() / 2
                                + unit.carried.stream()
                                        .mapToInt(part -> part.box.height())
                                        .sum())
                        .max()
                        .orElseThrow();
        List<DiagramBox> train = new ArrayList<>();
        for (Part unit : units) {
            unit.box = unit.box.at(unit.box.left(), axis - unit.box.height() / 2);
            train.add(unit.box);
            int y = unit.box.top();
            for (Part part : unit.carried) {
                y -= part.box.height();
                part.box = part.box.at(part.box.left(), y);
            }
        }
        if (row < rows.size() - 1) {
            train.add(connector(row + 1, train.get(train.size() - 1).right() + GAP, axis));
        }
        if (row > 0) {
            train.add(0, connector(row, MARGIN, axis));
        }
        trains.add(train);
        return train.stream().mapToInt(DiagramBox::bottom).max().orElseThrow();
    }

    private static DiagramBox connector(int number, int left, int axis) {
        List<DiagramBox.Line> text = List.of(new DiagramBox.Line(Integer.toString(number), DiagramBox.Style.PLAIN));
        return new DiagramBox(
                Kind.CONNECTOR, PlantDiagram.Symbol.TERMINAL, text, left, axis - CONNECTOR / 2, CONNECTOR, CONNECTOR);
    }

    private void put(Part part, Shelf shelf, int left) {
        part.box = part.box.at(left, 0);
        shelves.put(part, shelf);
    }

    private Shelf shelf(Part part) {
        return Objects.requireNonNull(shelves.get(part));
    }

    private static int onGrid(int x) {
        return Math.max(MARGIN, x / GRID * GRID);
    }
}
