package weir.internal.cli.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.QuantityKind;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;

/**
 * Converts the quantities in Weir's sentences: a number and its unit, or several numbers and then their unit, as in "3
 * to 15 m/h". So a sentence must not leave a number's unit to be understood from an earlier one.
 */
final class TextUnits {
    private static final int MAX_MORE_DIGITS = 4;
    private static final String NUMBER = "-?(?:\\d{1,3}(?:,\\d{3})++|\\d++)(?:\\.\\d++)?+(?:e-?\\d++)?+";
    private static final Pattern NUMBERS = Pattern.compile("(?<![\\w./-])" + NUMBER + "(?![\\w/])");
    private static final String OWN_UNIT = Arrays.stream(QuantityKind.values())
            .flatMap(kind -> kind.ownUnits().stream())
            .distinct()
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?:", ")"));
    private static final Pattern QUANTITY = Pattern.compile("(?<![\\w./-])(?<numbers>" + NUMBER + "(?:(?:(?:, " + NUMBER
            + "){0,9} (?:and|or)| to| against| ±) " + NUMBER + ")?) " + "(?<unit>\\(" + OWN_UNIT + "\\)2(?: d\\b)?|"
            + OWN_UNIT + "(?: d\\b)?)(?![\\w/]| per m)");

    /** A setting's path and its bare value, as an option's label or {@code --set} has them. */
    private static final Pattern SETTING =
            Pattern.compile("(?<path>\\b(?:plant|influent|simulation)\\.[^=,;\"]{1,200}?)(?<is> ?= ?)(?<number>"
                    + NUMBER + ")(?=[,;:)\"]|\\.?$|\\. | (?:gives|is|has|and|with|at)\\b)");

    private static final Pattern BEFORE_DIFFERENCE =
            Pattern.compile("(?:\\bby|\\bby up to|\\bwithin|\\bstep of|±| [-+]) $");
    private static final Pattern AFTER_DIFFERENCE =
            Pattern.compile(" (?:warmer|colder|higher|lower|more|less|apart|above|below)\\b");

    private final Conversions conversions;
    private final Metrics metrics;
    private final List<Metrics> options;
    private final Set<String> usersTexts = new HashSet<>();

    /**
     * @param metrics in Weir's own units; they restore the digits that a sentence has rounded away
     * @param options likewise, those of a study's options
     */
    TextUnits(Conversions conversions, Settings scenario, Metrics metrics, List<Metrics> options) {
        this.options = options;
        this.conversions = conversions;
        this.metrics = metrics;
        if (conversions.any()) {
            collect(scenario);
            metrics.list().stream()
                    .map(Metrics.Metric::name)
                    .filter(name -> name.contains(" "))
                    .forEach(this::keep);
        }
    }

    private void collect(Settings tree) {
        if (tree.isText()) {
            keep(tree.text());
            keep(tree.text().replaceFirst(".*[/\\\\]", "")); // reports name a file without its folder
        }
        tree.children().forEach((key, child) -> {
            keep(key);
            collect(child);
        });
    }

    private void keep(String text) {
        if (text.contains(", ") || QUANTITY.matcher(text).find()) {
            usersTexts.add(text);
        }
    }

    /** Whether this is a name that the user gave, however much it looks like a label with a unit. */
    boolean isUsers(String text) {
        return usersTexts.contains(text);
    }

    String convert(String text) {
        return convert(text, "");
    }

    /** @param about names the quantities, if the text may not */
    String convert(String text, String about) {
        if (!conversions.any()) {
            return text;
        }
        List<Map<String, List<Double>>> exact = QUANTITY.matcher(text).find()
                ? List.of(named(text, List.of(metrics)), named(text, options))
                : List.of();
        for (int more = 0; ; more++) {
            Rounding rounding = new Rounding(exact, more);
            String converted = replace(QUANTITY, text, found -> quantity(found, text, about, rounding));
            // A value must not come to read as its limit, or as on the other side of it.
            if (rounding.keepsOrder() || more == MAX_MORE_DIGITS) {
                return replace(SETTING, converted, this::setting);
            }
        }
    }

    /** For a cell or a level's label that leaves its unit to the row or the axis, such as "at most 5000". */
    String bare(String text, Conversion conversion) {
        Rounding rounding = new Rounding(List.of(), 0);
        return replace(NUMBERS, text, found -> {
            String before = text.substring(0, found.start());
            if (isCount(text, found) || before.endsWith("sigma ")) {
                return found.group();
            }
            return rounding.of(
                    found.group(),
                    "",
                    before.matches(".*\\b(sd|less|plus) ") ? conversion.ofDifferences() : conversion);
        });
    }

    /** Whether the number has a unit of its own or counts something, as in "over 7 d". */
    private static boolean isCount(String text, MatchResult number) {
        return text.substring(number.end()).matches("(?s)(?:-| (?!to |and |or |±|\\()).*");
    }

    private String replace(Pattern pattern, String text, Function<Matcher, String> replacement) {
        StringBuilder out = new StringBuilder();
        Matcher found = pattern.matcher(text);
        while (found.find()) {
            int number = pattern.equals(SETTING) ? found.start("number") : found.start();
            found.appendReplacement(
                    out,
                    Matcher.quoteReplacement(
                            inUsersText(text, number, found.end()) ? found.group() : replacement.apply(found)));
        }
        return found.appendTail(out).toString();
    }

    private boolean inUsersText(String text, int from, int to) {
        return usersTexts.stream().anyMatch(own -> {
            int start = text.lastIndexOf(own, from);
            return start >= 0 && start + own.length() >= to;
        });
    }

    private String quantity(Matcher found, String text, String about, Rounding rounding) {
        String before = text.substring(0, found.start());
        String unit = found.group("unit");
        // The last name or clause before it says which kind it is, where a unit serves several.
        String clause = before.replaceFirst("(?s).*(?:[.;:] |\\d m/h)", "").replaceFirst(" ?= ?$", "");
        String name = before.matches("(?s).*= ?") ? clause.replaceFirst(".*[ \"]", "") : (about + " " + clause).strip();
        // In prose, unlike in a metric's name, "range" or "error" does not make what follows a difference.
        Optional<Conversion> known =
                conversions.find(unit, name.replaceAll("(?<![._\\w])(range|change|error|bias|difference)\\b", ""));
        if (known.isEmpty()) {
            return found.group();
        }
        boolean difference = BEFORE_DIFFERENCE.matcher(before).find()
                || AFTER_DIFFERENCE.matcher(text.substring(found.end())).lookingAt();
        Conversion conversion = difference ? known.get().ofDifferences() : known.get();
        String numbers = found.group("numbers");
        return NUMBERS.matcher(numbers)
                        .replaceAll(one -> rounding.of(
                                one.group(),
                                unit,
                                numbers.startsWith("± ", one.start() - 2) ? conversion.ofDifferences() : conversion))
                + " " + conversion.unit();
    }

    private String setting(Matcher found) {
        String path = found.group("path");
        double value = Double.parseDouble(found.group("number"));
        // A value to paste keeps its digits, since a design often lies on its limits.
        int digits = found.group("is").equals("=") ? 12 : 4;
        return conversions
                .unitOf(path)
                .map(unit -> conversions.of(unit, path))
                .map(conversion -> path + found.group("is")
                        + (conversion.factor() == 1
                                ? found.group("number")
                                : Formatting.rounded(conversion.of(value), digits))
                        + " " + conversion.unit())
                .orElse(found.group());
    }

    /** By unit, the values of the metrics that a text names, or whose signal it names. */
    private Map<String, List<Double>> named(String text, List<Metrics> from) {
        Map<String, List<Double>> values = new HashMap<>();
        for (Metrics.Metric metric : metrics.list()) {
            String name = metric.name();
            if (text.contains(name)
                    || (name.contains(".") && text.contains(name.substring(0, name.lastIndexOf('.')) + " "))) {
                List<Double> ofUnit = values.computeIfAbsent(metric.unit(), any -> new ArrayList<>());
                from.stream().filter(one -> one.has(name)).forEach(one -> ofUnit.add(one.get(name)));
            }
        }
        return values;
    }
}
