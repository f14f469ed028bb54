package weir.internal.scenarios.influent.replay;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Time;

/** Spreads daily composites over the hours of each day, keeping the day's volume and the load of every state. */
final class DiurnalProfile {
    /** Two-hour means over the weekdays of BSM1's dry-weather influent, from midnight, relative to their mean. */
    private static final Map<String, List<Double>> SHAPES = Map.of(
            "flow", List.of(1.00, 0.71, 0.62, 0.62, 0.84, 1.51, 1.29, 1.10, 0.96, 1.04, 1.15, 1.17),
            "cod", List.of(1.03, 0.86, 0.62, 0.56, 0.63, 1.15, 1.27, 1.14, 1.00, 0.96, 1.06, 1.12),
            "nitrogen", List.of(1.04, 0.96, 0.64, 0.60, 0.80, 1.37, 1.08, 0.94, 0.90, 0.93, 1.08, 1.09));

    static final Key KEY = Key.group(
                    "diurnal",
                    "the shape that daily composites are given",
                    List.of(
                            Key.number(
                                            "amplitude",
                                            "",
                                            Range.between(0, 2),
                                            "scales the swings; 0 holds each day constant")
                                    .orElse(1),
                            Key.duration("shift", Range.between(-1, 1), "moves the shapes later")
                                    .orElse("0 h"),
                            shape("flow", "flow"),
                            shape("cod", "COD concentration"),
                            shape("nitrogen", "nitrogen concentration")))
            .optional();

    private final long shift;
    private final double[] flowShape;
    private final double[] codShape;
    private final double[] nitrogenShape;

    DiurnalProfile(Settings block) {
        shift = Time.millis(block.at("diurnal.shift").map(Settings::number).orElse(0.0));
        flowShape = shape(block, "flow");
        codShape = shape(block, "cod");
        nitrogenShape = shape(block, "nitrogen");
    }

    private static Key shape(String name, String what) {
        return Key.of(
                        name,
                        SettingType.listOf(SettingType.number("", Range.POSITIVE)),
                        "relative " + what + " in equal blocks of the day, from midnight")
                .orElse(Objects.requireNonNull(SHAPES.get(name)));
    }

    private static double[] shape(Settings block, String name) {
        Optional<Settings> given = block.at("diurnal." + name);
        List<Double> values = given.map(
                        list -> list.items().stream().map(Settings::number).toList())
                .orElse(SHAPES.getOrDefault(name, List.of()));
        double amplitude = block.at("diurnal.amplitude").map(Settings::number).orElse(1.0);
        double[] scaled = values.stream()
                .mapToDouble(value -> 1 + amplitude * (value - 1))
                .toArray();
        if (scaled.length == 0 || scaled.length > 288 || Arrays.stream(scaled).anyMatch(value -> value <= 0)) {
            throw given.orElseThrow()
                    .error("it needs 1 to 288 values around 1, and the amplitude must leave them all above 0");
        }
        return scaled;
    }

    /** Each value stands in the middle of its block, with straight lines between them around the clock. */
    private double at(double[] shape, long clock) {
        double position =
                Math.floorMod(clock - shift, Time.DAY) / (double) Time.DAY * shape.length - 0.5 + shape.length;
        int block = (int) position;
        return shape[block % shape.length]
                + (position - block) * (shape[(block + 1) % shape.length] - shape[block % shape.length]);
    }

    /** Flow that was measured within the day. */
    record Hydrograph(Timeline timeline, FilledSeries flow, MedianDay dry) {}

    /** @param columns on its rows */
    record Spread(Timeline timeline, Map<String, double[]> columns) {}

