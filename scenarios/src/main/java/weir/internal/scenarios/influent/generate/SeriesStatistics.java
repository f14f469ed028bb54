package weir.internal.scenarios.influent.generate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The statistics by which a generated series is compared with its record. Missing values are passed over. */
final class SeriesStatistics {
    private final Map<Statistic, Double> values = new LinkedHashMap<>();

    enum Kind {
        MEAN("mean"),
        SD("standard deviation"),
        MIN("minimum"),
        MAX("maximum"),
        CORRELATION("correlation"),
        ANOMALY_CORRELATION("correlation of anomalies"),
        PERSISTENCE("lag-1 correlation of anomalies"),
        WORST_YEAR("largest 12-month running mean");

        final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    /** @param other the calendar month from 0, the second variable of a correlation, or else 0 */
    record Statistic(Kind kind, int variable, int other) {}

    SeriesStatistics(CalendarSeries series) {
        double[][] columns = series.values();
        int[] months = IntStream.range(0, series.cycle().steps())
                .map(step -> series.date(step).getMonthValue() - 1)
                .toArray();
        double[][] anomalies = new double[columns.length][];
        for (int v = 0; v < columns.length; v++) {
            anomalies[v] = describeMonths(v, columns[v], months);
            put(Kind.PERSISTENCE, v, 0, correlation(anomalies[v], anomalies[v], 1));
            put(Kind.WORST_YEAR, v, 0, largestRunningMean(columns[v], months.length));
            for (int w = 0; w < v; w++) {
                put(Kind.CORRELATION, w, v, correlation(columns[w], columns[v], 0));
                put(Kind.ANOMALY_CORRELATION, w, v, correlation(anomalies[w], anomalies[v], 0));
            }
        }
    }

    Set<Statistic> statistics() {
        return values.keySet();
    }

    double get(Statistic statistic) {
        return Objects.requireNonNull(values.get(statistic));
    }

    /** Returns the values standardised by the mean and deviation of their calendar month. */
    private double[] describeMonths(int variable, double[] column, int[] months) {
        SummaryStatistics[] byMonth = new SummaryStatistics[12];
        Arrays.setAll(byMonth, month -> new SummaryStatistics());
        for (int step = 0; step < column.length; step++) {
            if (!Double.isNaN(column[step])) {
                byMonth[months[step % months.length]].addValue(column[step]);
            }
        }
        for (int month = 0; month < 12; month++) {
            put(Kind.MEAN, variable, month, byMonth[month].getMean());
            put(Kind.SD, variable, month, byMonth[month].getStandardDeviation());
            put(Kind.MIN, variable, month, byMonth[month].getMin());
            put(Kind.MAX, variable, month, byMonth[month].getMax());
        }
        double[] anomalies = new double[column.length];
        Arrays.setAll(anomalies, step -> {
            SummaryStatistics month = byMonth[months[step % months.length]];
            return (column[step] - month.getMean()) / month.getStandardDeviation();
        });
        return anomalies;
    }

    private void put(Kind kind, int variable, int other, double value) {
        values.put(new Statistic(kind, variable, other), value);
    }

    private static double correlation(double[] earlier, double[] later, int lag) {
        SimpleRegression pairs = new SimpleRegression();
        for (int step = lag; step < later.length; step++) {
            if (Double.isFinite(earlier[step - lag] + later[step])) {
                pairs.addData(earlier[step - lag], later[step]);
            }
        }
        return pairs.getR();
    }

    /** Over the windows that are at least three quarters measured; NaN if there is none. */
    private static double largestRunningMean(double[] column, int window) {
        double largest = Double.NaN;
        double sum = 0;
        int count = 0;
        for (int step = 0; step < column.length; step++) {
            if (!Double.isNaN(column[step])) {
                sum += column[step];
                count++;
            }
            if (step >= window && !Double.isNaN(column[step - window])) {
                sum -= column[step - window];
                count--;
            }
            if (step >= window - 1 && count >= 0.75 * window && !(sum / count <= largest)) {
                largest = sum / count;
            }
        }
        return largest;
    }
}
