package weir.internal.plants.conventional;

import java.util.Optional;
import weir.internal.core.settings.Formatting;

/** The limits of good practice that a design must keep to. */
enum PracticeLimit {
    MIX_SHEAR("rapid mix", "shear rate", "1/s", 400, 1000),
    MIX_TIME("rapid mix", "time", "s", 10, 50),
    FLOC_SHEAR("flocculator", "shear rate", "1/s", 20, 70),
    FLOC_TIME("flocculator", "time", "min", 10, 60),
    OVERFLOW_RATE("settler", "overflow rate", "m/h", 0.9, 2),
    SETTLED_SOLIDS("settler", "outflow solids", "mg/L", 2, 20),
    FILTER_RATE("filter", "rate", "m/h", 3, 15),
    RUN_TIME("filter", "run time", "h", 8, 100),
    WASH_WATER("filter", "wash water", "%", 0, 15);

    /** A design on a bound must stay on it when its units are converted and back. */
    private static final double ROUNDING = 1e-9;

    final double min;
    final double max;
    private final String stage;
    private final String quantity;
    private final String unit;

    PracticeLimit(String stage, String quantity, String unit, double min, double max) {
        this.stage = stage;
        this.quantity = quantity;
        this.unit = unit;
        this.min = min;
        this.max = max;
    }

    boolean allows(double value) {
        return value >= min * (1 - ROUNDING) && value <= max * (1 + ROUNDING);
    }

    Optional<Infeasibility> brokenBy(double value) {
        if (allows(value)) {
            return Optional.empty();
        }
        String side = value < min ? "under the least allowed, " : "over the most allowed, ";
        return Optional.of(new Infeasibility(
                stage,
                "its %s would be %s %s, %s%s"
                        .formatted(quantity, Formatting.number(value, 4), unit, side, nearest(value))));
    }

    /** Its description, if {@code value} lies on it. */
    Optional<String> activeAt(double value) {
        boolean active = Math.abs(value - min) <= ROUNDING * min || Math.abs(value - max) <= ROUNDING * max;
        return active ? Optional.of(stage + " " + quantity + " " + nearest(value)) : Optional.empty();
    }

    private String nearest(double value) {
        return Formatting.quantity(value < (min + max) / 2 ? min : max, unit);
    }
}
