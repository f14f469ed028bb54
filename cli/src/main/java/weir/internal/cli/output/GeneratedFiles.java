package weir.internal.cli.output;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.influent.GeneratedSource;
import weir.internal.scenarios.influent.Influents;
import weir.internal.scenarios.influent.generate.InfluentGenerator;
import weir.internal.scenarios.influent.replay.FileInfluent;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** What {@code weir generate} delivers: a CSV file for each series, which Weir reads back as an influent. */
public final class GeneratedFiles {
    public static final int MAX_MEMBERS = 10_000;

    /** All the files are held until they are written. */
    private static final long MAX_VALUES = 20_000_000;

    private static final int DRAWN = 3;

    private final Map<String, Input> inputs = new HashMap<>();

    private GeneratedFiles(PlantType plant) {
        Stream.concat(FileInfluent.quantities(plant).stream(), plant.inputs().stream())
                .forEach(input -> inputs.putIfAbsent(input.name(), input));
    }

    public static ScenarioResult of(ResolvedScenario scenario, int members) {
        return new GeneratedFiles(scenario.plant()).result(scenario, members);
    }

    private ScenarioResult result(ResolvedScenario scenario, int members) {
        Settings block = scenario.settings().get("influent");
        GeneratedSource source = Influents.generated(block)
                .orElseThrow(
                        () -> block.error("it is not generated; give it `generate`, or name a generator or a record's"
                                + " files in place of the scenario"));
        if (members > 1 && !source.generator().isRandom(block)) {
            throw block.error("nothing in it is random, so all its members would be the same; set `weather: random`");
        }
        Map<String, String> files = new LinkedHashMap<>();
        Map<String, Influent> drawn = new LinkedHashMap<>();
        int first = GeneratedSource.member(block);
        Influent series = source.series(block, scenario.influentContext(), first);
        long values = (long) members * series.rows() * series.columns().size();
        if (values > MAX_VALUES) {
            throw new BadInputException(members + " series of " + series.rows() + " rows are " + values
                    + " values, and at most " + MAX_VALUES
                    + " are written at once; `influent.member` sets where a further batch begins");
        }
        for (int member = first; member < first + members; member++) {
            Influent one = member == first ? series : source.series(block, scenario.influentContext(), member);
            files.put(String.format(Locale.ROOT, "synthetic-%03d.csv", member), csv(one));
            if (drawn.size() < DRAWN) {
                drawn.put("member " + member, one);
            }
        }
        long seed = GeneratedSource.seed(block, scenario.influentContext());
        Optional<InfluentGenerator.Review> review = source.generator().review(block, scenario.influentContext(), seed);
        List<Section> sections = new ArrayList<>(List.of(summary(series)));
        review.ifPresent(found -> {
            files.put(block.has("record") ? "record.csv" : "synthetic-record.csv", csv(found.record()));
            sections.addAll(found.sections());
            sections.add(Section.of("The record over time", charts(Map.of("record", found.record()))));
        });
        sections.add(Section.of("The series over time", charts(drawn)));
        return new ScenarioResult(
                scenario,
                Status.OK,
                "",
                () -> verdict(members, series, review),
                review.map(InfluentGenerator.Review::metrics).orElse(Metrics.NONE),
                Stream.concat(
                                review
                                        .map(InfluentGenerator.Review::warnings)
                                        .orElse(series.about().warnings())
                                        .stream(),
                                unused(scenario, source, series).stream())
                        .toList(),
                List.of("Influent: " + series.about().label(), "Seed: " + seed),
                () -> sections,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Map.of("influent", series.about().label()),
                files);
    }

    private static List<Warning> unused(ResolvedScenario scenario, GeneratedSource source, Influent series) {
        Settings block = scenario.settings().get("influent");
        List<Warning> warnings = new ArrayList<>();
        Settings seed =
                block.find("seed").orElse(scenario.settings().get("simulation").get("seed"));
        if (seed.origin().layer() == Origin.CHANGE && !source.generator().isRandom(block)) {
            warnings.add(new Warning(
                    Warning.Code.SETTING_UNUSED,
                    seed.path(),
                    seed.path() + " has no effect: nothing in this influent is random."));
        }
        if (!block.items("changes").isEmpty()) {
            warnings.add(
                    new Warning(
                            Warning.Code.SETTING_UNUSED,
                            "influent.changes",
                            "The series are written without influent.changes, which a run applies to whatever file it is given."));
        }
        source.generator().events(block).forEach((event, day) -> {
            if (Time.millis(day) >= series.end()) {
                warnings.add(new Warning(
                        Warning.Code.OUTSIDE_RUN,
                        block.path(),
                        event + " begins at " + Formatting.quantity(day, 4, "d") + ", after the series ends."));
            }
        });
        return warnings;
    }

