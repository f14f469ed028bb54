package weir.internal.cli.report;

import static weir.internal.cli.report.DiagramBox.GRID;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.PlantDiagram;

/**
 * Finds level and upright lines between the boxes of a drawing, by an A* search on a grid. A line never enters a box.
 * Bends, crossings and shared stretches only cost more, so a way is always found.
 */
final class LinkRouter {
    /** Costs, in steps of the grid. */
    private static final int BEND = 6;

    private static final int CROSSING = 8;
    private static final int SHARING = 60;
    private static final int BESIDE = 2;

    /** The steps within which a line is the cheapest there is. */
    private static final int NEAR = 60;

    /** Right, down, left and up. An even heading is level. */
    private static final int[] DX = {1, 0, -1, 0};

    private static final int[] DY = {0, 1, 0, -1};

    /** In pixels. */
    record Point(int x, int y) {
        Point next(int heading) {
            return new Point(x + GRID * DX[heading], y + GRID * DY[heading]);
        }
    }

    /** @param promise the cost so far, and an estimate of what is still to come */
    private record Step(Point point, int heading, int cost, int promise, boolean arrived, @Nullable Step before)
            implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return promise != other.promise
                    ? Integer.compare(promise, other.promise)
                    : Integer.compare(other.cost, cost);
        }
    }

    private final int columns;
    private final int rows;
    private final boolean[] boxed;

    /** For each point of the grid, bit 0 is set if a level line passes it and bit 1 if an upright one does. */
    private final byte[] lines;

    LinkRouter(List<DiagramBox> boxes, int width, int height) {
        columns = width / GRID + 1;
        rows = height / GRID + 1;
        boxed = new boolean[columns * rows];
        lines = new byte[columns * rows];
        for (DiagramBox box : boxes) {
            for (int y = box.top(); y <= box.bottom(); y += GRID) {
                int first = index(new Point(box.left(), y));
                Arrays.fill(boxed, first, first + box.width() / GRID + 1, true);
            }
        }
    }

    /** Draws a level line to the right, and returns its points. */
    List<Point> straight(int fromX, int toX, int y) {
        return take(IntStream.iterate(fromX, x -> x <= toX, x -> x + GRID)
                .mapToObj(x -> new Point(x, y))
                .toList());
    }

    /**
     * Draws a line from the edge of one box to that of another, and returns every point of the grid on it.
     *
     * @param trunk points of earlier lines from the same box, from which this one may branch
     */
    List<Point> route(DiagramBox from, List<Point> trunk, DiagramBox to) {
        PriorityQueue<Step> open = new PriorityQueue<>();
        for (int heading = 0; heading < 4; heading++) {
            for (Point port : side(from, heading)) {
                int cost = offCentre(from, port, heading) + crowding(port, heading);
                open.add(new Step(port, heading, cost, cost + distance(port, to), false, null));
            }
            for (Point point : trunk) {
                if (!blocked(point)) {
                    open.add(new Step(point, heading, BEND, BEND + distance(point, to), false, null));
                }
            }
        }
        BitSet seen = new BitSet();
        while (true) {
            Step step = open.remove();
            if (step.arrived()) {
                return take(points(step));
            }
            int state = 4 * index(step.point()) + step.heading();
            if (!seen.get(state)) {
                seen.set(state);
                advance(step, step.heading(), to, open);
                if (step.before() != null) {
                    advance(step, (step.heading() + 1) % 4, to, open);
                    advance(step, (step.heading() + 3) % 4, to, open);
                }
            }
        }
    }

    private void advance(Step step, int heading, DiagramBox to, PriorityQueue<Step> open) {
        Point next = step.point().next(heading);
        if (next.x() <= 0 || next.y() <= 0 || next.x() / GRID >= columns - 1 || next.y() / GRID >= rows - 1) {
            return;
        }
        boolean bends = heading != step.heading();
        int cost = step.cost() + 1 + crowding(next, heading) + (bends ? BEND + crowding(step.point(), heading) : 0);
        if (!blocked(next)) {
            cost += beside(next.next((heading + 1) % 4), heading) + beside(next.next((heading + 3) % 4), heading);
            open.add(new Step(next, heading, cost, cost + distance(next, to), false, step));
        } else if (distance(next, to) == 0 && side(to, (heading + 2) % 4).contains(next)) {
            // An arrowhead needs a straight stretch behind it.
            cost += offCentre(to, next, heading) + (bends ? BEND : 0);
            open.add(new Step(next, heading, cost, cost, true, step));
        }
    }

    /** Where a line may leave a box with this heading: not at a corner, nor where a hopper slopes. */
    private static List<Point> side(DiagramBox box, int heading) {
        int slope = box.symbol() == PlantDiagram.Symbol.SETTLER ? DiagramBox.FOOT : GRID;
        List<Point> ports = new ArrayList<>();
        if (heading % 2 == 0) {
            for (int y = box.top() + GRID; y <= box.bottom() - slope; y += GRID) {
                ports.add(new Point(heading == 0 ? box.right() : box.left(), y));
            }
        } else {
            int inset = heading == 1 ? slope : GRID;
            for (int x = box.left() + inset; x <= box.right() - inset; x += GRID) {
                ports.add(new Point(x, heading == 1 ? box.bottom() : box.top()));
            }
        }
        return ports;
    }

    /** A little more than the steps that it saves, so that lines meet the middle of a side unless that takes a bend. */
    private static int offCentre(DiagramBox box, Point port, int heading) {
        int off = heading % 2 == 0 ? port.y() - (box.top() + box.bottom()) / 2 : port.x() - box.middle();
        // The sides of a unit are for the main flow.
        int side = heading % 2 == 0 && box.kind() == DiagramBox.Kind.UNIT ? 2 * BEND : 0;
        return side + (Math.abs(off) < GRID ? 0 : Math.min(4, Math.abs(off) / GRID + 1));
    }

    private int crowding(Point point, int heading) {
        int passing = lines[index(point)];
        return (passing & bit(heading)) != 0 ? SHARING : passing != 0 ? CROSSING : 0;
    }

    private int beside(Point point, int heading) {
        return blocked(point) ? BESIDE : (lines[index(point)] & bit(heading)) != 0 ? 1 : 0;
    }

    /** An estimate of the cost from a point to a box; 0 on the box. */
    private static int distance(Point point, DiagramBox box) {
        int across = Math.max(0, Math.max(box.left() - point.x(), point.x() - box.right()));
        int down = Math.max(0, Math.max(box.top() - point.y(), point.y() - box.bottom()));
        int steps = (across + down) / GRID;
        // Overstating a long way keeps the search from covering the whole of a large drawing.
        return steps + (across > 0 && down > 0 ? BEND : 0) + 2 * Math.max(0, steps - NEAR);
    }

    private static List<Point> points(Step last) {
        List<Point> points = new ArrayList<>();
        for (Step step = last; step != null; step = step.before()) {
            points.add(step.point());
        }
        Collections.reverse(points);
        return points;
    }

    private List<Point> take(List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            byte way = bit(points.get(i).y() == points.get(i - 1).y() ? 0 : 1);
            lines[index(points.get(i - 1))] |= way;
            lines[index(points.get(i))] |= way;
        }
        return points;
    }

    private static byte bit(int heading) {
        return (byte) (1 << (heading % 2));
    }

    private boolean blocked(Point point) {
        return boxed[index(point)];
    }

    private int index(Point point) {
        return point.y() / GRID * columns + point.x() / GRID;
    }
}
