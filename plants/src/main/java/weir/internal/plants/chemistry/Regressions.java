package weir.internal.plants.chemistry;

import static weir.internal.plants.chemistry.ByProduct.*;
import static weir.internal.plants.chemistry.Regression.exponential;
import static weir.internal.plants.chemistry.Regression.power;

import java.util.EnumMap;
import java.util.Map;

/** The coefficients of the by-product models. */
final class Regressions {
    /** Amy et al. (1998) and Sohn (1999). The scale of HAA6 is left to the {@link ChemistryProfile}. */
    static final Map<ByProduct, Regression> COAGULATED = new EnumMap<>(Map.ofEntries(
            Map.entry(TTHM, exponential(7.5, 23.9, 0.403, 0.225, 0.141, 1.156, 1.026, 0.264)),
            Map.entry(CHCl3, exponential(7.5, 266, 0.483, 0.424, -0.679, 1.132, 1.018, 0.333)),
            Map.entry(BDCM, exponential(7.5, 1.68, 0.260, 0.114, 0.462, 1.098, 1.026, 0.196)),
            Map.entry(DBCM, exponential(7.5, 0.0080, -0.056, -0.157, 1.425, 1.127, 1.021, 0.148)),
            Map.entry(CHBr3, exponential(7.5, 4.4e-5, -0.300, -0.221, 2.134, 1.391, 1.037, 0.143)),
            Map.entry(HAA6, exponential(7.5, 1, 0.328, 0.585, -0.121, 0.922, 1.022, 0.150)),
            Map.entry(MCAA, exponential(7.5, 4.58, -0.090, 0.662, -0.224, 1.042, 1.024, -0.043)),
            Map.entry(DCAA, exponential(7.5, 60.4, 0.397, 0.665, -0.558, 1.034, 1.017, 0.222)),
            Map.entry(TCAA, exponential(7.5, 52.6, 0.403, 0.749, -0.416, 0.874, 1.014, 0.163)),
            Map.entry(MBAA, exponential(7.5, 0.0206, 0.358, -0.101, 0.812, 0.653, 1.162, 0.088)),
            Map.entry(DBAA, exponential(7.5, 9.42e-5, 0.059, 0.182, 2.109, 1.21, 1.007, 0.070)),
            Map.entry(BCAA, exponential(7.5, 0.323, 0.153, 0.257, 0.586, 1.181, 1.042, 0.201))));

    /** Sohn (1998). */
    static final Map<ByProduct, Regression> RAW = new EnumMap<>(Map.ofEntries(
            Map.entry(TTHM, power(Math.pow(10, -1.385), 1.098, 0.152, 0.068, 1.601, 0.609, 0.263)),
            Map.entry(CHCl3, power(Math.pow(10, -1.205), 1.617, -0.094, -0.175, 1.403, 0.607, 0.306)),
            Map.entry(BDCM, power(Math.pow(10, -2.874), 0.901, 0.017, 0.733, 1.511, 0.498, 0.199)),
            Map.entry(DBCM, power(Math.pow(10, -5.649), -0.226, 0.108, 1.81, 2.212, 0.512, 0.146)),
            Map.entry(CHBr3, power(Math.pow(10, -7.83), -0.983, 0.804, 1.765, 2.139, 0.754, 0.566)),
            Map.entry(HAA6, power(9.98, 0.935, 0.443, -0.031, -0.655, 0.387, 0.178)),
            Map.entry(MCAA, power(0.45, 0.173, 0.397, 0.029, -0.279, 0.573, -0.009)),
            Map.entry(DCAA, power(0.3, 1.396, 0.379, -0.149, 0.2, 0.465, 0.218)),
            Map.entry(TCAA, power(92.68, 1.152, 0.331, -0.229, -1.627, 0.299, 0.18)),
            Map.entry(MBAA, power(6.21e-5, -0.584, 0.754, 1.1, 0.604, 0.707, 0.09)),
            Map.entry(DBAA, power(3.59e-5, -1.086, 0.673, 2.052, -0.001, 0.38, 0.095)),
            Map.entry(BCAA, power(5.51e-3, 0.463, 0.522, 0.667, 0.581, 0.379, 0.22))));

    /** For either water. The three heavy acids share out the difference between these two. */
    static final Regression NINE_ACIDS = exponential(8, 10.783, 0.250, 0.500, 0.054, 0.894, 1.015, 0.348);

    static final Regression SIX_ACIDS = exponential(8, 18.6, 0.320, 0.510, -0.106, 0.938, 1.017, 0.353);

    static final Map<ByProduct, Regression> HEAVY_ACIDS = new EnumMap<>(Map.of(
            BDCAA, exponential(8, 0.589, 0.230, 0.140, 0.301, 0.700, 1.022, 0.422),
            DBCAA, exponential(8, 3.7e-3, -0.0162, -0.170, 0.972, 0.839, 1.054, 0.685),
            TBAA, exponential(8, 5.59e-6, 0.0657, -2.51, 2.32, 0.555, 1.059, 1.26)));

    /** Its carbon factor is TOC·UV. */
    static final Regression HALIDE = power(109, 0.362, 0.129, 0, 0, 0.211, 0.182);

    /** The national calibration of the raw-water model, which is divided by these. */
    static final Map<ByProduct, Double> RAW_IN_PLANT =
            new EnumMap<>(Map.of(TTHM, 0.77, BDCM, 0.86, DBCM, 0.5, DCAA, 0.71, TCAA, 1.3, BCAA, 0.82));

    static final Map<ByProduct, Double> RAW_IN_MAINS =
            new EnumMap<>(Map.of(TTHM, 0.77, CHCl3, 1.1, BDCM, 0.86, DBCM, 0.4, DCAA, 1.3, TCAA, 1.3, BCAA, 2.0));

    /** What chloramine forms, as a share of what free chlorine would. HAA9 stands for the three heavy acids. */
    static final Map<ByProduct, Double> WITH_CHLORAMINE = new EnumMap<>(Map.of(
            TTHM, 0.3, HAA6, 0.35, DCAA, 0.35, TCAA, 0.05, BCAA, 0.3, MCAA, 0.2, MBAA, 0.2, DBAA, 0.2, HAA9, 0.2, TOX,
            0.325));

    private Regressions() {}
}