    private String unit(String column) {
        Input input = inputs.get(column);
        return input == null ? "" : input.unit();
    }

    private String meaning(String column) {
        Input input = inputs.get(column);
        return input == null ? "" : Phrases.brief(input.key().doc());
    }

    private static Verdict verdict(int members, Influent series, Optional<InfluentGenerator.Review> review) {
        double days = Time.days(series.end());
        String length =
                days >= 2 * 365 ? Formatting.quantity(days / 365.25, 3, "years") : Formatting.quantity(days, 4, "d");
        List<Verdict.Finding> findings = review.stream()
                .flatMap(found -> found.warnings().stream())
                .filter(warning -> warning.code() == Warning.Code.POOR_FIT)
                .map(warning -> new Verdict.Finding(
                        Verdict.Tone.DOUBTFUL,
                        "The series do not keep the record's long spells of " + warning.subject() + "."))
                .toList();
        return Verdict.of(
                        Verdict.Tone.NEUTRAL,
                        "Generated " + members + " series of " + length
                                + (members == 1 ? ", with " : ", the first with ") + Phrases.count(series.rows(), "row")
                                + ".")
                .with(findings);
    }

    private String heading(String column) {
        String unit = unit(column);
        return unit.isEmpty() ? column : column + " (" + unit + ")";
    }

    private String csv(Influent series) {
        List<ZonedDateTime> dates = IntStream.range(0, series.rows())
                .mapToObj(row -> series.dateAt(series.time(row)))
                .flatMap(Optional::stream)
                .toList();
        boolean wholeDays = dates.stream().allMatch(date -> date.toLocalTime().equals(LocalTime.MIDNIGHT));
        StringBuilder text = new StringBuilder(dates.isEmpty() ? "time (d)" : "date");
        series.columns().keySet().forEach(name -> text.append(',').append(Csv.text(heading(name))));
        for (int row = 0; row < series.rows(); row++) {
            text.append('\n');
            if (dates.isEmpty()) {
                text.append(Formatting.number(Time.days(series.time(row)), 13));
            } else {
                text.append(dates.get(row).toLocalDate())
                        .append(wholeDays ? "" : " " + dates.get(row).toLocalTime());
            }
            for (double[] column : series.columns().values()) {
                Csv.number(column[row], text.append(','));
            }
        }
        return text.append('\n').toString();
    }

    private Section summary(Influent series) {
        List<List<Object>> rows = new ArrayList<>();
        series.columns().forEach((name, column) -> {
            Statistics.Spread spread = Statistics.spread(column.clone());
            rows.add(List.of(name, unit(name), spread.min(), Statistics.mean(column), spread.max(), meaning(name)));
        });
        return Section.of(
                        "The first series",
                        new Table("", List.of("column", "unit", "min", "mean of rows", "max", "meaning"), rows))
                .alsoInSummary();
    }

    /** One chart for each column that changes. */
    private List<Chart> charts(Map<String, Influent> lines) {
        Influent any = lines.values().iterator().next();
        Chart.Axis time = any.dateAt(0).isPresent() ? Chart.Axis.DATE : Chart.Axis.RUN_TIME;
        return any.columns().keySet().stream()
                .filter(name ->
                        Arrays.stream(any.column(name)).distinct().limit(2).count() > 1)
                .map(name -> Chart.of(
                        meaning(name).isEmpty() || meaning(name).equals(name)
                                ? name
                                : name + " (" + meaning(name) + ")",
                        time,
                        Chart.Axis.linear(heading(name)),
                        lines.entrySet().stream()
                                .map(line -> Chart.Series.line(
                                        line.getKey(),
                                        days(line.getValue()),
                                        line.getValue().column(name)))
                                .toList()))
                .toList();
    }

    private static double[] days(Influent series) {
        long origin =
                series.dateAt(0).map(start -> start.toInstant().toEpochMilli()).orElse(0L);
        return IntStream.range(0, series.rows())
                .mapToDouble(row -> Time.days(origin + series.time(row)))
                .toArray();
    }
}
