package weir.internal.scenarios.generate;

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
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.scenarios.Scenario;
import weir.internal.scenarios.records.DatedRecord;
import weir.internal.scenarios.records.Readings;
import weir.internal.scenarios.records.replay.Replay;
import weir.internal.simulator.Influent;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.Time;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** {@code generate: bootstrap}: other histories that the user's own record could have had. */
public final class BootstrapGenerator implements Generator {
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
                Shape.oneOf(Shape.FILE, new Shape.Group(Replay.readingKeys(plant))),
                "the samples to resample: a file, or `file` with its options");
        Shape withinDay = Shape.duration(Range.between(Time.days(Time.MINUTE), 1));
        Shape means = plant.continuous() ? Shape.choice("day") : Shape.choice("month", "quarter", "day");
        List<Key> floors = Replay.quantities(plant).stream()
                .map(one -> Key.of(
                                one.name(),
                                Shape.oneOf(Shape.choice(UNBOUNDED), Shape.number(one.unit(), Range.ANY)),
                                one.key().doc())
                        .optional())
                .toList();
        List<Key> keys = new ArrayList<>(List.of(
                Generator.takes(plant, SyntheticRiver.VARIABLES) ? record.optional() : record,
                Years.key("its length; that of the record if left out").optional(),
                Key.of(
                                "step",
                                Shape.oneOf(means, withinDay),
                                "of its rows; a duration keeps the shapes of the record's days")
                        .orElse(plant.continuous() ? "day" : "month"),
                Years.START,
                Key.of(
                                "distance",
                                Shape.choice("mahalanobis", "euclidean"),
                                "between situations; euclidean keeps more persistence")
                        .orElse("mahalanobis"),
                Key.whole("lags", 1, 12, "the past steps that describe a situation")
                        .orElse(1),
                Key.of("innovations", Shape.FLAG, "adds noise, so that values need not be recorded ones")
                        .orElse(true),
                Key.whole("window", 0, 45, "days either side of a date that count as its season")
                        .orElse(7),
                Key.of("match_weekends", Shape.FLAG, "draws weekends from weekends, and working days from working days")
                        .orElse(Replay.takesSewage(plant)),
                Key.group("floors", "lower bounds, where they are not 0", floors)
                        .optional()));
        keys.addAll(Derived.keys(Replay.quantities(plant)));
        return keys;
    }

    @Override
    public Object dependsOn(Settings block, Scenario scenario) {
        return Replay.nitrogenContents(scenario);
    }

    @Override
    public Influent series(Settings block, Scenario scenario, RandomGenerator random) {
        return resampler(block, scenario).series(random);
    }

    @Override
    public Optional<Review> review(Settings block, Scenario scenario, long seed) {
        return Optional.of(resampler(block, scenario).review(seed));
    }

    /** Laboratory measures of sewage become a plant's states by the same import as those of a file. */
    @Override
    public Influent forPlant(Influent series, Settings block, Scenario scenario) {
        if (!Replay.takesSewage(scenario.plant())) {
            return Generator.withDefaults(series, block, scenario.plant());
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
        Influent states = Replay.influent(
                new DatedRecord(about.label(), ZoneOffset.UTC, true, readings, Map.of(), Set.of(), about.warnings()),
                recordBlock(block),
                scenario);
        return states.with(
                states.columns(),
                new Influent.About(
                        about.label(), states.about().start(), states.about().warnings(), about.sections(), Map.of()));
    }

    /** The samples that a block's {@code record} holds for the scenario's plant. */
    public static DatedRecord read(Settings block, Scenario scenario) {
        Settings record = recordBlock(block);
        return scenario.files()
                .remember(
                        List.of(scenario.plant().name(), record),
                        DatedRecord.class,
                        () -> Replay.read(record, scenario));
    }

    private static Settings recordBlock(Settings block) {
        Settings record = block.get(RECORD);
        return record.isMap() ? record : Settings.of(Map.of("file", record), record.origin());
    }

    private static Resampler resampler(Settings block, Scenario scenario) {
        Map<String, Settings> shared = new HashMap<>(block.entries());
        shared.keySet().removeAll(List.of("seed", "member", "changes"));
        return scenario.files().remember(List.of(scenario.plant().name(), shared), Resampler.class, () -> {
            Settings step = block.get("step");
            Cycle cycle = step.isText() && !step.text().equals("day") ? Cycle.MONTHS : Cycle.DAYS;
            if (cycle == Cycle.DAYS && !block.has(RECORD)) {
                throw step.error("the synthetic river is monthly; give a `record` of your own");
            }
            Bootstrap.Options options = options(block);
            History history = block.has(RECORD)
                    ? History.of(read(block, scenario), block, cycle, options)
                    : History.synthetic(block);
            return new Resampler(block, history, options);
        });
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
