package weir.internal.scenarios.records.replay;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import weir.internal.scenarios.records.DatedRecord;
import weir.internal.scenarios.records.Readings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.Time;
import weir.internal.simulator.settings.BadInputException;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** From flow and routine measurements to the influent of an activated-sludge plant. */
final class SewageImport {
    static final List<Key> KEYS = List.of(
            Key.of(
                            "samples",
                            Shape.choice("instantaneous", "daily-composite"),
                            "what the concentrations are; daily rows are taken as composites")
                    .optional(),
            CompositeDays.KEY,
            Fractions.KEY,
            Diurnal.KEY,
            Plausibility.KEY);

    private static final long DAILY_STEP = 20 * Time.HOUR;

    private final DatedRecord record;
    private final Settings block;
    private final Cleaning cleaning;
    private final Fractions fractions;
    private final Account account;
    private final Readings flow;
    private final Map<String, Readings> quality = new LinkedHashMap<>();

    SewageImport(DatedRecord record, Cleaning cleaning, Fractions fractions) {
        this.record = record;
        this.cleaning = cleaning;
        this.fractions = fractions;
        block = cleaning.block();
        account = new Account(record);
        Readings given = record.series().get("Q");
        if (given == null || given.measured().size() == 0) {
            throw PlainImport.missing(record, "Q", "flow, which is never assumed", "");
        }
        flow = given;
        Plausibility.requireUnits(record);
        screen();
    }

    private void screen() {
        List<String> dead = new ArrayList<>();
        for (Input input : Sewage.QUANTITIES.subList(1, Sewage.QUANTITIES.size())) {
            Readings read = record.series().get(input.name());
            if (read != null) {
                Readings alive = Sewage.POLLUTANTS.contains(input.name()) ? Probes.withoutZeros(read, flow) : read;
                int count = alive.measured().size();
                if (count == 0) {
                    account.notice(read.sources().get(0) + " holds no usable value, so " + input.name()
                            + " was not measured at all."
                            + (read.repairs().outOfRange() > 0 ? " Its numbers are out of range: check the unit." : ""));
                } else {
                    quality.put(input.name(), alive);
                }
                double share = (read.measured().size() - count) / (double) read.size();
                if (count > 0 && share > 0.5) {
                    dead.add(input.name() + " on " + LoadAccount.percent(share));
                }
            }
        }
        if (!dead.isEmpty()) {
            account.notice(
                    "This record is mostly dead probe: while water flows, it reads exactly 0 for "
                            + String.join(", ", dead)
                            + " of the rows. Those values were made up from the rest, and the results say little about these days.");
        }
    }

    Influent influent(List<Input> inputs) {
        long step = flow.measured().step();
        Cleaning.Period period = period();
        if (!composites(step)) {
            Timeline timeline = rows(period, step, quality.values());
            Track q = filledFlow(timeline, Track.on(timeline.times, "Q", flow), step);
            Sewage sewage = sewage(timeline, q, (name, readings) -> Track.on(timeline.times, name, readings), false);
            account.add(timeline, timeline.time(0), q, List.of("Q"));
            return finish(timeline, new LoadAccount(sewage, fractions, account).states(), inputs);
        }
        Timeline within = step < DAILY_STEP ? rows(period, step, List.of()) : null;
        CompositeDays days = new CompositeDays(record, block, period, within);
        Timeline own = within == null ? days.timeline : within;
        Track q = filledFlow(
                own,
                within == null ? days.track("Q", flow, time -> 1) : Track.on(own.times, "Q", flow),
                within == null ? Time.DAY : step);
        Sewage sewage = sewage(
                days.timeline,
                within == null ? q : days.mean(own, q),
                (name, readings) -> days.track(name, readings, time -> own.valueAt(q.values, time)),
                true);
        account.add(own, own.time(0), q, List.of("Q"));
        Map<String, double[]> daily = new LoadAccount(sewage, fractions, account).states();
        account.warn(
                "The " + (within == null ? "flows and " : "")
                        + "concentrations were taken as daily composites: peaks within a day come from an assumed shape, with each day's load kept");
        Diurnal.Spread spread = new Diurnal(block)
                .spread(
                        days.timeline,
                        daily,
                        within == null ? null : new Diurnal.Hydrograph(own, q, new MedianDay(own, q, step)));
        return finish(spread.timeline(), spread.columns(), inputs);
    }

