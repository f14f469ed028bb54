package weir.internal.scenarios.influent.replay;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Range;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Input;
import weir.internal.simulator.Time;

/** What a treatment works measures in its influent, on the rows of an import, and the filling of its gaps. */
final class SewageMeasurements {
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

    /** These vary with COD, and are never exactly 0. */
    static final List<String> POLLUTANTS = List.of("COD", "filtered_COD", "BOD5", "TSS", "NH4", "TKN", "TN");

    final Timeline timeline;
    final Map<String, FilledSeries> filledByName;
    /** Rows with a measurement of organic matter. */
    final BitSet sampled = new BitSet();

    private final Fractionation fractions;
    private final Map<String, Long> sensorSteps = new HashMap<>();

    /** @param filledByName a complete Q, and those of the other quantities that the record has */
    SewageMeasurements(Timeline timeline, Map<String, FilledSeries> filledByName, Fractionation fractions) {
        this.timeline = timeline;
        this.filledByName = filledByName;
        this.fractions = fractions;
        for (String name : ORGANIC) {
            IntStream.range(0, timeline.rows())
                    .filter(row ->
                            filledByName.containsKey(name) && filled(name).isMeasured(row))
                    .forEach(sampled::set);
        }
    }

    /** The keys of {@code fractions} that these measurements leave nothing to do, with the reasons. Ask before they are completed. */
    Map<String, String> unusedFractions() {
        Predicate<String> has = filledByName::containsKey;
        Predicate<String> besideCod =
                name -> measuredRatios(name, "COD").findAny().isPresent();
        boolean kjeldahl = has.test("TKN") || has.test("TN");
        Map<String, String> unused = new LinkedHashMap<>();
        if (has.test("TSS") ? besideCod.test("TSS") : has.test("filtered_COD")) {
            unused.put("particulate", "the record's TSS or filtered COD gives that share");
        }
        if (!has.test("TSS")) {
            unused.put("tss_per_particulate", "the record has no TSS");
        }
        if (!has.test("BOD5") || besideCod.test("BOD5")) {
            unused.put(
                    "bod5_per_cod",
                    has.test("BOD5") ? "the record's own BOD5 and COD give that ratio" : "the record has no BOD5");
        }
        if (kjeldahl || has.test("NH4")) {
            unused.put("tkn_per_cod", "the record has nitrogen of its own");
        }
        if (kjeldahl && has.test("NH4")) {
            unused.put("ammonium_per_tkn", "the record gives both");
        }
        return unused;
    }

    FilledSeries filled(String name) {
        return Objects.requireNonNull(filledByName.get(name), name);
    }

    /** NaN where the record lacks the quantity. */
    IntToDoubleFunction values(String name) {
        FilledSeries filled = filledByName.get(name);
        return filled == null ? row -> Double.NaN : row -> filled.values[row];
    }

    IntToDoubleFunction oxidisedNitrogen() {
        List<FilledSeries> parts = Stream.of("NO3", "NO2")
                .filter(filledByName::containsKey)
                .map(this::filled)
                .toList();
        return row ->
                parts.isEmpty() ? 0 : parts.get(0).values[row] + (parts.size() > 1 ? parts.get(1).values[row] : 0);
    }

    /** Fills every gap in every series, and adds COD and TKN if they are absent. */
    void complete(CleaningRules cleaning, boolean daily) {
        for (FilledSeries filled : filledByName.values()) {
            long step = daily || filled.readings == null
                    ? Time.DAY
                    : filled.readings.measured().step();
            if (step <= DeadSensorChecks.MAX_SENSOR_STEP) {
                sensorSteps.put(filled.name, step);
                GapFilling.bridge(timeline, filled, Math.max(cleaning.bridge(), step));
            }
        }
        double[] dailyFlow = daily ? filled("Q").values : GapFilling.dailyMean(timeline, filled("Q").values);
        filledByName.values().stream()
                .filter(filled -> !POLLUTANTS.contains(filled.name))
                .forEach(filled -> fill(filled, null));
        FilledSeries cod = cod();
        fromOtherColumns(cod);
        for (String name : POLLUTANTS) {
            if (filledByName.containsKey(name) && !name.equals("COD")) {
                double ratio = ratioToCod(name, Double.NaN);
                estimate(filled(name), cod, row -> ratio * cod.values[row]);
            }
        }
        filledByName.values().forEach(filled -> fill(filled, dailyFlow));
        if (!filledByName.containsKey("TKN")) {
            filledByName.put("TKN", tkn(cod));
        }
    }

