package weir.internal.scenarios.influent.generate;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.scenarios.influent.generate.Neighbours.Neighbour;

/**
 * The k-nearest-neighbour bootstrap of Raseman et al. (2020), after Lall and Sharma (1996). It takes a monthly or
 * daily record and generates series of any length. For each step it finds the k recorded steps of that season whose
 * preceding values are nearest to the latest generated ones, and draws one of them. Immutable.
 */
public final class Bootstrap {
    private final CalendarSeries record;
    private final Options options;
    private final int period;
    private final Seasonality[] seasons;
    private final double[] floors;
    /** By step, then by variable. */
    private final double[][] anomalies;

    private final boolean[] weekend;
    private final Neighbours[] neighbours;
    private final int[] starts;
    private final double years;

    public enum Distance {
        MAHALANOBIS,
        EUCLIDEAN
    }

    /**
     * @param lags how many past steps describe a situation
     * @param window days either side of a date that count as the same time of the year; unused for monthly records
     * @param matchWeekends whether weekends are drawn from weekends and working days from working days
     * @param floors lower bounds of variables; 0 for one that is not listed, minus infinity for none
     */
    public record Options(
            Distance distance,
            int lags,
            boolean innovations,
            int window,
            boolean matchWeekends,
            Map<String, Double> floors) {
        public static final Options PUBLISHED = new Options(Distance.MAHALANOBIS, 1, true, 7, false, Map.of());

        double floor(String variable) {
            return floors.getOrDefault(variable, 0.0);
        }
    }

    /** @param sources for each step, the step of the record that it was drawn from */
    @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
    public record Resampled(CalendarSeries series, int[] sources) {}

    /** @throws BadInputException if some time of the year has too few recorded steps to choose from */
    public Bootstrap(CalendarSeries record, Options options) {
        this.record = record;
        this.options = options;
        period = record.cycle().steps();
        double[][] values = record.values();
        seasons = Arrays.stream(values)
                .map(column -> new Seasonality(column, record.cycle(), window()))
                .toArray(Seasonality[]::new);
        floors = record.variables().stream().mapToDouble(options::floor).toArray();
        anomalies = new double[record.steps()][values.length];
        weekend = new boolean[record.steps()];
        for (int step = 0; step < anomalies.length; step++) {
            for (int v = 0; v < values.length; v++) {
                anomalies[step][v] = seasons[v].standardise(step, values[v][step]);
            }
            weekend[step] = isWeekend(record.date(step));
        }
        years = IntStream.range(0, anomalies.length)
                        .filter(step -> isComplete(step, step))
                        .count()
                / (double) period;
        neighbours = IntStream.range(0, period).mapToObj(this::neighboursOf).toArray(Neighbours[]::new);
        int[] newYears = startsWithin(0);
        starts = newYears.length > 0 ? newYears : startsWithin(window() + options.lags());
    }

    public CalendarSeries record() {
        return record;
    }

    public Options options() {
        return options;
    }

    /** The number of neighbours that each step is drawn from. */
    public int k() {
        return (int) Math.max(2, Math.round(Math.sqrt(pooled())));
    }

    public List<Warning> warnings() {
        int dimensions = seasons.length * options.lags();
        if (options.distance() == Distance.EUCLIDEAN || pooled() > dimensions + 2) {
            return List.of();
        }
        return List.of(new Warning(
                Code.TOO_FEW_DATA,
                "influent.record",
                "the record's " + Formatting.number(years, 3) + " years are few for comparing " + dimensions
                        + " values at a time, so their covariance is poorly known; `distance: euclidean` is safer"));
    }

