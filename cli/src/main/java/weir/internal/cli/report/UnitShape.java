package weir.internal.cli.report;

import weir.internal.core.report.PlantDiagram;

/** One unit of a flowsheet, with its name and details inside it. Lengths are pixels; the top of the row is y = 0. */
record UnitShape(PlantDiagram.Unit unit, int left, int width, int height) {
    /** The page's font is not known here, so text is given room for wide letters. */
    static final double LETTER = 6.4;

    private static final int LINE = 14;
    private static final int FOOT = 16;
    private static final int MAX_LETTERS = 26;

    static int widthFor(PlantDiagram.Unit unit) {
        double name = 1.25 * fitted(unit.name()).length();
        int detail = unit.details().stream()
                .mapToInt(line -> fitted(line).length())
                .max()
                .orElse(0);
        return Math.max(84, (int) (LETTER * Math.max(name, detail)) + 16);
    }

    static int heightFor(PlantDiagram.Unit unit) {
        return Math.max(64, 30 + LINE * unit.details().size() + FOOT);
    }

    int right() {
        return left + width;
    }

    /** Where a link that comes from above meets the outline. */
    int top() {
        return unit.symbol() == PlantDiagram.Symbol.TERMINAL ? (height - textHeight()) / 2 - 8 : 0;
    }

    /** Where a link that comes from below at {@code x} meets the outline. */
    int bottom(int x) {
        return unit.symbol() == PlantDiagram.Symbol.SETTLER
                ? height + 8 - (FOOT + 8) * Math.abs(2 * (x - left) - width) / width
                : height - top();
    }

    void write(Markup svg) {
        svg.open("g", "class", "unit");
        svg.element("title", (unit.name() + "\n" + String.join("\n", unit.details())).strip());
        switch (unit.symbol()) {
            case TERMINAL -> box("terminal", top(), height - 2 * top(), 14, svg);
            case DOSING -> box("dosing", 0, height, 8, svg);
            case TANK -> box("water", 0, height, 2, svg);
            case AERATED_TANK -> aeratedTank(svg);
            case SETTLER -> settler(svg);
            case FILTER -> filter(svg);
        }
        boolean plainFoot =
                switch (unit.symbol()) {
                    case TERMINAL, DOSING -> true;
                    default -> false;
                };
        int y = plainFoot ? (height - textHeight()) / 2 + 11 : 20;
        int middle = left + width / 2;
        svg.element("text", fitted(unit.name()), "class", "name", "x", middle, "y", y);
        for (String detail : unit.details()) {
            y += LINE;
            svg.element("text", fitted(detail), "x", middle, "y", y + 1);
        }
        svg.close("g");
    }

    private int textHeight() {
        return LINE * (1 + unit.details().size());
    }

    private void box(String kind, int y, int tall, int corner, Markup svg) {
        svg.element("rect", "", "class", kind, "x", left, "y", y, "width", width, "height", tall, "rx", corner);
    }

    private void aeratedTank(Markup svg) {
        box("water", 0, height, 2, svg);
        for (int i = 1; i < 8; i++) {
            int y = height - (i % 2 == 0 ? 12 : 6);
            svg.element("circle", "", "class", "bubble", "cx", left + width * i / 8, "cy", y, "r", 2.5);
        }
    }

    private void settler(Markup svg) {
        String hopper = (height - FOOT) + "L" + (left + width / 2) + " " + (height + 8) + "L" + left + " "
                + (height - FOOT) + "z";
        svg.element("path", "", "class", "water", "d", "M" + left + " 0H" + right() + "V" + hopper);
        svg.element("path", "", "class", "solids", "d", "M" + right() + " " + hopper);
    }

    private void filter(Markup svg) {
        box("water", 0, height, 2, svg);
        box("solids", height - FOOT, FOOT, 2, svg);
        svg.element(
                "path",
                "",
                "class",
                "media",
                "d",
                "M" + (left + 4) + " " + (height - 11) + "H" + (right() - 3) + "M" + (left + 7) + " " + (height - 5)
                        + "H" + (right() - 3));
    }

    /** The whole text is in the unit's tooltip. */
    private static String fitted(String text) {
        return text.codePointCount(0, text.length()) <= MAX_LETTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_LETTERS - 1)) + "…";
    }
}