    private Cleaning.Period period() {
        List<Cleaning.Coverage> needed = new ArrayList<>(
                List.of(new Cleaning.Coverage("flow", flow.measured().times(), cleaning.longGap())));
        List<String> organic =
                Sewage.ORGANIC.stream().filter(quality::containsKey).toList();
        if (!organic.isEmpty()) {
            List<long[]> times = organic.stream()
                    .map(name ->
                            Objects.requireNonNull(quality.get(name)).measured().times())
                    .toList();
            needed.add(new Cleaning.Coverage(
                    String.join(", ", organic),
                    Timeline.union(times, Long.MIN_VALUE, Long.MAX_VALUE),
                    cleaning.longGap()));
        }
        Cleaning.Period period = cleaning.period(record, needed, account::warn);
        long[] flowing = needed.get(0).times();
        long slack = Time.DAY - 1;
        boolean samplesOutside = needed.stream()
                .flatMapToLong(each -> Arrays.stream(each.times()))
                .anyMatch(time -> time < flowing[0] - slack || time > flowing[flowing.length - 1] + slack);
        if (samplesOutside
                || flow.times()[0] < flowing[0]
                || flow.times()[flow.size() - 1] > flowing[flowing.length - 1]) {
            account.warn("Flow was measured only from " + record.when(flowing[0]) + " to "
                    + record.when(flowing[flowing.length - 1]) + ", and the rows before and after were left out");
        }
        return period;
    }

    /** Unless the user says: daily flows, or samples that all have a date and no time of day. */
    private boolean composites(long flowStep) {
        if (block.has("samples")) {
            return block.text("samples").equals("daily-composite");
        }
        List<Readings> samples = Sewage.POLLUTANTS.stream()
                .filter(quality::containsKey)
                .map(quality::get)
                .toList();
        return flowStep >= DAILY_STEP
                || (!samples.isEmpty()
                        && samples.stream()
                                .flatMapToLong(
                                        each -> Arrays.stream(each.measured().times()))
                                .allMatch(time -> record.at(time).toLocalTime().equals(LocalTime.MIDNIGHT)));
    }

    private Timeline rows(Cleaning.Period period, long step, Collection<Readings> others) {
        long[] own = Timeline.regular(
                Timeline.union(List.of(flow.times(), new long[] {period.first()}), period.first(), period.end() - 1),
                step,
                record.label());
        List<long[]> all = Stream.concat(Stream.of(own), others.stream().map(Readings::times))
                .toList();
        long end = own[own.length - 1] + step;
        return new Timeline(Timeline.union(all, period.first(), end - 1), end, record.zone());
    }

    private Track filledFlow(Timeline timeline, Track q, long step) {
        // Rows that a laboratory sample puts between two of flow are bridged too.
        Filling.bridge(timeline, q, Math.max(cleaning.bridge(), step - 1));
        Filling.fromMedianDay(timeline, q, step);
        if (!q.has(0)) {
            throw new BadInputException(record.label() + " has no flow from " + record.when(timeline.time(0)) + " to "
                    + record.when(timeline.end));
        }
        return q;
    }

    private Sewage sewage(Timeline timeline, Track q, BiFunction<String, Readings, Track> place, boolean daily) {
        Map<String, Track> tracks = new LinkedHashMap<>(Map.of("Q", q));
        for (Input input : Sewage.QUANTITIES) {
            Readings readings = quality.get(input.name());
            Double constant = record.constants().get(input.name());
            Track track = readings == null ? null : place.apply(input.name(), readings);
            if (track != null && track.count(Track.Kind.MEASURED) > 0) {
                tracks.put(input.name(), track);
            } else if (constant != null) {
                tracks.put(
                        input.name(),
                        Track.empty(input.name(), input.unit(), timeline.rows()).assume(constant));
            }
        }
        Sewage sewage = new Sewage(timeline, tracks, fractions);
        sewage.complete(cleaning, daily);
        Plausibility.check(sewage, cleaning, account);
        return sewage;
    }

    /** Inputs that no measurement gives take their defaults. Equal constants share an array. */
    private Influent finish(Timeline timeline, Map<String, double[]> known, List<Input> inputs) {
        Map<Double, double[]> constants = new HashMap<>();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Input input : inputs) {
            double[] values = known.get(input.name());
            columns.put(
                    input.name(),
                    values != null
                            ? values
                            : constants.computeIfAbsent(input.fallback(), value -> Track.empty("", "", timeline.rows())
                                    .assume(value)
                                    .values));
        }
        return account.influent(timeline, columns);
    }
}
