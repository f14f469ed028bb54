package weir.internal.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import weir.internal.cli.report.LinkRouter.Point;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.settings.Formatting;

/** A plant's drawing as SVG, with its key. It keeps its size on any screen, and scrolls where it does not fit. */
final class PlantDiagramSvg {
    private PlantDiagramSvg() {}

    static void write(PlantDiagram diagram, Markup html) {
        if (diagram.units().isEmpty()) {
            return;
        }
        Flowsheet sheet = Flowsheet.of(diagram);
        html.open("div", "class", "flowsheet");
        html.open("div", "class", "window", "tabindex", 0, "role", "group", "aria-label", "Drawing of the plant");
        html.open("div", "class", "sheet")
                .element("p", "Scroll sideways for the rest of the plant →", "class", "sideways", "aria-hidden", true);
        String area = "0 0 " + sheet.width() + " " + sheet.height();
        html.open("svg", "viewBox", area, "width", sheet.width(), "role", "img", "aria-label", inWords(diagram));
        sheet.boxes().forEach(box -> new UnitShape(box, html).write());
        sheet.links().forEach(link -> write(link, html));
        html.close("svg").close("div").close("div");
        if (!diagram.controls().isEmpty()) {
            html.element(
                    "p",
                    "A dashed arrow ends on what a control moves, and a dotted line starts where it measures. Means are over the scored period.",
                    "class",
                    "note");
        }
        html.close("div");
    }

    /** For a reader who cannot see it. */
    private static String inWords(PlantDiagram diagram) {
        List<String> sentences = new ArrayList<>();
        sentences.add("Water flows through "
                + diagram.units().stream().map(PlantDiagram.Unit::name).collect(Collectors.joining(", ")));
        diagram.pipes()
                .forEach(
                        pipe -> sentences.add("From " + pipe.from() + (pipe.to().isEmpty() ? "" : " to " + pipe.to())
                                + ": " + pipe.flow().text()));
        diagram.controls().stream()
                .filter(control -> !control.moves().isEmpty())
                .forEach(control -> sentences.add(control.name() + " moves " + String.join(", ", control.moves())));
        return String.join(". ", sentences) + ".";
    }

    private static void write(Flowsheet.Link link, Markup svg) {
        List<Point> points = link.points();
        Point start = points.get(0);
        Point end = points.get(points.size() - 1);
        int dx = Integer.signum(end.x() - points.get(points.size() - 2).x());
        int dy = Integer.signum(end.y() - points.get(points.size() - 2).y());
        StringBuilder line = new StringBuilder("M" + start.x() + " " + start.y());
        for (int i = 1; i < points.size() - 1; i++) {
            if (points.get(i - 1).x() != points.get(i + 1).x()
                    && points.get(i - 1).y() != points.get(i + 1).y()) {
                line.append("L" + points.get(i).x() + " " + points.get(i).y());
            }
        }
        // The line stops inside its arrowhead, which would otherwise be blunt.
        int stop = link.arrow() ? 6 : 0;
        line.append("L" + (end.x() - stop * dx) + " " + (end.y() - stop * dy));
        svg.open("g", "class", "link " + Formatting.of(link.carries()));
        svg.element("path", "", "class", "line", "d", line);
        if (link.arrow()) {
            String head = "l" + (-8 * dx + 4 * dy) + " " + (-8 * dy + 4 * dx) + "l" + -8 * dy + " " + -8 * dx + "z";
            svg.element("path", "", "class", "head", "d", "M" + end.x() + " " + end.y() + head);
        }
        if (link.carries() == Flowsheet.Carries.READING || link.carries() == Flowsheet.Carries.SIGNAL) {
            svg.element("circle", "", "class", "head", "cx", start.x(), "cy", start.y(), "r", 2.5);
        }
        svg.close("g");
    }
}
