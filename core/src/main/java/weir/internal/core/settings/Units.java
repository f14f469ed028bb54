package weir.internal.core.settings;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts between units as engineers write them: {@code m3/h}, {@code MGD}, {@code L/(m2 min)}, {@code mg N/L}. */
public final class Units {
    /** The mg/L of a setting for which a turbidity may stand in, at 2 mg/L to the NTU (Boccelli et al. 2007). */
    public static final String SOLIDS_OR_TURBIDITY = "mg TSS/L";

    /** A multiple of m, g, d, mol, kWh and $, raised to these powers. */
    private record Unit(double size, int length, int mass, int time, int amount, int energy, int money) {
        static final Unit ONE = new Unit(1, 0, 0, 0, 0, 0, 0);

        Unit times(Unit other, int power) {
            return new Unit(
                    power < 0 ? size / StrictMath.pow(other.size, -power) : size * StrictMath.pow(other.size, power),
                    length + power * other.length,
                    mass + power * other.mass,
                    time + power * other.time,
                    amount + power * other.amount,
                    energy + power * other.energy,
                    money + power * other.money);
        }

        boolean measuresSameAs(Unit other) {
            return length == other.length
                    && mass == other.mass
                    && time == other.time
                    && amount == other.amount
                    && energy == other.energy
                    && money == other.money;
        }
    }

    private static final double GALLON = 0.003785411784;
    private static final double FOOT = 0.3048;
    private static final Map<String, Unit> SYMBOLS = new HashMap<>();

    /** Where case matters: everything else is looked up in lower case too. */
    private static final Set<String> CASED = Set.of("mg", "ml", "mm", "m");

    private static final Pattern QUALIFIER = Pattern.compile("[ -]?(?<![A-Z])(COD|BOD5?|TSS|O2|Cl2|N)(?=[ /)]|$)");
    private static final Pattern DEGREES = Pattern.compile("[°º\\s]|deg(rees?)?");
    private static final Pattern TOKEN = Pattern.compile("\\G\\s*(?:([/()*·.])|(1|%|\\$|\\p{L}+)\\^?(-?\\d)?)");

    static {
        define(new Unit(1, 1, 0, 0, 0, 0, 0), "m", 1, "km", 1e3, "cm", 0.01, "mm", 1e-3, "um", 1e-6, "nm", 1e-9);
        define(new Unit(1, 1, 0, 0, 0, 0, 0), "ft feet", FOOT, "in inch", 0.0254);
        define(new Unit(1, 2, 0, 0, 0, 0, 0), "ha", 1e4, "acre acres ac", 4046.8564224, "sf sqft", FOOT * FOOT);
        define(
                new Unit(1, 3, 0, 0, 0, 0, 0),
                "L l",
                1e-3,
                "mL ml",
                1e-6,
                "kL",
                1,
                "ML Ml",
                1e3,
                "cf",
                FOOT * FOOT * FOOT);
        define(
                new Unit(1, 3, 0, 0, 0, 0, 0),
                "gal gallon gallons",
                GALLON,
                "kgal",
                1e3 * GALLON,
                "MG Mgal",
                1e6 * GALLON);
        define(new Unit(1, 0, 1, 0, 0, 0, 0), "g", 1, "mg", 1e-3, "ug", 1e-6, "ng", 1e-9, "kg", 1e3, "t", 1e6);
        define(new Unit(1, 0, 1, 0, 0, 0, 0), "lb lbs", 453.59237);
        define(new Unit(1, 0, 0, 1, 0, 0, 0), "d day days", 1, "h hr hrs hour hours", 1 / 24.0, "wk week weeks", 7);
        define(
                new Unit(1, 0, 0, 1, 0, 0, 0),
                "min mins minute minutes",
                1 / 1440.0,
                "s sec second seconds",
                1 / 86400.0);
        define(new Unit(1, 0, 0, 1, 0, 0, 0), "ms", 1 / 86400e3, "y yr year years", 365);
        define(new Unit(1, 0, 0, 0, 1, 0, 0), "mol", 1, "mmol meq", 1e-3);
        define(new Unit(1, 3, 0, -1, 0, 0, 0), "mgd", 1e6 * GALLON, "mld", 1e3, "gpd", GALLON, "gpm", 1440 * GALLON);
        define(new Unit(1, 3, 0, -1, 0, 0, 0), "cfs", 86400 * FOOT * FOOT * FOOT);
        define(new Unit(1, -3, 1, 0, 0, 0, 0), "ppm", 1, "ppb", 1e-3);
        define(new Unit(1, 0, 0, 0, 0, 1, 0), "kwh", 1, "MWh", 1e3);
        define(new Unit(1, 0, 0, -1, 0, 1, 0), "kw", 24, "MW", 24e3, "hp", 24 * 0.745699872);
        define(new Unit(1, 0, 0, 0, 0, 0, 1), "$", 1);
        define(Unit.ONE, "1", 1, "%", 0.01);
    }

