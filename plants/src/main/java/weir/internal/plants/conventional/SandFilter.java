package weir.internal.plants.conventional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.special.Gamma;
import weir.internal.core.settings.Formatting;

/**
 * A rapid sand filter by the correlations of Hsiung and Cleasby (1968). Rates are in m/h.
 *
 * @param sandSize mm
 * @param depth m
 * @param maxHeadLoss the most that head loss may rise in a run, m
 * @param maxFiltrate mg/L
 */
record SandFilter(Constants constants, double sandSize, double depth, double maxHeadLoss, double maxFiltrate) {
    private static final double WASH_HOURS = 0.33;
    private static final double WASH_RATE = 36.6;

    /** Past this abscissa the fitted curve turns, and has the filtrate improving as the run goes on. */
    private static final double END_OF_CURVE = 0.736;

    private static final int BISECTIONS = 40;

    /** The factors that carry metric inputs into the correlations. */
    enum Constants {
        /** Exact conversions of the US units of the original (recalled). */
        US(0.7716, 39.37, 9.593),
        /** As Khezri et al. (2011) print them. */
        KHEZRI(0.725, 13.3, 4.55);

        private final double rate;
        private final double depth;
        private final double head;

        Constants(double rate, double depth, double head) {
            this.rate = rate;
            this.depth = depth;
            this.head = head;
        }
    }

    SandFilter withMaxHeadLoss(double metres) {
        return new SandFilter(constants, sandSize, depth, metres, maxFiltrate);
    }

    /** A run of {@code hours} on water with {@code solids} mg/L. */
    Cycle cycle(double solids, double hours) {
        return new Cycle(this, solids, hours);
    }

    /** One run and its wash, at any rate. What does not depend on the rate is worked out once. */
    static final class Cycle {
        private final SandFilter filter;
        private final double solids;
        private final double hours;
        private final double bed;
        private final double abscissaAtUnitRate;
        private final double logHeadScale;
        private final double logMaxHead;

        private Cycle(SandFilter filter, double solids, double hours) {
            this.filter = filter;
            this.solids = solids;
            this.hours = hours;
            Constants constants = filter.constants;
            bed = constants.depth * filter.depth;
            double logBed = Math.log10(bed);
            double logSand = Math.log10(filter.sandSize);
            abscissaAtUnitRate = Math.log10(constants.rate * hours) + 0.62 * logSand - 1.2 * logBed;
            logHeadScale = 1.6 * logBed + 1.4 * Math.log10(solids) - Math.log10(constants.head) - 2.5 * logSand;
            logMaxHead = Math.log10(filter.maxHeadLoss);
        }

        /** At the end of the run, mg/L. */
        double filtrate(double rate) {
            double x = abscissa(Math.log10(rate));
            double depositIndex = bed * Math.pow(10, -0.208 + 1.950 * x - 0.645 * x * x);
            return solids * Gamma.regularizedGammaP(hours / 2, depositIndex / 2);
        }

        /** The rise over the run, m. */
        double headLoss(double rate) {
            return Math.pow(10, logHeadLoss(Math.log10(rate)));
        }

        /** The filter area, m2, that passes {@code flow} m3/h when time out for washing is allowed for. */
        double area(double flow, double rate) {
            return flow * (hours + WASH_HOURS) / (rate * hours);
        }

        /** Wash water as a percentage of the filtrate. */
        double washPercent(double rate) {
            return 100 * WASH_RATE * WASH_HOURS / (rate * hours);
        }

        /** The highest rate that keeps to the limits, or the least rate allowed if none does. */
        double fastestRate() {
            // The filtrate is far slower to compute than the other two limits, and seldom the one that binds.
            double rate = fastest(this::hydraulicsHold);
            return filtrateHolds(rate) ? rate : fastest(lower -> hydraulicsHold(lower) && filtrateHolds(lower));
        }

        boolean works(double rate) {
            return PracticeLimit.WASH_WATER.allows(washPercent(rate)) && hydraulicsHold(rate) && filtrateHolds(rate);
        }

        /** Why the filter does not work at its {@link #fastestRate}, if it does not. */
        Optional<Infeasibility> infeasibility(double rate) {
            String problem;
            if (logHeadLoss(Math.log10(rate)) > logMaxHead) {
                problem = "head loss would rise by " + over(headLoss(rate), filter.maxHeadLoss, "m");
            } else if (!hydraulicsHold(rate)) {
                problem = "the run would outlast the range of the filter correlation";
            } else if (!filtrateHolds(rate)) {
                problem = "the filtrate would hold " + over(filtrate(rate), filter.maxFiltrate, "mg/L");
            } else {
                return PracticeLimit.WASH_WATER.brokenBy(washPercent(rate));
            }
            return Optional.of(new Infeasibility(
                    "filter", "even at the least rate allowed, " + Formatting.quantity(rate, "m/h") + ", " + problem));
        }

        /** The limits that keep the filter from running faster than {@code rate}. */
        List<String> activeLimits(double rate) {
            double faster = Math.log10(rate * (1 + 1e-6));
            List<String> active = new ArrayList<>();
            if (logHeadLoss(faster) > logMaxHead) {
                active.add("filter head loss " + Formatting.quantity(filter.maxHeadLoss, "m"));
            }
            if (abscissa(faster) > END_OF_CURVE) {
                active.add("the range of the filter correlation");
            }
            if (!filtrateHolds(Math.pow(10, faster))) {
                active.add("filtrate solids " + Formatting.quantity(filter.maxFiltrate, "mg/L"));
            }
            return active;
        }

        private static String over(double value, double limit, String unit) {
            return Formatting.number(value, 3) + " " + unit + ", over the limit of " + Formatting.quantity(limit, unit);
        }

        private static double fastest(DoublePredicate holds) {
            double low = PracticeLimit.FILTER_RATE.min;
            double high = PracticeLimit.FILTER_RATE.max;
            if (!holds.test(low)) {
                return low;
            }
            if (holds.test(high)) {
                return high;
            }
            for (int step = 0; step < BISECTIONS; step++) {
                double middle = (low + high) / 2;
                if (holds.test(middle)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        private boolean hydraulicsHold(double rate) {
            double logRate = Math.log10(rate);
            return abscissa(logRate) <= END_OF_CURVE && logHeadLoss(logRate) <= logMaxHead;
        }

        private boolean filtrateHolds(double rate) {
            return filtrate(rate) <= filter.maxFiltrate;
        }

        private double abscissa(double logRate) {
            return abscissaAtUnitRate + 0.29 * logRate;
        }

        private double logHeadLoss(double logRate) {
            double x = abscissa(logRate);
            return logHeadScale - 3.250 + 1.013 * x - 0.036 * x * x + 1.2 * logRate;
        }
    }
}