    /** @param daily one value a day of Q and of each state */
    Spread spread(Timeline days, Map<String, double[]> daily, @Nullable Hydrograph measured) {
        List<long[]> nodes = IntStream.range(0, days.rows())
                .mapToObj(day -> nodes(days, day, measured))
                .toList();
        Timeline timeline =
                new Timeline(nodes.stream().flatMapToLong(Arrays::stream).toArray(), days.end, days.zone);
        Map<String, double[]> columns = new LinkedHashMap<>();
        daily.keySet().forEach(name -> columns.put(name, new double[timeline.rows()]));
        int first = 0;
        for (int day = 0; day < days.rows(); day++) {
            long[] times = nodes.get(day);
            double dayFlow = Objects.requireNonNull(daily.get("Q"))[day];
            double[] flow = measured == null
                    ? Arrays.stream(relative(days, times, flowShape, ones(times), ones(times)))
                            .map(share -> share * dayFlow)
                            .toArray()
                    : Arrays.stream(times)
                            .mapToDouble(time -> measured.timeline().valueAt(measured.flow().values, time))
                            .toArray();
            double[] dilution = ones(times);
            for (int i = 0; measured != null && i < times.length; i++) {
                dilution[i] = flow[i] > 0 ? Math.min(1, measured.dry().at(times[i]) / flow[i]) : 1;
            }
            double[] cod = relative(days, times, codShape, dilution, flow);
            double[] nitrogen = relative(days, times, nitrogenShape, dilution, flow);
            for (Map.Entry<String, double[]> column : columns.entrySet()) {
                String name = column.getKey();
                double[] shape = Fractionation.COD_STATES.contains(name)
                        ? cod
                        : Fractionation.NITROGEN_STATES.contains(name) ? nitrogen : ones(times);
                double mean = Objects.requireNonNull(daily.get(name))[day];
                for (int i = 0; i < times.length; i++) {
                    column.getValue()[first + i] = name.equals("Q") ? flow[i] : mean * shape[i];
                }
            }
            first += times.length;
        }
        return new Spread(timeline, columns);
    }

    /** The corners of the shapes and of the flow. The last is 1 ms before the next day, so that days do not mix. */
    private long[] nodes(Timeline days, int day, @Nullable Hydrograph measured) {
        long start = days.time(day);
        long last = days.time(day + 1) - 1;
        LongStream corners = Stream.of(flowShape, codShape, nitrogenShape)
                .flatMapToLong(shape -> LongStream.range(0, shape.length)
                        .map(block -> (2 * block + 1) * Time.DAY / (2L * shape.length)))
                .map(clock -> start + Math.floorMod(clock + shift - days.clock(start), Time.DAY));
        LongStream rows = measured == null
                ? LongStream.empty()
                : Arrays.stream(
                        measured.timeline().times,
                        measured.timeline().rowAt(start),
                        measured.timeline().rowAt(last) + 1);
        return Stream.of(LongStream.of(start, last), corners, rows)
                .flatMapToLong(each -> each)
                .filter(time -> time >= start && time <= last)
                .sorted()
                .distinct()
                .toArray();
    }

    static double[] ones(long[] times) {
        double[] ones = new double[times.length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** A shape times a factor, scaled so that its mean, weighted by {@code weights}, is 1. */
    private double[] relative(Timeline days, long[] times, double[] shape, double[] factors, double[] weights) {
        double[] values = IntStream.range(0, times.length)
                .mapToDouble(i -> at(shape, days.clock(times[i])) * factors[i])
                .toArray();
        double mean = integral(times, weights, values) / integral(times, weights, ones(times));
        return mean > 0 ? Arrays.stream(values).map(value -> value / mean).toArray() : ones(times);
    }

    /** Of the product of two series, each linear between its rows: what the simulation takes in. */
    static double integral(long[] times, double[] a, double[] b) {
        double sum = 0;
        for (int i = 1; i < times.length; i++) {
            sum += (times[i] - times[i - 1]) * (a[i - 1] * (2 * b[i - 1] + b[i]) + a[i] * (b[i - 1] + 2 * b[i])) / 6;
        }
        return sum;
    }
}