    private Units() {}

    /** @param pairs symbols separated by spaces, then their size, and so on */
    private static void define(Unit dimension, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            Unit unit = dimension.times(new Unit(((Number) pairs[i + 1]).doubleValue(), 0, 0, 0, 0, 0, 0), 1);
            for (String symbol : ((String) pairs[i]).split(" ", -1)) {
                SYMBOLS.put(symbol, unit);
            }
        }
    }

    /** Empty if either unit is unknown, or if they measure different things. The empty unit is a plain number. */
    public static Optional<DoubleUnaryOperator> conversion(String from, String to) {
        if (from.equals(to)) {
            return Optional.of(DoubleUnaryOperator.identity());
        }
        Scale scale = Scale.named(to);
        if (scale != null) {
            return Optional.ofNullable(Scale.named(from)).map(other -> other.toCelsius.andThen(scale.fromCelsius));
        }
        if (to.equals(SOLIDS_OR_TURBIDITY) && from.equalsIgnoreCase("NTU")) {
            return Optional.of(turbidity -> 2 * turbidity);
        }
        Unit source = parse(from);
        Unit target = parse(to);
        if (source == null || target == null || !source.measuresSameAs(target)) {
            return Optional.empty();
        }
        return Optional.of(value -> value * source.size() / target.size());
    }

    /** A scale of temperature, which has a zero of its own. */
    private record Scale(DoubleUnaryOperator toCelsius, DoubleUnaryOperator fromCelsius) {
        static @Nullable Scale named(String unit) {
            return switch (DEGREES.matcher(unit.toLowerCase(Locale.ROOT)).replaceAll("")) {
                case "c", "℃", "celsius" -> new Scale(DoubleUnaryOperator.identity(), DoubleUnaryOperator.identity());
                case "f", "℉", "fahrenheit" ->
                    new Scale(fahrenheit -> (fahrenheit - 32) * 5 / 9, celsius -> celsius * 9 / 5 + 32);
                case "k", "kelvin" -> new Scale(kelvin -> kelvin - 273.15, celsius -> celsius + 273.15);
                default -> null;
            };
        }
    }

    /** Everything after a slash divides, so {@code L/m2 min} is {@code L/(m2 min)}. */
    private static @Nullable Unit parse(String written) {
        String text = QUALIFIER
                .matcher(Normalizer.normalize(written, Normalizer.Form.NFKC))
                .replaceAll("")
                .replace('μ', 'u')
                .replace('−', '-')
                .strip();
        Unit unit = Unit.ONE;
        int sign = 1;
        int end = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); end = token.end()) {
            if (token.group(1) != null) {
                sign = token.group(1).equals("/") ? -1 : sign;
                continue;
            }
            Unit known = symbol(token.group(2));
            if (known == null) {
                return null;
            }
            unit = unit.times(known, sign * (token.group(3) == null ? 1 : Integer.parseInt(token.group(3))));
        }
        return end == text.length() ? unit : null;
    }

    private static @Nullable Unit symbol(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        return SYMBOLS.containsKey(symbol) || CASED.contains(lower) ? SYMBOLS.get(symbol) : SYMBOLS.get(lower);
    }
}
