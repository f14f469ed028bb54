package weir.internal.cli.report;

import static weir.internal.cli.report.DiagramBox.FOOT;
import static weir.internal.cli.report.DiagramBox.LINE;

import java.util.stream.Collectors;
import weir.internal.core.settings.Formatting;

/** The outline and the text of one box of the drawing, as SVG. */
record UnitShape(DiagramBox box, Markup svg) {
    void write() {
        svg.open("g", "class", Formatting.of(box.kind()));
        svg.element("title", box.lines().stream().map(DiagramBox.Line::text).collect(Collectors.joining("\n")));
        switch (box.symbol()) {
            case TERMINAL ->
                rectangle("outline", box.top(), box.kind() == DiagramBox.Kind.CONNECTOR ? box.width() / 2 : 6);
            case DOSING -> rectangle("dosing", box.top(), 6);
            case TANK -> rectangle("water", box.top(), 2);
            case AERATED_TANK -> aeratedTank();
            case SETTLER -> settler();
            case FILTER -> filter();
        }
        int room = box.height() - (box.hasFoot() ? FOOT : 0);
        int y = box.top() + (room - LINE * box.lines().size()) / 2 + 11;
        for (DiagramBox.Line line : box.lines()) {
            svg.element("text", line.shown(), "class", Formatting.of(line.style()), "x", box.middle(), "y", y);
            y += LINE;
        }
        svg.close("g");
    }

    /** From {@code top} to the box's bottom. */
    private void rectangle(String kind, int top, int corner) {
        svg.element(
                "rect",
                "",
                "class",
                kind,
                "x",
                box.left(),
                "y",
                top,
                "width",
                box.width(),
                "height",
                box.bottom() - top,
                "rx",
                corner);
    }

    private void aeratedTank() {
        rectangle("water", box.top(), 2);
        for (int i = 1; i < 8; i++) {
            int y = box.bottom() - (i % 2 == 0 ? 12 : 6);
            svg.element("circle", "", "class", "bubble", "cx", box.left() + box.width() * i / 8, "cy", y, "r", 2.5);
        }
    }

    private void settler() {
        String hopper = (box.bottom() - FOOT) + "l" + -FOOT + " " + FOOT + "H" + (box.left() + FOOT) + "l" + -FOOT + " "
                + -FOOT + "z";
        svg.element(
                "path",
                "",
                "class",
                "water",
                "d",
                "M" + box.left() + " " + box.top() + "H" + box.right() + "V" + hopper);
        svg.element("path", "", "class", "solids", "d", "M" + box.right() + " " + hopper);
    }

    private void filter() {
        rectangle("water", box.top(), 2);
        rectangle("solids", box.bottom() - FOOT, 2);
        String across = "H" + (box.right() - 3);
        svg.element(
                "path",
                "",
                "class",
                "media",
                "d",
                "M" + (box.left() + 4) + " " + (box.bottom() - 11) + across + "M" + (box.left() + 7) + " "
                        + (box.bottom() - 5) + across);
    }
}
