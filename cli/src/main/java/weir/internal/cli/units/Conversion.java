package weir.internal.cli.units;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import weir.internal.core.settings.Units;

/** From one of Weir's own units to {@code unit}. */
record Conversion(String unit, double factor, double offset) {
    static Conversion between(String own, String shown) {
        DoubleUnaryOperator back = Units.conversion(shown, own).orElseThrow();
        double zero = back.applyAsDouble(0);
        double factor = 1 / (back.applyAsDouble(1) - zero);
        return new Conversion(shown, factor, -zero * factor);
    }

    static Conversion none(String own) {
        return new Conversion(own, 1, 0);
    }

    double of(double value) {
        return value * factor + offset;
    }

    double[] of(double[] values) {
        return Arrays.stream(values).map(this::of).toArray();
    }

    /** For a difference or a spread, to which the zero of a temperature scale is not added. */
    Conversion ofDifferences() {
        return new Conversion(unit, factor, 0);
    }
}
