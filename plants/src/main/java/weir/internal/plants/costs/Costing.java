package weir.internal.plants.costs;

import java.util.ArrayList;
import java.util.List;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;

/**
 * The terms on which a plant is costed: prices, and the loan that spreads its capital over the years.
 *
 * @param interest a fraction a year
 */
public record Costing(Prices prices, double interest, double years) {
    /** The keys of the {@code evaluation} block. */
    public static List<Key> keys(Prices fallback) {
        List<Key> keys = new ArrayList<>(Prices.keys(fallback));
        keys.add(Key.number("interest", "", Range.FRACTION, "the yearly interest rate, as a fraction")
                .orElse(0.08));
        keys.add(Key.number("years", "", Range.between(1, 200), "the years over which capital is repaid")
                .orElse(20));
        return List.copyOf(keys);
    }

    public static Costing read(Settings evaluation) {
        return new Costing(Prices.read(evaluation), evaluation.number("interest"), evaluation.number("years"));
    }

    public CostCurves curves() {
        return new CostCurves(prices);
    }

    /** The capital recovery factor: the share of the capital that is paid each year. */
    public double recoveryFactor() {
        return interest == 0 ? 1 / years : interest / -Math.expm1(-years * Math.log1p(interest));
    }

    /** $/yr. */
    public double annual(CostLine line) {
        return recoveryFactor() * line.capital() + line.operating();
    }

    /** $/yr. */
    public double annual(List<CostLine> lines) {
        double total = 0;
        for (CostLine line : lines) {
            total += annual(line);
        }
        return total;
    }

    /** @param flow m3/d */
    public CostEstimate estimate(List<CostLine> lines, double flow) {
        return new CostEstimate(this, List.copyOf(lines), flow);
    }
}
