package weir.internal.cli.report;

import java.util.ArrayList;
import java.util.List;
import weir.internal.core.report.PlantDiagram;

/**
 * A flowsheet as SVG. A long train is folded into rows, and a link between two rows ends in a label that names its
 * other end, as on a piping diagram.
 */
final class PlantDiagramSvg {
    private static final int UNITS_IN_ROW = 9;
    private static final int GAP = 30;
    private static final int MARGIN = 12;

    /** Room for the arrow and the word that lead from one row to the next. */
    private static final int FOLD = 44;

    private PlantDiagramSvg() {}

    private record Row(List<UnitShape> shapes, LinkRouter signals, LinkRouter pipes) {
        int right() {
            int units = shapes.get(shapes.size() - 1).right() + FOLD;
            return Math.max(units, Math.max(signals.right(), pipes.right()));
        }

        int height() {
            return signals.depth() + shapes.get(0).height() + pipes.depth() + 2 * MARGIN;
        }
    }

    static void write(PlantDiagram sheet, Markup svg) {
        if (sheet.units().isEmpty()) {
            return;
        }
        List<Row> rows = rows(sheet);
        int left = Math.min(
                0,
                rows.stream()
                                .mapToInt(row -> Math.min(row.signals.left(), row.pipes.left()))
                                .min()
                                .orElseThrow()
                        - MARGIN);
        int width = rows.stream().mapToInt(Row::right).max().orElseThrow() + MARGIN - left;
        int height = rows.stream().mapToInt(Row::height).sum();
        String box = left + " 0 " + width + " " + height;
        svg.open("div", "class", "flowsheet");
        svg.open("svg", "viewBox", box, "width", width, "role", "img", "aria-label", "Flowsheet");
        int top = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            svg.open("g", "transform", "translate(0 " + (top + MARGIN + row.signals.depth()) + ")");
            mainFlow(row.shapes, i, rows.size(), svg);
            row.signals.write(svg);
            row.pipes.write(svg);
            row.shapes.forEach(shape -> shape.write(svg));
            svg.close("g");
            top += row.height();
        }
        svg.close("svg").close("div");
    }

    private static List<Row> rows(PlantDiagram sheet) {
        int count = sheet.units().size();
        int rowCount = (count + UNITS_IN_ROW - 1) / UNITS_IN_ROW;
        int height = sheet.units().stream().mapToInt(UnitShape::heightFor).max().orElseThrow();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < rowCount; i++) {
            List<UnitShape> shapes = new ArrayList<>();
            int x = rowCount > 1 ? MARGIN + FOLD : MARGIN;
            for (PlantDiagram.Unit unit : sheet.units().subList(count * i / rowCount, count * (i + 1) / rowCount)) {
                UnitShape shape = new UnitShape(unit, x, UnitShape.widthFor(unit), height);
                shapes.add(shape);
                x = shape.right() + GAP;
            }
            rows.add(new Row(
                    shapes, new LinkRouter(shapes, sheet.links(), true), new LinkRouter(shapes, sheet.links(), false)));
        }
        return rows;
    }

    private static void mainFlow(List<UnitShape> shapes, int row, int rows, Markup svg) {
        int y = shapes.get(0).height() / 2;
        for (int i = 1; i < shapes.size(); i++) {
            arrow(shapes.get(i - 1).right(), shapes.get(i).left(), y, svg);
        }
        if (row > 0) {
            int left = shapes.get(0).left();
            arrow(left - FOLD / 2, left, y, svg);
            connector(row, left - FOLD * 3 / 4, y, svg);
        }
        if (row < rows - 1) {
            int right = shapes.get(shapes.size() - 1).right();
            arrow(right, right + FOLD / 2, y, svg);
            connector(row + 1, right + FOLD * 3 / 4, y, svg);
        }
    }

    private static void connector(int number, int x, int y, Markup svg) {
        svg.element("circle", "", "class", "terminal", "cx", x, "cy", y, "r", FOLD / 4);
        svg.element("text", Integer.toString(number), "x", x, "y", y + 4);
    }

    private static void arrow(int from, int to, int y, Markup svg) {
        svg.open("g", "class", "main");
        svg.element("path", "", "class", "line", "d", "M" + from + " " + y + "H" + (to - 6));
        svg.element("path", "", "class", "head", "d", "M" + to + " " + y + "l-10 -5v10z");
        svg.close("g");
    }
}
