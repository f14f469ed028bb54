package weir.internal.scenarios.influent.generate;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;

/**
 * Rain on a combined sewer, at the size of BSM1's catchment. The model is our own, with sizes like those of the
 * benchmark's events: showers start at random, rise and fall in an hour, and flush what has settled since the last one.
 */
final class RandomRain {
    static final Key KEY = Key.group(
                    "rain",
                    "the showers of weather: random",
                    List.of(
                            Key.number("per_year", "", Range.above(0).upTo(1000), "their mean number")
                                    .orElse(60),
                            Key.duration("duration", Range.between(1 / 24.0, 30), "their median length")
                                    .orElse("8 h"),
                            Key.number(
                                            "intensity",
                                            "",
                                            Range.between(0, 100),
                                            "their median flow, in dry-weather flows")
                                    .orElse(1),
                            Key.number(
                                            "max",
                                            "",
                                            Range.between(0, 100),
                                            "the most rain that the sewer carries, likewise")
                                    .orElse(2.25)))
            .optional();

    private static final double SIGMA_OF_LENGTH = 0.8;
    private static final double SIGMA_OF_INTENSITY = 0.6;
    private static final double RAMP_DAYS = 1 / 24.0;

    // BSM1's first storm, of two dry-weather flows after about nine dry days, flushes these kilograms in 0.1 d.
    private static final double DEPOSIT_XS = 1055;
    private static final double DEPOSIT_XI = 1010;
    private static final double DAYS_TO_SETTLE = 9;
    private static final double SCOURING_INTENSITY = 2;
    private static final double FLUSH_DAYS = 0.1;

    private RandomRain() {}

    /** @param rain the resolved group */
    static List<MunicipalSewage.Runoff> draw(Settings rain, int rows, int rowsPerDay, RandomGenerator random) {
        double[] water = new double[rows];
        double[] flush = new double[rows];
        double deposit = 1;
        double dryFrom = 0;
        double interval = 365.25 / rain.number("per_year");
        for (double start = wait(interval, random); start * rowsPerDay < rows; start += wait(interval, random)) {
            double length = rain.number("duration") * StrictMath.exp(SIGMA_OF_LENGTH * random.nextGaussian());
            double intensity = rain.number("intensity") * StrictMath.exp(SIGMA_OF_INTENSITY * random.nextGaussian());
            deposit = Math.min(1, deposit + Math.max(0, start - dryFrom) / DAYS_TO_SETTLE);
            double flushed = deposit * Math.min(1, intensity / SCOURING_INTENSITY);
            deposit -= flushed;
            dryFrom = Math.max(dryFrom, start + length);
            double end = Math.min(rows, (start + Math.max(length + RAMP_DAYS, FLUSH_DAYS)) * rowsPerDay);
            for (int row = (int) Math.ceil(start * rowsPerDay); row < end; row++) {
                double since = row / (double) rowsPerDay - start;
                water[row] += intensity * (ramp(since) - ramp(since - length));
                flush[row] += flushed * Math.max(0, 1 - Math.abs(2 * since / FLUSH_DAYS - 1)) * 2 / FLUSH_DAYS;
            }
        }
        return IntStream.range(0, rows)
                .mapToObj(row -> new MunicipalSewage.Runoff(
                        MunicipalSewage.MEAN_FLOW * Math.min(rain.number("max"), water[row]),
                        DEPOSIT_XS * flush[row],
                        DEPOSIT_XI * flush[row]))
                .toList();
    }

    private static double wait(double mean, RandomGenerator random) {
        return -mean * StrictMath.log1p(-random.nextDouble());
    }

    private static double ramp(double days) {
        return Math.max(0, Math.min(1, days / RAMP_DAYS));
    }
}
