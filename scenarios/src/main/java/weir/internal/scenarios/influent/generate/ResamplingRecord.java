package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.report.Element;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.influent.generate.Observations.Observation;
import weir.internal.scenarios.records.DatedRecord;
import weir.internal.scenarios.records.Readings;

/**
 * A record made ready for resampling.
 *
 * @param samples of the variables in the series; none for the synthetic river
 * @param importReport how the samples became the series
 */
record ResamplingRecord(
        String label,
        CalendarSeries series,
        List<Observations> samples,
        DerivedColumns derived,
        List<Element> importReport,
        List<Warning> warnings) {
    private static final int MIN_PAIRS = 3;
    private static final int MAX_FILLED_LISTED = 24;

    /** The same years of the synthetic river every time, whatever the seed. */
    static ResamplingRecord synthetic(Settings block) {
        return new ResamplingRecord(
                "the synthetic river record",
                SyntheticRiver.generate(2001, RiverGenerator.YEARS, RandomStream.of(0, 0)),
                List.of(),
                RiverGenerator.derived(block),
                List.of(Element.notice(
                        "The record is synthetic: it has the monthly statistics of a real snowmelt river,"
                                + " but no value in it is a measurement.")),
                List.of());
    }

    /** @param block the influent block, for its constants and derived quantities */
    static ResamplingRecord of(DatedRecord record, Settings block, AnnualCycle cycle, Bootstrap.Options options) {
        if (!record.dated()) {
            throw new BadInputException(
                    record.label() + " has no dates, and so no seasons; `time.start` gives it some");
        }
        Map<String, Observations> all = new LinkedHashMap<>();
        Map<String, Double> constants = new LinkedHashMap<>(record.constants());
        List<Warning> warnings = new ArrayList<>(record.warnings());
        List<Observations> drawn = new ArrayList<>();
        record.series().forEach((name, readings) -> {
            Observations variable = observations(name, readings.measured(), record);
            all.put(name, variable);
            if (readings.repairs().outOfRange() > 0) {
                warnings.add(new Warning(
                        Code.DATA_LEFT_OUT,
                        name,
                        name + ": " + readings.repairs().outOfRange() + " values outside its range were dropped"));
            }
            if (block.entries("derived").containsKey(name)
                    || block.entries("constants").containsKey(name)) {
                return;
            }
            if (variable.all().isEmpty()) {
                warnings.add(new Warning(Code.RECORD_GAP, name, variable.source() + " has no usable value of " + name));
            } else if (variable.undetected().isPresent()) {
                constants.put(name, variable.undetected().getAsDouble());
                warnings.add(new Warning(
                        Code.VALUE_ASSUMED,
                        name,
                        name + " is below detection in " + variable.belowDetection() + " of "
                                + variable.all().size() + " samples, so it is held at half the limit"));
            } else if (variable.all().stream()
                            .map(Observation::value)
                            .distinct()
                            .count()
                    == 1) {
                constants.put(name, variable.all().get(0).value());
            } else {
                drawn.add(variable);
            }
        });
        if (drawn.isEmpty()) {
            throw new BadInputException(record.label() + " has nothing to resample; `weir inspect` lists its columns,"
                    + " and `record.columns` says which is which");
        }
        RecordBuilder.Built built = RecordBuilder.build(drawn, cycle, options);
        warnings.addAll(built.warnings());
        List<Element> importReport = new ArrayList<>(List.of(table(record, drawn, built)));
        DerivedColumns derived = new DerivedColumns(constants, Map.of())
                .with(block, built.series().variables(), (name, rule) -> {
                    ProportionalFit line = fit(all.get(rule.text("from")), all.get(name), rule);
                    importReport.add(
                            Element.paragraph(name + " is fitted as " + Formatting.number(line.slope(), 4) + " times "
                                    + rule.text("from") + " on " + line.pairs() + " days with both; R2 is "
                                    + Formatting.number(line.r2(), 3)
                                    + " (" + Formatting.number(line.uncentredR2(), 3) + " uncentred)."));
                    return line.slope();
                });
        return new ResamplingRecord(record.label(), built.series(), drawn, derived, importReport, warnings);
    }

    private static Observations observations(String name, Readings readings, DatedRecord record) {
        return new Observations(
                name,
                String.join("; ", readings.sources()),
                IntStream.range(0, readings.size())
                        .mapToObj(i -> new Observation(
                                record.at(readings.times()[i]).toLocalDateTime(),
                                readings.values()[i],
                                readings.belowLimit().get(i)))
                        .toList());
    }

    private static ProportionalFit fit(@Nullable Observations from, @Nullable Observations to, Settings rule) {
        Map<LocalDate, Double> x = from == null ? new TreeMap<>() : from.dailyMeans();
        Map<LocalDate, Double> y = to == null ? new TreeMap<>() : to.dailyMeans();
        x.keySet().retainAll(y.keySet());
        y.keySet().retainAll(x.keySet());
        if (x.size() < MIN_PAIRS || x.values().stream().allMatch(value -> value == 0)) {
            throw rule.error("give its slope; the record has " + x.size()
                    + " days with both quantities, and a fit needs " + MIN_PAIRS + " that are not 0");
        }
        return ProportionalFit.fit(
                x.values().stream().mapToDouble(Double::doubleValue).toArray(),
                y.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Table table(DatedRecord record, List<Observations> drawn, RecordBuilder.Built built) {
        List<List<Object>> rows = new ArrayList<>();
        for (Observations variable : drawn) {
            List<String> filled = built.filled().getOrDefault(variable.variable(), List.of());
            String more =
                    filled.size() > MAX_FILLED_LISTED ? " and " + (filled.size() - MAX_FILLED_LISTED) + " more" : "";
            rows.add(List.of(
                    variable.variable(),
                    variable.all().size(),
                    Objects.requireNonNull(record.series().get(variable.variable()))
                            .repairs()
                            .outOfRange(),
                    variable.belowDetection(),
                    filled.stream().limit(MAX_FILLED_LISTED).collect(Collectors.joining(", ", "", more)),
                    variable.source()));
        }
        CalendarSeries series = built.series();
        return new Table(
                "Means of each " + series.cycle().word() + ", " + series.firstYear() + " to "
                        + (series.firstYear() + series.years() - 1),
                List.of("variable", "samples", "dropped", "below detection", "filled", "source"),
                rows);
    }
}
