package weir.internal.scenarios.influent.generate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Municipal sewage like that of BSM1: five daily harmonics of the flow and of four loads, fitted by least squares to
 * the benchmark's dry-weather file, with straight-line rain and storms. Day 0 is a Monday.
 */
final class MunicipalSewage {
    static final List<String> COLUMNS = List.of("Q", "SI", "SS", "XI", "XS", "XBH", "SNH", "SND", "XND");
    static final List<String> COD = List.of("SI", "SS", "XI", "XS", "XBH");
    static final List<String> NITROGEN = List.of("SNH", "SND", "XND");

    // Weekdays, then weekends: the mean (m3/d or kg/d), then the relative cosine and sine term of each harmonic.
    private static final double[][] FLOW = {
        {19346, -0.116, -0.203, 0.254, -0.083, -0.075, 0.025, 0.053, -0.054, 0.007, 0.070},
        {16196, -0.080, -0.149, 0.182, -0.060, -0.053, 0.016, 0.039, -0.039, 0.002, 0.050}
    };
    private static final double[][] SS = {
        {1350.8, -0.224, -0.255, 0.497, -0.210, -0.210, 0.111, 0.078, -0.194, -0.056, 0.192},
        {1110.1, -0.179, -0.227, 0.434, -0.181, -0.181, 0.101, 0.059, -0.170, -0.056, 0.166}
    };
    private static final double[][] XS = {
        {4092.8, -0.132, -0.394, 0.418, 0.035, -0.118, -0.059, 0.103, -0.016, -0.042, 0.053},
        {2830.4, -0.097, -0.319, 0.333, 0.012, -0.092, -0.033, 0.087, -0.024, -0.036, 0.044}
    };
    private static final double[][] XI = {
        {1086.1, -0.299, -0.440, 0.627, -0.060, -0.239, -0.061, 0.191, -0.084, -0.076, 0.111},
        {590.3, -0.203, -0.379, 0.489, -0.054, -0.169, -0.034, 0.144, -0.071, -0.055, 0.085}
    };
    private static final double[][] SNH = {
        {612.5, -0.153, -0.208, 0.458, -0.185, -0.180, 0.148, 0.062, -0.159, -0.042, 0.176},
        {505.9, -0.108, -0.174, 0.394, -0.154, -0.154, 0.139, 0.042, -0.135, -0.045, 0.150}
    };

    // Pairs of a day and a value: clean water in m3/d, and solids flushed from the sewer in kg/d.
    private static final double[] RAIN = {8.36, 0, 8.41, 20000, 10.37, 20000, 10.42, 0};
    private static final double[] STORMS = {
        8.80, 0, 8.845, 37000, 8.885, 37000, 8.925, 0, 10.905, 0, 10.945, 34000, 11.07, 41000, 11.54, 0
    };
    private static final double[] FLUSHED_XS = {8.80, 0, 8.85, 21100, 8.90, 0, 10.905, 0, 10.94, 2800, 11.0, 0};
    private static final double[] FLUSHED_XI = {8.80, 0, 8.85, 20200, 8.90, 0, 10.905, 0, 10.94, 2540, 11.0, 0};

    enum Weather {
        DRY,
        RAIN,
        STORM;

        /** The day on which each event begins, in order. */
        Map<String, Double> events() {
            return switch (this) {
                case DRY -> Map.of();
                case RAIN -> Map.of("rain", MunicipalSewage.RAIN[0]);
                case STORM -> new TreeMap<>(Map.of("first storm", STORMS[0], "second storm", STORMS[8]));
            };
        }

        Runoff at(double days) {
            return switch (this) {
                case DRY -> Runoff.NONE;
                case RAIN -> new Runoff(line(MunicipalSewage.RAIN, days), 0, 0);
                case STORM -> new Runoff(line(STORMS, days), line(FLUSHED_XS, days), line(FLUSHED_XI, days));
            };
        }
    }

    /** What rain adds to the sewage: clean water in m3/d, and flushed solids in kg/d. */
    record Runoff(double water, double xs, double xi) {
        static final Runoff NONE = new Runoff(0, 0, 0);
    }

    /** Over a dry week, m3/d. */
    static final double MEAN_FLOW = (5 * FLOW[0][0] + 2 * FLOW[1][0]) / 7;

    private MunicipalSewage() {}

    /** The values of {@link #COLUMNS}, in m3/d and g/m3. */
    static double[] at(double days, Runoff runoff) {
        double[] waves = new double[11];
        waves[0] = 1;
        for (int k = 1; k <= 5; k++) {
            waves[2 * k - 1] = StrictMath.cos(2 * Math.PI * k * (days % 1));
            waves[2 * k] = StrictMath.sin(2 * Math.PI * k * (days % 1));
        }
        int kind = days % 7 >= 5 ? 1 : 0;
        double sewage = cycle(FLOW[kind], waves);
        double flow = sewage + runoff.water();
        double ss = 1000 * cycle(SS[kind], waves) / flow;
        double xs = 1000 * (cycle(XS[kind], waves) + runoff.xs()) / flow;
        double xi = 1000 * (cycle(XI[kind], waves) + runoff.xi()) / flow;
        double snh = 1000 * cycle(SNH[kind], waves) / flow;
        double xbh = (xs + xi) / 9;
        return new double[] {flow, 30 * sewage / flow, ss, xi, xs, xbh, snh, ss / 10, 0.376 * xbh};
    }

    private static double cycle(double[] terms, double[] waves) {
        double relative = 1;
        for (int i = 1; i < terms.length; i++) {
            relative += terms[i] * waves[i];
        }
        return terms[0] * relative;
    }

    /** Straight lines through the points, and 0 outside them. */
    private static double line(double[] points, double days) {
        for (int i = 2; i < points.length; i += 2) {
            if (days >= points[i - 2] && days < points[i]) {
                return points[i - 1]
                        + (points[i + 1] - points[i - 1]) * (days - points[i - 2]) / (points[i] - points[i - 2]);
            }
        }
        return 0;
    }
}
