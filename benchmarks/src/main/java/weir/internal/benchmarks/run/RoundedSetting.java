package weir.internal.benchmarks.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;

/** Shortens a value that a search or a sample gave, in the unit that it has. */
public final class RoundedSetting {
    public static final int DIGITS = 4;

    /** A value of no more digits than this was chosen so, and is shown whole. */
    public static final int MAX_DIGITS = 8;

    private static final Pattern QUANTITY = Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:e-?\\d{1,2})?)( \\S.*)");

    private RoundedSetting() {}

    /** Any other setting as it is. Whole digits are always kept. */
    public static Settings of(Settings value, int digits, RoundingMode direction) {
        Matcher quantity = QUANTITY.matcher(value.isText() ? value.text() : "");
        if (value.isNumber() ? !Double.isFinite(value.number()) : !quantity.matches()) {
            return value;
        }
        BigDecimal exact = (value.isNumber() ? BigDecimal.valueOf(value.number()) : new BigDecimal(quantity.group(1)))
                .stripTrailingZeros();
        double rounded = exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale()), direction))
                .doubleValue();
        return Settings.of(
                        value.isNumber() ? (Object) rounded : Formatting.number(rounded, 12) + quantity.group(2),
                        value.origin())
                .placed(value.path(), value.unit());
    }

    public static boolean isChosen(Settings value) {
        return of(value, MAX_DIGITS, RoundingMode.DOWN).equals(of(value, MAX_DIGITS, RoundingMode.UP));
    }
}
