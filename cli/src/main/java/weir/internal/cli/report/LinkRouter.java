package weir.internal.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import weir.internal.core.report.PlantDiagram;

/**
 * The links on one side of a row of units: signals above it, water below. Each link end has its own place on its
 * unit, and each link a lane further out than every shorter one that it overlaps, so that few lines cross.
 */
final class LinkRouter {
    private static final int LANE = 26;

    /** The level run of a link that has only one end in this row. */
    private static final int STUB = 22;

    private final List<UnitShape> shapes;
    private final boolean above;
    private final List<Route> routes = new ArrayList<>();

    /** A link between positions in the row; a position is -1 for an end that lies elsewhere. */
    private static final class Route {
        final int from;
        final int to;
        final String label;
        int fromX;
        int toX;
        int lane;

        Route(int from, int to, String label) {
            this.from = from;
            this.to = to;
            this.label = label;
        }

        /** How many units to the right its other end lies. */
        int reach(boolean start) {
            return from < 0 || to < 0 ? 0 : start ? to - from : from - to;
        }

        int labelWidth() {
            return (int) (UnitShape.LETTER * label.length());
        }

        int labelMiddle() {
            int beside = labelWidth() / 2 + 8;
            return to < 0 ? toX + beside : from < 0 ? fromX - beside : (fromX + toX) / 2;
        }

        int left() {
            return Math.min(Math.min(fromX, toX), labelMiddle() - labelWidth() / 2);
        }

        int right() {
            return Math.max(Math.max(fromX, toX), labelMiddle() + labelWidth() / 2);
        }
    }

    private record End(Route route, boolean start) {
        /** Leftward links first, the shortest outermost; then the rightward ones, the shortest outermost. */
        double order() {
            int reach = route.reach(start);
            return reach != 0 ? 1.0 / reach : route.to < 0 ? 1e-6 : route.from < 0 ? -1e-6 : 0;
        }
    }

    LinkRouter(List<UnitShape> shapes, List<PlantDiagram.Link> links, boolean signals) {
        this.shapes = shapes;
        this.above = signals;
        List<String> names = shapes.stream().map(shape -> shape.unit().name()).toList();
        for (PlantDiagram.Link link : links) {
            int from = names.indexOf(link.from());
            int to = names.indexOf(link.to());
            if (link.signal() == signals && (from >= 0 || to >= 0)) {
                String elsewhere = to < 0 && !link.to().isEmpty()
                        ? " to " + link.to()
                        : from < 0 && !link.from().isEmpty() ? " from " + link.from() : "";
                routes.add(new Route(from, to, (link.label() + elsewhere).strip()));
            }
        }
        for (int i = 0; i < shapes.size(); i++) {
            placeEnds(i);
        }
        assignLanes();
    }

    int depth() {
        return routes.stream()
                .mapToInt(route -> (route.lane + 1) * LANE + 16)
                .max()
                .orElse(above ? 0 : 8);
    }

    int left() {
        return routes.stream().mapToInt(Route::left).min().orElse(shapes.get(0).left());
    }

    int right() {
        return routes.stream().mapToInt(Route::right).max().orElse(0);
    }

    private void placeEnds(int position) {
        List<End> ends = new ArrayList<>();
        for (Route route : routes) {
            if (route.from == position) {
                ends.add(new End(route, true));
            }
            if (route.to == position) {
                ends.add(new End(route, false));
            }
        }
        ends.sort(Comparator.comparingDouble(End::order));
        UnitShape shape = shapes.get(position);
        for (int i = 0; i < ends.size(); i++) {
            Route route = ends.get(i).route;
            int x = shape.left() + shape.width() * (i + 1) / (ends.size() + 1);
            if (ends.get(i).start) {
                route.fromX = x;
                route.toX = route.to < 0 ? x + STUB : route.toX;
            } else {
                route.toX = x;
                route.fromX = route.from < 0 ? x - STUB : route.fromX;
            }
        }
    }

    private void assignLanes() {
        // Of two stubs, the one whose label points at the other goes further out, and so passes beneath it.
        routes.sort(Comparator.<Route>comparingInt(route -> Math.abs(route.fromX - route.toX))
                .thenComparingInt(route -> route.to < 0 ? -route.fromX : route.toX));
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            for (Route shorter : routes.subList(0, i)) {
                if (shorter.left() <= route.right() + 6 && route.left() <= shorter.right() + 6) {
                    route.lane = Math.max(route.lane, shorter.lane + 1);
                }
            }
        }
    }

    /** Labels come last, so that no line is drawn over one. */
    void write(Markup svg) {
        svg.open("g", "class", above ? "signal" : "pipe");
        routes.forEach(route -> line(route, svg));
        for (Route route : routes) {
            int y = level(route);
            if (route.to < 0) {
                svg.element("text", route.label, "class", "after", "x", route.toX + 6, "y", y + 4);
            } else if (route.from < 0) {
                svg.element("text", route.label, "class", "before", "x", route.fromX - 4, "y", y + 4);
            } else {
                svg.element("text", route.label, "x", route.labelMiddle(), "y", y + (above ? -5 : 14));
            }
        }
        svg.close("g");
    }

    private void line(Route route, Markup svg) {
        int y = level(route);
        String line = "M" + route.fromX + " " + (route.from < 0 ? y : edge(route.from, route.fromX) + "V" + y) + "H"
                + route.toX;
        String head = "M" + route.toX + " " + y + "m2 0l-8 -4v8z";
        if (route.to >= 0) {
            int tip = edge(route.to, route.toX);
            int back = above ? -8 : 8;
            line += "V" + (tip + back / 2);
            head = "M" + route.toX + " " + tip + "l-4 " + back + "h8z";
        }
        svg.element("path", "", "class", "line", "d", line).element("path", "", "class", "head", "d", head);
    }

    private int level(Route route) {
        int out = (route.lane + 1) * LANE;
        return above ? -out : shapes.get(0).height() + out;
    }

    private int edge(int position, int x) {
        return above ? shapes.get(position).top() : shapes.get(position).bottom(x);
    }
}
