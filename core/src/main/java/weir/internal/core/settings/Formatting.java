package weir.internal.core.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Numbers, constants and suggestions as messages show them, the same in every locale. */
public final class Formatting {
    private Formatting() {}

    /** Up to six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e12)
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** As {@link #number}, but with all its whole digits, since 55340 for 55338 would look like a mistake. */
    public static String rounded(double value, int digits) {
        double size = Math.abs(value);
        return number(
                value, size < 1e12 ? Math.max(digits, Long.toString((long) size).length()) : digits);
    }

    public static String quantity(double value, String unit) {
        return quantity(value, 6, unit);
    }

    public static String quantity(double value, int digits, String unit) {
        return (number(value, digits) + " " + unit).strip();
    }

    /** A constant as scenario files and results spell it: {@code NOT_REACHABLE} is {@code not_reachable}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The constant that is spelt so, with hyphens or underscores. */
    public static <E extends Enum<E>> Optional<E> constant(E[] constants, String word) {
        String name = word.replace('-', '_');
        return Arrays.stream(constants).filter(one -> of(one).equals(name)).findFirst();
    }

    /** The end of a message about an unknown name: a valid one that is like it, and all of them when they are few. */
    public static String suggest(String given, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "there are none";
        }
        String lower = given.substring(0, Math.min(given.length(), 200)).toLowerCase(Locale.ROOT);
        String all = valid.size() <= 24 ? "Allowed: " + String.join(", ", valid) : "`weir describe` lists them all";
        return valid.stream()
                        .filter(name -> alike(lower, name.toLowerCase(Locale.ROOT)))
                        .min(Comparator.comparingInt(name -> distance(lower, name.toLowerCase(Locale.ROOT))))
                        .map(name -> "did you mean '" + name + "'? ")
                        .orElse("no name is close to it. ")
                + all;
    }

    /** A slip in about one letter of three, or one name within the other. A shared first part proves nothing. */
    private static boolean alike(String a, String b) {
        int dot = a.indexOf('.') + 1;
        if (dot > 0 && b.startsWith(a.substring(0, dot))) {
            return alike(a.substring(dot), b.substring(dot));
        }
        int shorter = Math.min(a.length(), b.length());
        int longer = Math.max(a.length(), b.length());
        return (shorter >= 3 && (a.contains(b) || b.contains(a)))
                || distance(a, b) <= Math.min(longer - 1, (longer + 2) / 3);
    }

    /** The edit distance, in which swapping two neighbours counts as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
