package weir.internal.scenarios.influent.generate;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.influent.replay.FileInfluent;
import weir.internal.scenarios.influent.source.InfluentContext;
import weir.internal.scenarios.records.DatedRecord;
import weir.internal.scenarios.records.Readings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.PlantType;

/** {@code generate: bootstrap}: series resampled from the user's own record. */
public final class BootstrapGenerator implements InfluentGenerator {
    private static final String RECORD = "record";
    private static final String UNBOUNDED = "none";

    @Override
    public boolean serves(PlantType plant) {
        return !plant.takesEvents();
    }

    @Override
    public List<Key> settings(PlantType plant) {
        Key record = Key.of(
                RECORD,
                SettingType.oneOf(SettingType.FILE, new SettingType.Group(FileInfluent.readingKeys(plant))),
                "the samples to resample: a file, or `file` with its options");
        SettingType withinDay = SettingType.duration(Range.between(Time.days(Time.MINUTE), 1));
        SettingType means =
                plant.continuous() ? SettingType.choice("day") : SettingType.choice("month", "quarter", "day");
        List<Key> floors = FileInfluent.quantities(plant).stream()
                .map(one -> Key.of(
                                one.name(),
                                SettingType.oneOf(
                                        SettingType.choice(UNBOUNDED), SettingType.number(one.unit(), Range.ANY)),
                                one.key().doc())
                        .optional())
                .toList();
        List<Key> keys = new ArrayList<>(List.of(
                InfluentGenerator.takes(plant, SyntheticRiver.VARIABLES) ? record.optional() : record,
                GeneratedCalendar.key("its length; that of the record if left out")
                        .optional(),
                Key.of(
                                "step",
                                SettingType.oneOf(means, withinDay),
                                "of its rows; a duration keeps the shapes of the record's days")
                        .orElse(plant.continuous() ? "day" : "month"),
                GeneratedCalendar.START,
                Key.of(
                                "distance",
                                SettingType.choice("mahalanobis", "euclidean"),
                                "between situations; euclidean keeps more persistence")
                        .orElse("mahalanobis"),
                Key.whole("lags", 1, 12, "the past steps that describe a situation")
                        .orElse(1),
                Key.of("innovations", SettingType.FLAG, "adds noise, so that values need not be recorded ones")
                        .orElse(true),
                Key.whole("window", 0, 45, "days either side of a date that count as its season")
                        .orElse(7),
                Key.of(
                                "match_weekends",
                                SettingType.FLAG,
                                "draws weekends from weekends, and working days from working days")
                        .orElse(FileInfluent.takesSewage(plant)),
                Key.group("floors", "lower bounds, where they are not 0", floors)
                        .optional()));
        keys.addAll(DerivedColumns.keys(FileInfluent.quantities(plant)));
        return keys;
    }

    @Override
    public Object dependsOn(Settings block, InfluentContext context) {
        return FileInfluent.nitrogenContents(context);
    }

    @Override
    public Influent series(Settings block, InfluentContext context, RandomGenerator random) {
        return resampler(block, context).series(random);
    }

    @Override
    public Optional<Review> review(Settings block, InfluentContext context, long seed) {
        return Optional.of(resampler(block, context).review(seed));
    }

    /** Laboratory measures of sewage become a plant's states by the same import as those of a file. */
    @Override
    public Influent forPlant(Influent series, Settings block, InfluentContext context) {
        if (!FileInfluent.takesSewage(context.plant())) {
            return InfluentGenerator.withDefaults(series, block, context.plant());
        }
        Influent.About about = series.about();
        long start = series.dateAt(0).orElseThrow().toInstant().toEpochMilli();
        long[] times = IntStream.range(0, series.rows())
                .mapToLong(row -> start + series.time(row))
                .toArray();
        Map<String, Readings> readings = new LinkedHashMap<>();
        series.columns()
                .forEach((name, values) -> readings.put(
                        name,
                        new Readings(
                                List.of(about.label()),
                                "",
                                times,
                                values,
                                new BitSet(),
                                new Readings.Repairs(0, 0, 0))));
        Influent states = FileInfluent.influent(
                new DatedRecord(about.label(), ZoneOffset.UTC, true, readings, Map.of(), Set.of(), about.warnings()),
                recordBlock(block),
                context);
        return states.with(
                states.columns(),
                new Influent.About(
                        about.label(), states.about().start(), states.about().warnings(), about.sections(), Map.of()));
    }

    /** The samples that a block's {@code record} holds for the scenario's plant. */
    public static DatedRecord read(Settings block, InfluentContext context) {
        Settings record = recordBlock(block);
        return context.files()
                .remember(
                        List.of(context.plant().name(), record),
                        DatedRecord.class,
                        () -> FileInfluent.read(record, context));
    }

    private static Settings recordBlock(Settings block) {
        Settings record = block.get(RECORD);
        return record.isMap() ? record : Settings.of(Map.of("file", record), record.origin());
    }

    private static Resampler resampler(Settings block, InfluentContext context) {
        Map<String, Settings> shared = new HashMap<>(block.entries());
        shared.keySet().removeAll(List.of("seed", "member", "changes"));
        return context.files().remember(List.of(context.plant().name(), shared), Resampler.class, () -> {
            Settings step = block.get("step");
            AnnualCycle cycle = cycle(block);
            if (cycle == AnnualCycle.DAYS && !block.has(RECORD)) {
                throw step.error("the synthetic river is monthly; give a `record` of your own");
            }
            Bootstrap.Options options = options(block);
            ResamplingRecord record = block.has(RECORD)
                    ? ResamplingRecord.of(read(block, context), block, cycle, options)
                    : ResamplingRecord.synthetic(block);
            return new Resampler(block, record, options);
        });
    }

    private static AnnualCycle cycle(Settings block) {
        Settings step = block.get("step");
        return step.isText() && !step.text().equals("day") ? AnnualCycle.MONTHS : AnnualCycle.DAYS;
    }

    @Override
    public Map<String, String> unusedKeys(Settings block) {
        String reason = "the record is resampled by months";
        return cycle(block) == AnnualCycle.DAYS
                ? Map.of()
                : new TreeMap<>(Map.of("window", reason, "match_weekends", reason));
    }

    private static Bootstrap.Options options(Settings block) {
        Map<String, Double> floors = new HashMap<>();
        block.entries("floors")
                .forEach((name, floor) ->
                        floors.put(name, floor.isNumber() ? floor.number() : Double.NEGATIVE_INFINITY));
        return new Bootstrap.Options(
                Bootstrap.Distance.valueOf(block.text("distance").toUpperCase(Locale.ROOT)),
                block.whole("lags"),
                block.flag("innovations"),
                block.whole("window"),
                block.flag("match_weekends"),
                floors);
    }
}
