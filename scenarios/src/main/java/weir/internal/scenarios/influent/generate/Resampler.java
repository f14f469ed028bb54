package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.report.Section;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Scorecard;

/** Generates the members of one ensemble from a shared record, bootstrap and daily profiles. Immutable. */
final class Resampler {
    /** Quantities whose daily swing does not grow with their mean. */
    private static final Set<String> SHIFTED = Set.of("pH", "temperature");

    private static final int MAX_VALUES = 20_000_000;
    /** Enough series to detect a loss of persistence. The ranges of a review need more. */
    private static final int QUICK_CHECK_MEMBERS = 20;

    private static final int MONTHLY_REVIEW_MEMBERS = 500;
    private static final int DAILY_REVIEW_MEMBERS = 100;

    private final Settings block;
    private final ResamplingRecord record;
    private final Bootstrap bootstrap;
    private final int years;
    private final int rowsPerDay;
    private final Map<String, DailyProfiles> profiles = new LinkedHashMap<>();
    private final List<Warning> warnings;

    Resampler(Settings block, ResamplingRecord record, Bootstrap.Options options) {
        this.block = block;
        this.record = record;
        bootstrap = new Bootstrap(record.series(), options);
        years = (int) block.number("years", record.series().years());
        Settings step = block.get("step");
        rowsPerDay = step.isNumber() ? (int) Math.round(1 / step.number()) : 1;
        if (step.isNumber() && Time.millis(step.number()) * rowsPerDay != Time.DAY) {
            throw step.error("it must divide a day evenly, as 15 min and 1 h do");
        }
        if (366L * years * rowsPerDay * record.series().columns().size() > MAX_VALUES) {
            throw step.error(
                    "over " + years + " years that is more than the " + MAX_VALUES + " values that a series may have");
        }
        for (Observations variable : rowsPerDay > 1 ? record.samples() : List.<Observations>of()) {
            String name = variable.variable();
            profiles.put(name, new DailyProfiles(variable, rowsPerDay, SHIFTED.contains(name), options.floor(name)));
        }
        warnings = warnings(new BootstrapValidation(bootstrap, 0, QUICK_CHECK_MEMBERS));
    }

    Influent series(RandomGenerator random) {
        Bootstrap.Resampled drawn = bootstrap.generate(block.whole(GeneratedCalendar.START.name()), years, random);
        String label = "synthetic, resampled from " + record.label();
        Influent means = drawn.series().influent(label);
        Influent rows = rowsPerDay > 1
                ? withinDays(means, drawn)
                : block.get("step").toString().equals("quarter") ? GeneratedCalendar.quarterly(means) : means;
        Influent.About about = new Influent.About(
                label,
                means.about().start(),
                warnings,
                List.of(Section.of("The record", record.importReport())),
                Map.of());
        return record.derived().addTo(rows.with(rows.columns(), about));
    }

    InfluentGenerator.Review review(long seed) {
        BootstrapValidation validation = new BootstrapValidation(
                bootstrap,
                seed,
                record.series().cycle() == AnnualCycle.MONTHS ? MONTHLY_REVIEW_MEMBERS : DAILY_REVIEW_MEMBERS);
        Scorecard card = new Scorecard();
        card.put(
                "record.years",
                "",
                "calendar years of the record",
                record.series().years());
        card.put("neighbours", "", "recorded steps that each step is drawn from", bootstrap.k());
        validation.score(card);
        List<Section> sections = new ArrayList<>(
                List.of(Section.of("The record", record.importReport()).alsoInSummary()));
        sections.addAll(validation.sections());
        return new InfluentGenerator.Review(
                record.derived().addTo(record.series().influent(record.label())),
                sections,
                card.metrics(),
                warnings(validation));
    }

    private List<Warning> warnings(BootstrapValidation validation) {
        return Stream.of(
                        record.warnings().stream(),
                        bootstrap.warnings().stream(),
                        validation.persistenceWarning().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** Gives each generated day the profile of the recorded day that it was drawn from. */
    private Influent withinDays(Influent daily, Bootstrap.Resampled drawn) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        profiles.forEach((name, profile) -> {
            double[] values = new double[daily.rows() * rowsPerDay];
            for (int day = 0; day < daily.rows(); day++) {
                int step = AnnualCycle.DAYS.step(
                        drawn.series().firstYear(), drawn.series().date(0).plusDays(day));
                LocalDate source = record.series().date(drawn.sources()[step]);
                System.arraycopy(profile.day(source, daily.column(name)[day]), 0, values, day * rowsPerDay, rowsPerDay);
            }
            columns.put(name, values);
        });
        long[] times = LongStream.range(0, (long) daily.rows() * rowsPerDay)
                .map(row -> row * Time.DAY / rowsPerDay)
                .toArray();
        return new Influent(times, daily.end(), columns, daily.about());
    }
}
