package weir.internal.scenarios.records.replay;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.simulator.Input;
import weir.internal.simulator.Time;
import weir.internal.simulator.settings.Range;

/** What a treatment works measures in its influent, on the rows of an import, and how its holes are closed. */
final class Sewage {
    static final List<Input> QUANTITIES = List.of(
            Input.of("Q", "m3/d", Range.NON_NEGATIVE, "flow"),
            Input.concentration("COD", "mg/L", "chemical oxygen demand"),
            Input.concentration("filtered_COD", "mg/L", "COD of a filtered sample"),
            Input.concentration("BOD5", "mg/L", "biochemical oxygen demand"),
            Input.concentration("TSS", "mg/L", "suspended solids"),
            Input.concentration("NH4", "mg/L", "ammonium, as N"),
            Input.concentration("TKN", "mg/L", "Kjeldahl nitrogen"),
            Input.concentration("TN", "mg/L", "total nitrogen"),
            Input.concentration("NO3", "mg/L", "nitrate, or nitrate and nitrite, as N"),
            Input.concentration("NO2", "mg/L", "nitrite, as N"),
            Input.concentration("alkalinity", "mg/L", "alkalinity, as CaCO3"),
            Input.of("temperature", "\u00b0C", Range.between(0, 50), "water temperature"));

    /** Any of these makes a row a sample. */
    static final List<String> ORGANIC = List.of("COD", "BOD5", "TSS");

    /** These go with COD, and are never exactly 0. */
    static final List<String> POLLUTANTS = List.of("COD", "filtered_COD", "BOD5", "TSS", "NH4", "TKN", "TN");

    final Timeline timeline;
    final Map<String, Track> tracks;
    /** Rows with a measurement of organic matter. */
    final BitSet sampled = new BitSet();

    private final Fractions fractions;
    private final Map<String, Long> sensorSteps = new HashMap<>();

    /** @param tracks a complete Q, and those of the other quantities that the record has */
    Sewage(Timeline timeline, Map<String, Track> tracks, Fractions fractions) {
        this.timeline = timeline;
        this.tracks = tracks;
        this.fractions = fractions;
        for (String name : ORGANIC) {
            IntStream.range(0, timeline.rows())
                    .filter(row -> tracks.containsKey(name) && track(name).isMeasured(row))
                    .forEach(sampled::set);
        }
    }

    Track track(String name) {
        return Objects.requireNonNull(tracks.get(name), name);
    }

    /** NaN where the record lacks the quantity. */
    IntToDoubleFunction values(String name) {
        Track track = tracks.get(name);
        return track == null ? row -> Double.NaN : row -> track.values[row];
    }

    IntToDoubleFunction oxidisedNitrogen() {
        List<Track> parts = Stream.of("NO3", "NO2")
                .filter(tracks::containsKey)
                .map(this::track)
                .toList();
        return row ->
                parts.isEmpty() ? 0 : parts.get(0).values[row] + (parts.size() > 1 ? parts.get(1).values[row] : 0);
    }

    /** Leaves no hole in any track, and adds COD and TKN if they are absent. */
    void complete(Cleaning cleaning, boolean daily) {
        for (Track track : tracks.values()) {
            long step = daily || track.readings == null
                    ? Time.DAY
                    : track.readings.measured().step();
            if (step <= Probes.SENSOR_STEP) {
                sensorSteps.put(track.name, step);
                Filling.bridge(timeline, track, Math.max(cleaning.bridge(), step));
            }
        }
        double[] dailyFlow = daily ? track("Q").values : Filling.dailyMean(timeline, track("Q").values);
        tracks.values().stream()
                .filter(track -> !POLLUTANTS.contains(track.name))
                .forEach(track -> fill(track, null));
        Track cod = cod();
        fromOtherColumns(cod);
        for (String name : POLLUTANTS) {
            if (tracks.containsKey(name) && !name.equals("COD")) {
                double ratio = ratioToCod(name, Double.NaN);
                estimate(track(name), cod, row -> ratio * cod.values[row]);
            }
        }
        tracks.values().forEach(track -> fill(track, dailyFlow));
        if (!tracks.containsKey("TKN")) {
            tracks.put("TKN", tkn(cod));
        }
    }

