package weir.internal.scenarios.records.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The number that a cell stands for under each decimal mark; NaN where it cannot be read that way. So 12,5 has one
 * reading, and 1,234 has two.
 */
record ParsedNumber(double withPoint, double withComma) {
    private static final Pattern POINT = grammar("\\.", ",");
    private static final Pattern COMMA = grammar(",", "\\.");

    private static Pattern grammar(String mark, String group) {
        String whole = "[1-9]\\d{0,2}([" + group + " '\u2019]\\d{3}){1,6}|\\d+";
        return Pattern.compile("[-+]?((" + whole + ")(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d{1,3})?");
    }

    /** Null if the text is no number. A leading {@code <} or {@code >} is passed over. */
    static @Nullable ParsedNumber of(String cell) {
        if (cell.isEmpty() || cell.length() > 60) {
            return null;
        }
        ParsedNumber plain = plain(cell);
        if (plain != null) {
            return plain;
        }
        String text = signFirst(withoutBound(cell));
        double point = POINT.matcher(text).matches() ? parse(text, '.') : Double.NaN;
        double comma = COMMA.matcher(text).matches() ? parse(text, ',') : Double.NaN;
        return Double.isFinite(point) || Double.isFinite(comma) ? new ParsedNumber(point, comma) : null;
    }

    /** Digits with at most one mark: nearly every cell, and several times faster than the patterns. */
    private static @Nullable ParsedNumber plain(String text) {
        long digits = 0;
        int mark = -1;
        int length = text.length();
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && length <= 15) {
                digits = 10 * digits + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0 && i > 0) {
                mark = i;
            } else {
                return null;
            }
        }
        double whole = (double) digits;
        if (mark < 0) {
            return new ParsedNumber(whole, whole);
        }
        // Both operands are exact, so the quotient is the correctly rounded decimal.
        double scale = 1;
        for (int i = mark + 1; i < length; i++) {
            scale *= 10;
        }
        double grouped = length - mark == 4 && mark <= 3 && text.charAt(0) != '0' ? whole : Double.NaN;
        return text.charAt(mark) == '.'
                ? new ParsedNumber(whole / scale, grouped)
                : new ParsedNumber(grouped, whole / scale);
    }

    private static String withoutBound(String text) {
        boolean bound = "<>\u2264\u2265".indexOf(text.charAt(0)) >= 0;
        return bound ? text.substring(text.startsWith("=", 1) ? 2 : 1).strip() : text;
    }

    /** Accounting programs write -5 as (5) or 5-. */
    private static String signFirst(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    private static double parse(String text, char mark) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                digits.append('.');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                digits.append(c);
            }
        }
        double value = Double.parseDouble(digits.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** 1 if it can only have a decimal point, -1 if only a decimal comma, otherwise 0. */
    int evidence() {
        return (Double.isNaN(withComma) ? 1 : 0) - (Double.isNaN(withPoint) ? 1 : 0);
    }
}
