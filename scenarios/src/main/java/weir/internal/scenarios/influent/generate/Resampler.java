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

/** All that the members of one ensemble share: the record, its neighbours and its days' shapes. Immutable. */
final class Resampler {
    /** Quantities whose daily swing does not grow with their mean. */
    private static final Set<String> SHIFTED = Set.of("pH", "temperature");

    private static final int MAX_VALUES = 20_000_000;
    /** Series enough to tell whether persistence is lost, and to draw the ranges of a report. */
    private static final int GLANCE = 20;

    private static final int MONTHLY_REVIEW = 500;
    private static final int DAILY_REVIEW = 100;

    private final Settings block;
    private final ResamplingRecord history;
    private final Bootstrap bootstrap;
    private final int years;
    private final int rowsPerDay;
    private final Map<String, DailyProfiles> shapes = new LinkedHashMap<>();
    private final List<Warning> warnings;

    Resampler(Settings block, ResamplingRecord history, Bootstrap.Options options) {
        this.block = block;
        this.history = history;
        bootstrap = new Bootstrap(history.series(), options);
        years = (int) block.number("years", history.series().years());
        Settings step = block.get("step");
        rowsPerDay = step.isNumber() ? (int) Math.round(1 / step.number()) : 1;
        if (step.isNumber() && Time.millis(step.number()) * rowsPerDay != Time.DAY) {
            throw step.error("it must divide a day evenly, as 15 min and 1 h do");
        }
        if (366L * years * rowsPerDay * history.series().columns().size() > MAX_VALUES) {
            throw step.error(
                    "over " + years + " years that is more than the " + MAX_VALUES + " values that a series may have");
        }
        for (Observations variable : rowsPerDay > 1 ? history.samples() : List.<Observations>of()) {
            String name = variable.variable();
            shapes.put(name, new DailyProfiles(variable, rowsPerDay, SHIFTED.contains(name), options.floor(name)));
        }
        warnings = warnings(new BootstrapValidation(bootstrap, 0, GLANCE));
    }

    Influent series(RandomGenerator random) {
        Bootstrap.Resampled drawn = bootstrap.generate(block.whole(GeneratedCalendar.START.name()), years, random);
        String label = "synthetic, resampled from " + history.label();
        Influent means = drawn.series().influent(label);
        Influent rows = rowsPerDay > 1
                ? withinDays(means, drawn)
                : block.get("step").toString().equals("quarter") ? GeneratedCalendar.quarterly(means) : means;
        Influent.About about = new Influent.About(
                label,
                means.about().start(),
                warnings,
                List.of(Section.of("The record", history.importReport())),
                Map.of());
        return history.derived().addTo(rows.with(rows.columns(), about));
    }

    InfluentGenerator.Review review(long seed) {
        BootstrapValidation validation = new BootstrapValidation(
                bootstrap, seed, history.series().cycle() == AnnualCycle.MONTHS ? MONTHLY_REVIEW : DAILY_REVIEW);
        Scorecard card = new Scorecard();
        card.put(
                "record.years",
                "",
                "calendar years of the record",
                history.series().years());
        card.put("neighbours", "", "recorded steps that each step is drawn from", bootstrap.k());
        validation.score(card);
        List<Section> sections = new ArrayList<>(
                List.of(Section.of("The record", history.importReport()).alsoInSummary()));
        sections.addAll(validation.sections());
        return new InfluentGenerator.Review(
                history.derived().addTo(history.series().influent(history.label())),
                sections,
                card.metrics(),
                warnings(validation));
    }

    private List<Warning> warnings(BootstrapValidation validation) {
        return Stream.of(
                        history.warnings().stream(),
                        bootstrap.warnings().stream(),
                        validation.persistenceWarning().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** Gives each generated day the shape of the recorded day that it was drawn from. */
    private Influent withinDays(Influent daily, Bootstrap.Resampled drawn) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        shapes.forEach((name, shape) -> {
            double[] values = new double[daily.rows() * rowsPerDay];
            for (int day = 0; day < daily.rows(); day++) {
                int step = AnnualCycle.DAYS.step(
                        drawn.series().firstYear(), drawn.series().date(0).plusDays(day));
                LocalDate source = history.series().date(drawn.sources()[step]);
                System.arraycopy(shape.day(source, daily.column(name)[day]), 0, values, day * rowsPerDay, rowsPerDay);
            }
            columns.put(name, values);
        });
        long[] times = LongStream.range(0, (long) daily.rows() * rowsPerDay)
                .map(row -> row * Time.DAY / rowsPerDay)
                .toArray();
        return new Influent(times, daily.end(), columns, daily.about());
    }
}
