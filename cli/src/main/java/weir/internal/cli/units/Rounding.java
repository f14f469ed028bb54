package weir.internal.cli.units;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.core.settings.Formatting;

/** Converts the numbers of one sentence, which have been rounded once already, and rounds them again. */
final class Rounding {
    /** A number with fewer digits than sentences give is taken to be exact. */
    private static final int FEWEST = 3;

    private static final int USUAL = 4;

    private record Shown(Conversion conversion, double before, double after) {}

    private final List<Map<String, List<Double>>> exact;
    private final int more;
    private final List<Shown> shown = new ArrayList<>();

    /**
     * @param exact by unit, values that the sentence may have rounded, the likeliest set first; with them it agrees with the tables
     * @param more digits beyond those that a number had
     */
    Rounding(List<Map<String, List<Double>>> exact, int more) {
        this.exact = exact;
        this.more = more;
    }

    String of(String number, String unit, Conversion conversion) {
        BigDecimal decimal = new BigDecimal(number.replace(",", "")).stripTrailingZeros();
        double value = decimal.doubleValue();
        int had = decimal.precision() < FEWEST ? USUAL : decimal.precision();
        int digits = Math.min(had, USUAL) + more;
        double error = value == 0 ? 0 : 0.5 * Math.pow(10, decimal.precision() - decimal.scale() - had);
        // The last zero of 3450 may be a digit, or only stand for one.
        String text = known(unit, value, had < USUAL ? error / 10 : error)
                .map(one -> Formatting.rounded(conversion.of(one), decimal.scale() < 0 ? USUAL + more : digits))
                .or(() -> known(unit, value, error).map(one -> Formatting.rounded(conversion.of(one), digits)))
                .orElseGet(() -> shortest(conversion.of(value), error * conversion.factor(), digits));
        shown.add(new Shown(conversion, value, Double.parseDouble(text)));
        return text;
    }

    /** The one exact value that is this near, if there is just one. */
    private Optional<Double> known(String unit, double value, double error) {
        return exact.stream()
                .map(values -> values.getOrDefault(unit, List.of()).stream()
                        .filter(one -> Math.abs(one - value) <= error)
                        .distinct()
                        .limit(2)
                        .toList())
                .filter(near -> near.size() == 1)
                .map(near -> near.get(0))
                .findFirst();
    }

    /** With the fewest digits that the first rounding allows, so that 37850 m3/d is 10 MGD again and not 9.999. */
    private String shortest(double value, double error, int digits) {
        for (int fewer = 1; more == 0 && fewer <= Math.max(digits, 1 + Math.log10(Math.abs(value))); fewer++) {
            String text = Formatting.number(value, fewer);
            if (Math.abs(Double.parseDouble(text) - value) <= error) {
                return text;
            }
        }
        return Formatting.rounded(value, digits);
    }

    /** Whether any two numbers of one unit still compare as they did. */
    boolean keepsOrder() {
        return shown.stream().allMatch(a -> shown.stream()
                .allMatch(b ->
                        !a.conversion().equals(b.conversion()) || a.before() >= b.before() || a.after() < b.after()));
    }
}
