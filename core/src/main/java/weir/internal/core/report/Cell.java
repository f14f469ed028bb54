package weir.internal.core.report;

/**
 * A table's cell that says more than its text or number.
 *
 * @param value text or a number
 * @param order what its column sorts it by; NaN to go by the value
 */
public record Cell(Object value, double order, Mark mark) {
    public enum Mark {
        NONE,
        KEPT,
        BROKEN,
        /** The best of its row or column. */
        BEST
    }

    /** Text that stands for a number, such as a duration or a date. */
    public static Cell ordered(String text, double order) {
        return new Cell(text, order, Mark.NONE);
    }

    public static Cell marked(Object value, Mark mark) {
        return new Cell(value, Double.NaN, mark);
    }
}
