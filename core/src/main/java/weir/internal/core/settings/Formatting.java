package weir.internal.core.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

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

    /** The end of a message about an unknown name: the nearest valid one, and all of them when they are few. */
    public static String suggest(String given, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "there are none";
        }
        String lower = given.substring(0, Math.min(given.length(), 200)).toLowerCase(Locale.ROOT);
        String nearest =
                Collections.min(valid, Comparator.comparingInt(name -> distance(lower, name.toLowerCase(Locale.ROOT))));
        String all = valid.size() <= 24 ? "Allowed: " + String.join(", ", valid) : "`weir describe` lists them all";
        return "did you mean '" + nearest + "'? " + all;
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
