package weir.internal.core.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.internal.core.settings.Formatting;

/** Pieces of the sentences that verdicts and meanings are made of. */
public final class Phrases {
    private static final int MAX_LISTED = 6;

    /** Where the heart of a meaning ends, and its explanation begins. */
    private static final Pattern EXPLANATION = Pattern.compile("[:;] |, (unless|at most|which|by default) ");

    private static final Pattern QUALIFIER = Pattern.compile("[,:;] ");

    private Phrases() {}

    /** A meaning without the explanation that follows its colon or semicolon. */
    public static String brief(String meaning) {
        Matcher end = EXPLANATION.matcher(meaning);
        return end.find() ? meaning.substring(0, end.start()) : meaning;
    }

    /** Makes "ammonium in tank5, as N" of "ammonium, as N" and "in tank5". */
    public static String placed(String meaning, String where) {
        Matcher qualifier = QUALIFIER.matcher(meaning);
        int end = qualifier.find() ? qualifier.start() : meaning.length();
        return meaning.substring(0, end) + " " + where + meaning.substring(end);
    }

    /** Four digits, or all those before the point. */
    public static String amount(double value, String unit) {
        return Math.abs(value) >= 1e4
                ? Formatting.quantity(Math.rint(value), 12, unit)
                : Formatting.quantity(value, 4, unit);
    }

    /** Such as "1 limit" or "3 limits". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as "a, b and c". Of a long list, the first few and how many more there are. */
    public static String list(List<String> items) {
        if (items.size() > MAX_LISTED) {
            return String.join(", ", items.subList(0, MAX_LISTED - 1)) + " and " + (items.size() - MAX_LISTED + 1)
                    + " more";
        }
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A sentence that begins with a word, and not a name, as the continuation of another. */
    public static String continuing(String sentence) {
        return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }

    /** Words that begin with no name, as the opening of a sentence. */
    public static String opening(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** The text with one full stop at its end. */
    public static String stopped(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    /** Such as "EQ, kg/d", for a heading or an axis. */
    public static String labelled(String name, String unit) {
        return unit.isEmpty() ? name : name + ", " + unit;
    }
}