    /** A series of any length that begins with the record's own first days or months of a year drawn at random. */
    public Resampled generate(int firstYear, int length, RandomGenerator random) {
        double[][] drawn = new double[length * period][];
        int[] sources = new int[drawn.length];
        int start = starts[random.nextInt(starts.length)];
        for (int step = 0; step < drawn.length; step++) {
            if (step < options.lags()) {
                sources[step] = start + step;
                drawn[step] = anomalies[start + step];
                continue;
            }
            List<Neighbour> nearest = nearest(firstYear, step, feature(drawn, step));
            sources[step] =
                    nearest.get(rank(nearest.size(), random.nextDouble())).step();
            drawn[step] = anomalies[sources[step]].clone();
            for (int v = 0; options.innovations() && v < seasons.length; v++) {
                drawn[step][v] = innovation(nearest, v).disturb(drawn[step][v], standardFloor(v, step), random);
            }
        }
        double[][] values = new double[seasons.length][drawn.length];
        for (int v = 0; v < seasons.length; v++) {
            for (int step = 0; step < drawn.length; step++) {
                values[v][step] = Math.max(floors[v], seasons[v].restore(step, drawn[step][v]));
            }
        }
        return new Resampled(CalendarSeries.of(record.cycle(), firstYear, record.variables(), values), sources);
    }

    List<Neighbour> nearest(int firstYear, int step, double[] feature) {
        Neighbours season = neighbours[step % period];
        if (options.matchWeekends() && record.cycle() == AnnualCycle.DAYS) {
            boolean wanted = isWeekend(AnnualCycle.DAYS.date(firstYear, step));
            List<Neighbour> alike = season.nearest(feature, k(), candidate -> weekend[candidate] == wanted);
            if (!alike.isEmpty()) {
                return alike;
            }
        }
        return season.nearest(feature, k(), candidate -> true);
    }

    Innovation innovation(List<Neighbour> nearest, int variable) {
        double[] values = new double[nearest.size()];
        Arrays.setAll(values, i -> anomalies[nearest.get(i).step()][variable]);
        return Innovation.among(values);
    }

    Seasonality seasonality(int variable) {
        return seasons[variable];
    }

    double standardFloor(int variable, int step) {
        return seasons[variable].standardise(step, floors[variable]);
    }

    /** The rank, from 0, that a uniform draw picks when the j-th nearest has a weight proportional to 1/j. */
    static int rank(int count, double uniform) {
        double total = 0;
        for (int j = 1; j <= count; j++) {
            total += 1.0 / j;
        }
        double left = uniform * total;
        int rank = 0;
        while (rank < count - 1 && left >= 1.0 / (rank + 1)) {
            left -= 1.0 / ++rank;
        }
        return rank;
    }

    private Neighbours neighboursOf(int season) {
        int[] candidates = Arrays.stream(Seasonality.stepsNear(season, window(), period, anomalies.length))
                .filter(step -> isComplete(step - options.lags(), step))
                .toArray();
        if (candidates.length < 2) {
            throw new BadInputException("the record has fewer than two unbroken runs of " + (options.lags() + 1) + " "
                    + record.cycle().word() + "s that end around "
                    + record.cycle().label(record.firstYear(), season).substring(5)
                    + " (month-day) of any year; give a longer record, a wider window or fewer lags");
        }
        double[][] features = Arrays.stream(candidates)
                .mapToObj(step -> feature(anomalies, step))
                .toArray(double[][]::new);
        return new Neighbours(candidates, features, options.distance());
    }

    private int[] startsWithin(int days) {
        return Arrays.stream(Seasonality.stepsNear(0, days, period, anomalies.length))
                .filter(step -> isComplete(step, step + options.lags() - 1))
                .toArray();
    }

    /** All variables at each of the steps before {@code step}, the latest first. */
    private double[] feature(double[][] series, int step) {
        double[] feature = new double[options.lags() * seasons.length];
        for (int lag = 1; lag <= options.lags(); lag++) {
            System.arraycopy(series[step - lag], 0, feature, (lag - 1) * seasons.length, seasons.length);
        }
        return feature;
    }

    private boolean isComplete(int first, int last) {
        return first >= 0
                && last < anomalies.length
                && Arrays.stream(anomalies, first, last + 1)
                        .flatMapToDouble(Arrays::stream)
                        .noneMatch(Double::isNaN);
    }

    private int window() {
        return record.cycle() == AnnualCycle.DAYS ? options.window() : 0;
    }

    private double pooled() {
        return years * (2 * window() + 1);
    }

    private static boolean isWeekend(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }
}
