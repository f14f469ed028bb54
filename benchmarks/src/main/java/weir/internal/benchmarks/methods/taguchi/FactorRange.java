package weir.internal.benchmarks.methods.taguchi;

import weir.internal.core.settings.Units;

/**
 * A factor's range. It is divided and shrunk in logarithms if it lies above 0, and linearly if not.
 *
 * @param zero the 0 of the setting's usual unit, in the unit of the range: 32 for a range in °F
 */
record FactorRange(double from, double to, double zero, boolean logarithmic) {
    static FactorRange of(double from, double to, String unit) {
        double zero = Units.conversion("°C", unit)
                .map(temperature -> temperature.applyAsDouble(0))
                .orElse(0.0);
        return new FactorRange(from, to, zero, from > zero);
    }

    /** Level 0 and level 2 are the ends. */
    double level(int level) {
        return level == 0 ? from : level == 2 ? to : value((scaled(from) + scaled(to)) / 2);
    }

    /** The part of this range, {@code share} of it wide, that is as nearly centred on {@code centre} as fits. */
    FactorRange around(double centre, double share) {
        double half = share * (scaled(to) - scaled(from)) / 2;
        if (scaled(centre) - half <= scaled(from)) {
            return new FactorRange(from, value(scaled(from) + 2 * half), zero, logarithmic);
        }
        if (scaled(centre) + half >= scaled(to)) {
            return new FactorRange(value(scaled(to) - 2 * half), to, zero, logarithmic);
        }
        return new FactorRange(value(scaled(centre) - half), value(scaled(centre) + half), zero, logarithmic);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value - zero) : value;
    }

    private double value(double scaled) {
        return logarithmic ? Math.exp(scaled) + zero : scaled;
    }
}