    /** @param flow on the rows of the part */
    SewageMeasurements cut(Timeline part, FilledSeries flow) {
        Map<String, FilledSeries> cut = new LinkedHashMap<>();
        filledByName.forEach((name, filled) -> cut.put(name, name.equals("Q") ? flow : filled.cut(timeline, part)));
        return new SewageMeasurements(part, cut, fractions);
    }

    private FilledSeries cod() {
        FilledSeries cod =
                filledByName.computeIfAbsent("COD", name -> FilledSeries.empty(name, "mg/L", timeline.rows()));
        Map<String, Double> usual =
                Map.of("BOD5", fractions.bodPerCod, "TSS", fractions.tssPerParticulate * fractions.particulate);
        for (String name : List.of("BOD5", "TSS")) {
            if (filledByName.containsKey(name)) {
                FilledSeries source = filled(name);
                double ratio = ratioToCod(name, usual.getOrDefault(name, 1.0));
                estimate(cod, source, row -> source.values[row] / ratio);
            }
        }
        return IntStream.range(0, timeline.rows()).anyMatch(cod::has) ? cod : cod.assume(Fractionation.BENCHMARK_COD);
    }

    /** An estimate from a closely related measurement is better than one from a ratio to COD. */
    private void fromOtherColumns(FilledSeries cod) {
        if (filledByName.containsKey("filtered_COD") && filledByName.containsKey("TSS")) {
            FilledSeries tss = filled("TSS");
            estimate(
                    filled("filtered_COD"),
                    tss,
                    row -> Math.max(0, cod.values[row] - tss.values[row] / fractions.tssPerParticulate));
        }
        if (filledByName.containsKey("TKN") && filledByName.containsKey("TN")) {
            estimate(filled("TKN"), filled("TN"), kjeldahlFromTotal());
        }
    }

    private IntToDoubleFunction kjeldahlFromTotal() {
        IntToDoubleFunction total = values("TN");
        IntToDoubleFunction oxidised = oxidisedNitrogen();
        return row -> Math.max(0, total.applyAsDouble(row) - oxidised.applyAsDouble(row));
    }

    private FilledSeries tkn(FilledSeries cod) {
        FilledSeries tkn = FilledSeries.empty("TKN", "mg/L", timeline.rows());
        IntToDoubleFunction ammonium = values("NH4");
        if (filledByName.containsKey("TN")) {
            estimate(tkn, filled("TN"), kjeldahlFromTotal());
        }
        estimate(
                tkn,
                filledByName.getOrDefault("NH4", cod),
                row -> fractions.tkn(cod.values[row], ammonium.applyAsDouble(row)));
        return tkn;
    }

    /** An estimate from a filled or assumed value counts as filled or assumed too. */
    private void estimate(FilledSeries filled, FilledSeries source, IntToDoubleFunction value) {
        for (int row = 0; row < timeline.rows(); row++) {
            if (!filled.has(row) && source.has(row)) {
                filled.offer(
                        row,
                        value.applyAsDouble(row),
                        source.isMeasured(row) ? FilledSeries.Kind.ESTIMATED : source.kind(row));
            }
        }
    }

    /** The median over the rows on which both were measured. */
    private double ratioToCod(String name, double fallback) {
        double median = Statistics.median(measuredRatios(name, "COD"));
        return median > 0 ? median : fallback;
    }

    DoubleStream measuredRatios(String numerator, String denominator) {
        if (!filledByName.containsKey(numerator) || !filledByName.containsKey(denominator)) {
            return DoubleStream.empty();
        }
        FilledSeries above = filled(numerator);
        FilledSeries below = filled(denominator);
        return IntStream.range(0, timeline.rows())
                .filter(row -> above.isMeasured(row) && below.isMeasured(row) && below.values[row] > 0)
                .mapToDouble(row -> above.values[row] / below.values[row]);
    }

    /** @param dailyFlow null for a quantity that is not a load */
    private void fill(FilledSeries filled, double @Nullable [] dailyFlow) {
        Long step = sensorSteps.get(filled.name);
        if (step != null && !filled.name.equals("temperature")) {
            GapFilling.fromMedianDay(timeline, filled, step);
        } else if (dailyFlow != null) {
            GapFilling.byLoad(timeline, filled, dailyFlow);
        } else {
            GapFilling.bridge(timeline, filled, Long.MAX_VALUE);
        }
    }
}