    /** @param flow on the rows of the part */
    Sewage cut(Timeline part, Track flow) {
        Map<String, Track> cut = new LinkedHashMap<>();
        tracks.forEach((name, track) -> cut.put(name, name.equals("Q") ? flow : track.cut(timeline, part)));
        return new Sewage(part, cut, fractions);
    }

    private Track cod() {
        Track cod = tracks.computeIfAbsent("COD", name -> Track.empty(name, "mg/L", timeline.rows()));
        Map<String, Double> usual =
                Map.of("BOD5", fractions.bodPerCod, "TSS", fractions.tssPerParticulate * fractions.particulate);
        for (String name : List.of("BOD5", "TSS")) {
            if (tracks.containsKey(name)) {
                Track source = track(name);
                double ratio = ratioToCod(name, usual.getOrDefault(name, 1.0));
                estimate(cod, source, row -> source.values[row] / ratio);
            }
        }
        return IntStream.range(0, timeline.rows()).anyMatch(cod::has) ? cod : cod.assume(Fractions.BENCHMARK_COD);
    }

    /** The next source of the same thing, where it was measured, is better than a ratio. */
    private void fromOtherColumns(Track cod) {
        if (tracks.containsKey("filtered_COD") && tracks.containsKey("TSS")) {
            Track tss = track("TSS");
            estimate(
                    track("filtered_COD"),
                    tss,
                    row -> Math.max(0, cod.values[row] - tss.values[row] / fractions.tssPerParticulate));
        }
        if (tracks.containsKey("TKN") && tracks.containsKey("TN")) {
            estimate(track("TKN"), track("TN"), kjeldahlFromTotal());
        }
    }

    private IntToDoubleFunction kjeldahlFromTotal() {
        IntToDoubleFunction total = values("TN");
        IntToDoubleFunction oxidised = oxidisedNitrogen();
        return row -> Math.max(0, total.applyAsDouble(row) - oxidised.applyAsDouble(row));
    }

    private Track tkn(Track cod) {
        Track tkn = Track.empty("TKN", "mg/L", timeline.rows());
        IntToDoubleFunction ammonium = values("NH4");
        if (tracks.containsKey("TN")) {
            estimate(tkn, track("TN"), kjeldahlFromTotal());
        }
        estimate(
                tkn,
                tracks.getOrDefault("NH4", cod),
                row -> fractions.tkn(cod.values[row], ammonium.applyAsDouble(row)));
        return tkn;
    }

    /** An estimate is no better than what it is made from. */
    private void estimate(Track track, Track source, IntToDoubleFunction value) {
        for (int row = 0; row < timeline.rows(); row++) {
            if (!track.has(row) && source.has(row)) {
                track.offer(
                        row,
                        value.applyAsDouble(row),
                        source.isMeasured(row) ? Track.Kind.ESTIMATED : source.kind(row));
            }
        }
    }

    /** The median over the rows on which both were measured. */
    private double ratioToCod(String name, double fallback) {
        double median = MedianDay.median(measuredRatios(name, "COD"));
        return median > 0 ? median : fallback;
    }

    DoubleStream measuredRatios(String numerator, String denominator) {
        if (!tracks.containsKey(numerator) || !tracks.containsKey(denominator)) {
            return DoubleStream.empty();
        }
        Track above = track(numerator);
        Track below = track(denominator);
        return IntStream.range(0, timeline.rows())
                .filter(row -> above.isMeasured(row) && below.isMeasured(row) && below.values[row] > 0)
                .mapToDouble(row -> above.values[row] / below.values[row]);
    }

    /** @param dailyFlow null for a quantity that is not a load */
    private void fill(Track track, double @Nullable [] dailyFlow) {
        Long step = sensorSteps.get(track.name);
        if (step != null && !track.name.equals("temperature")) {
            Filling.fromMedianDay(timeline, track, step);
        } else if (dailyFlow != null) {
            Filling.byLoad(timeline, track, dailyFlow);
        } else {
            Filling.bridge(timeline, track, Long.MAX_VALUE);
        }
    }
}
