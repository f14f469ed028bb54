package weir.internal.cli.report;

import java.util.List;
import weir.internal.core.report.PlantDiagram;

/**
 * A rectangle of the drawing with text in it. All the drawing's text is in such boxes, and lines go around them, so no
 * line crosses a label. Lengths are pixels, and edges lie on the router's grid.
 *
 * @param symbol how a unit is drawn; any other box is a {@code TERMINAL}
 */
record DiagramBox(Kind kind, PlantDiagram.Symbol symbol, List<Line> lines, int left, int top, int width, int height) {
    static final int GRID = 8;
    static final int LINE = 14;

    /** The part of a tank that holds its bubbles, hopper or media, and no text. */
    static final int FOOT = 16;

    private static final int MAX_LETTERS = 32;

    enum Kind {
        UNIT,
        /** What a control moves in a unit, such as its air. It stands on that unit. */
        ACTUATOR,
        /** The name and flow of a pipe, which runs through it. */
        PIPE,
        CONTROL,
        /** Joins the end of one row of units to the start of the next. */
        CONNECTOR
    }

    /** The sizes are those of flowsheet.css. */
    enum Style {
        NAME(13 * 1.14),
        PLAIN(12),
        MOVED(12),
        SOURCE(11);

        private final double pixels;

        Style(double pixels) {
            this.pixels = pixels;
        }
    }

    record Line(String text, Style style) {
        /** The whole text is in the box's tooltip. */
        String shown() {
            return text.codePointCount(0, text.length()) <= MAX_LETTERS
                    ? text
                    : text.substring(0, text.offsetByCodePoints(0, MAX_LETTERS - 1)) + "…";
        }

        /** The reader's font is not known here, so this is the width in a wide one. */
        double width() {
            return style.pixels * shown().codePoints().mapToDouble(Line::ems).sum();
        }

        private static double ems(int letter) {
            if (" .,:;'/|!()-ijlftrIJ".indexOf(letter) >= 0) {
                return 0.37;
            }
            return letter > 0x24f || "mwMW%@#&<>+=".indexOf(letter) >= 0
                    ? 1
                    : Character.isUpperCase(letter) ? 0.76 : 0.63;
        }
    }

    /** As small as its text allows, at the origin. */
    static DiagramBox around(Kind kind, PlantDiagram.Symbol symbol, List<Line> lines) {
        double text = lines.stream().mapToDouble(Line::width).max().orElse(0);
        return new DiagramBox(
                kind,
                symbol,
                lines,
                0,
                0,
                roundUp(text + 8, GRID),
                roundUp(LINE * lines.size() + (kind == Kind.CONTROL ? 10 : 4), GRID));
    }

    static int roundUp(double length, int step) {
        return step * (int) Math.ceil(length / step);
    }

    DiagramBox at(int x, int y) {
        return new DiagramBox(kind, symbol, lines, x, y, width, height);
    }

    DiagramBox atLeast(int wide, int high) {
        return new DiagramBox(kind, symbol, lines, left, top, Math.max(width, wide), Math.max(height, high));
    }

    int right() {
        return left + width;
    }

    int bottom() {
        return top + height;
    }

    int middle() {
        return left + width / 2;
    }

    boolean hasFoot() {
        return symbol == PlantDiagram.Symbol.AERATED_TANK
                || symbol == PlantDiagram.Symbol.SETTLER
                || symbol == PlantDiagram.Symbol.FILTER;
    }
}
