package weir.internal.scenarios.records;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.internal.core.settings.Units;
import weir.internal.scenarios.records.table.CellText;

/** Units as exports write them: in any letter case, and with what the mass is counted as. */
final class WrittenUnits {
    private static final Pattern BASIS = Pattern.compile(
            "(?i)[ _-]?(?:as )?(?<![a-z])(?:(?:nh[34]|no[23x])[ -]?n|caco3|hco3|nh4|nh3|no3|no2|cod|bod5?|tss|o2|n|c)(?=[ /)]|$)");
    private static final Pattern JOINED = Pattern.compile("(?i)^([mu]?g)(?=(n|o2|cod|caco3)/)");
    private static final Set<String> NONE =
            Set.of("", "su", "ph", "phunits", "units", "stdunits", "standardunits", "none");
    private static final Set<String> TURBIDITY = Set.of("ntu", "fnu", "ftu");

    /** Grams counted the usual way (as N, or as CaCO3) in a gram of the ion. */
    private static final Map<String, Double> USUAL_MASS = Map.of(
            "nh4",
            14.007 / 18.039,
            "nh3",
            14.007 / 17.031,
            "no3",
            14.007 / 62.004,
            "no2",
            14.007 / 46.005,
            "hco3",
            50.0 / 61);

    private WrittenUnits() {}

    /** Empty if the unit is unknown or of another kind. No unit at all is taken to be the one wanted. */
    static Optional<DoubleUnaryOperator> conversion(String written, String target, String quantity) {
        String key = CellText.key(written);
        if (written.isBlank()
                || (target.isEmpty() && NONE.contains(key))
                || (TURBIDITY.contains(key) && target.equals("NTU"))) {
            return Optional.of(DoubleUnaryOperator.identity());
        }
        String unit = Normalizer.normalize(written, Normalizer.Form.NFKC)
                .replace(" per ", "/")
                .replaceFirst("^ml/d", "ML/d")
                .replaceFirst("(?i)/(j|jour|d[i\u00ed]a|tag)$", "/d")
                .replaceFirst("(?i)^cm([dh])$", "m3/$1");
        if (target.equals("°C")) {
            // The degree sign of another code page arrives as other characters.
            return Units.conversion(unit.replaceFirst("^\\P{ASCII}++ ?(?=[CF]$)", ""), target);
        }
        Matcher basis = BASIS.matcher(JOINED.matcher(unit).replaceFirst("$1 "));
        double share = basis.find()
                ? USUAL_MASS.getOrDefault(CellText.key(basis.group()).replaceFirst("^as", ""), 1.0)
                : 1;
        String bare = basis.replaceAll("").strip();
        if (UsualNames.matches("alkalinity", quantity) && bare.matches("(?i).*(mol|eq).*")) {
            return inAnyCase(bare, "mol/m3").flatMap(moles -> Units.conversion("mg/L", target)
                    .map(grams -> moles.andThen(value -> 50 * value).andThen(grams)));
        }
        return inAnyCase(bare, target).map(convert -> share == 1 ? convert : convert.andThen(value -> share * value));
    }

    private static Optional<DoubleUnaryOperator> inAnyCase(String unit, String target) {
        return Units.conversion(unit, target).or(() -> Units.conversion(unit.toLowerCase(Locale.ROOT), target));
    }
}
