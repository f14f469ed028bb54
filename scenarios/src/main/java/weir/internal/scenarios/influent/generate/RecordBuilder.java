package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.influent.generate.SeasonalGapFilling.Gap;

/** Turns irregular samples into one value a month or a day, over the time that all variables cover. */
final class RecordBuilder {
    private static final int MAX_MISSING_MONTHS = 3;
    private static final int LONG_GAP_MONTHS = 3;
    private static final int MAX_FILLED_GAP_DAYS = 7;
    private static final int HIGH_MISSING_PERCENT = 20;
    /** Many laboratories sample on working days only. */
    private static final int MAX_DAYS_MISSING_PERCENT = 50;

    private static final int MIN_YEARS = 4;
    private static final int MIN_ADVISED_YEARS = 10;
    private static final int MIN_DAYS = 2 * 365 - MAX_FILLED_GAP_DAYS;

    private final AnnualCycle cycle;
    private final Bootstrap.Options options;
    private final List<Warning> warnings = new ArrayList<>();

    /** Variables by the text of their gap warning, since those of one file tend to have the same gaps. */
    private final Map<String, List<String>> lacking = new LinkedHashMap<>();

    /** @param filled for each variable, the months or days that were not measured */
    record Built(CalendarSeries series, Map<String, List<String>> filled, List<Warning> warnings) {}

    private RecordBuilder(AnnualCycle cycle, Bootstrap.Options options) {
        this.cycle = cycle;
        this.options = options;
    }

    /** @throws BadInputException if the samples are too few or too patchy to resample */
    static Built build(List<Observations> variables, AnnualCycle cycle, Bootstrap.Options options) {
        return new RecordBuilder(cycle, options).build(variables);
    }

    private Built build(List<Observations> variables) {
        List<NavigableMap<LocalDate, Double>> days =
                variables.stream().map(Observations::dailyMeans).toList();
        LocalDate first =
                Collections.max(days.stream().map(NavigableMap::firstKey).toList());
        LocalDate last =
                Collections.min(days.stream().map(NavigableMap::lastKey).toList());
        if (cycle == AnnualCycle.MONTHS) {
            int firstYear = first.getYear();
            int lastYear = last.getYear();
            while (firstYear <= lastYear && isPartial(firstYear, days)) {
                firstYear++;
            }
            while (firstYear <= lastYear && isPartial(lastYear, days)) {
                lastYear--;
            }
            checkYears(lastYear - firstYear + 1, variables, days);
            first = LocalDate.of(firstYear, 1, 1);
            last = LocalDate.of(lastYear, 12, 31);
        } else if (first.plusDays(MIN_DAYS - 1).isAfter(last)) {
            throw new BadInputException(
                    "a daily record needs two years of all its variables; " + spans(variables, days));
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        Map<String, List<String>> filled = new LinkedHashMap<>();
        int firstYear = first.getYear();
        for (int v = 0; v < variables.size(); v++) {
            Observations variable = variables.get(v);
            double[] values = means(days.get(v).subMap(first, last.plusDays(1)), firstYear, last.getYear());
            Seasonality seasons = new Seasonality(values, cycle, cycle == AnnualCycle.DAYS ? options.window() : 0);
            List<Gap> gaps = toFill(variable, values, first, last);
            checkSeasons(variable, seasons, firstYear);
            columns.put(
                    variable.variable(),
                    SeasonalGapFilling.filled(values, gaps, seasons::mean, options.floor(variable.variable())));
            filled.put(
                    variable.variable(),
                    gaps.stream()
                            .flatMap(gap ->
                                    IntStream.range(gap.first(), gap.end()).boxed())
                            .map(step -> cycle.label(firstYear, step))
                            .toList());
        }
        lacking.forEach((lack, names) -> warnings.add(new Warning(
                Code.RECORD_GAP,
                String.join(", ", names),
                String.join(", ", names) + (names.size() == 1 ? " has " : " have ") + lack)));
        return new Built(new CalendarSeries(cycle, firstYear, columns), filled, List.copyOf(warnings));
    }

    /** Every day counts once, however often it was sampled. */
    private double[] means(Map<LocalDate, Double> days, int firstYear, int lastYear) {
        double[] values = new double[(lastYear - firstYear + 1) * cycle.steps()];
        Arrays.fill(values, Double.NaN);
        days.entrySet().stream()
                .filter(day -> cycle == AnnualCycle.MONTHS || !isLeapDay(day.getKey()))
                .collect(Collectors.groupingBy(
                        day -> cycle.step(firstYear, day.getKey()), Collectors.averagingDouble(Map.Entry::getValue)))
                .forEach((step, mean) -> values[step] = mean);
        return values;
    }

    private List<Gap> toFill(Observations variable, double[] values, LocalDate first, LocalDate last) {
        int firstYear = first.getYear();
        int from = cycle.step(firstYear, first);
        int end = cycle.step(firstYear, last) + 1;
        List<Gap> gaps = SeasonalGapFilling.gaps(values, from, end);
        int missing = gaps.stream().mapToInt(Gap::length).sum();
        String lack = "no value in " + missing + " of the " + (end - from) + " " + cycle.word() + "s from " + first
                + " to " + last;
        int allowed = cycle == AnnualCycle.MONTHS ? HIGH_MISSING_PERCENT : MAX_DAYS_MISSING_PERCENT;
        if (100 * missing > allowed * (end - from)) {
            throw variable.error("has " + lack + "; at most " + allowed
                    + " % may be missing. Leave it out with `record.ignore`, or put it under `derived` or `constants`");
        }
        if (100 * missing > HIGH_MISSING_PERCENT * (end - from)) {
            warn(variable, lack + "; filled days vary less than real ones");
        }
        int longest = cycle == AnnualCycle.MONTHS ? LONG_GAP_MONTHS : MAX_FILLED_GAP_DAYS;
        for (Gap gap : gaps) {
            if (gap.length() > longest) {
                warn(
                        variable,
                        "no value for " + gap.length() + " " + cycle.word() + "s from "
                                + cycle.label(firstYear, gap.first())
                                + (cycle == AnnualCycle.MONTHS
                                        ? "; they are filled by interpolation"
                                        : "; they are never drawn"));
            }
        }
        return gaps.stream()
                .filter(gap -> cycle == AnnualCycle.MONTHS || gap.length() <= longest)
                .toList();
    }

    private void warn(Observations variable, String lack) {
        lacking.computeIfAbsent(lack, any -> new ArrayList<>()).add(variable.variable());
    }

    private void checkSeasons(Observations variable, Seasonality seasons, int firstYear) {
        for (int step = 0; step < cycle.steps(); step++) {
            if (seasons.count(step) < 2) {
                LocalDate date = cycle.date(firstYear, step);
                String month = date.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
                throw variable.error("has fewer than 2 values "
                        + (cycle == AnnualCycle.MONTHS ? "for " : "around " + date.getDayOfMonth() + " ") + month
                        + " over all the years, so that season's spread is unknown");
            }
        }
    }

    private void checkYears(int years, List<Observations> variables, List<NavigableMap<LocalDate, Double>> days) {
        if (years < MIN_YEARS) {
            throw new BadInputException("a monthly record needs at least " + MIN_YEARS
                    + " calendar years of all its variables, the first and last with 9 months or more, and this has "
                    + Math.max(0, years) + "; " + spans(variables, days));
        }
        if (years < MIN_ADVISED_YEARS) {
            warnings.add(new Warning(
                    Code.TOO_FEW_DATA,
                    "influent.record",
                    "the record has only " + years + " years; with fewer than " + MIN_ADVISED_YEARS
                            + " the generated series repeat its few seasons closely"));
        }
    }

    private static String spans(List<Observations> variables, List<NavigableMap<LocalDate, Double>> days) {
        return IntStream.range(0, variables.size())
                .mapToObj(v -> variables.get(v).variable() + " ("
                        + variables.get(v).source() + ") has "
                        + days.get(v).size() + " days from " + days.get(v).firstKey() + " to "
                        + days.get(v).lastKey())
                .collect(Collectors.joining("; "));
    }

    private static boolean isPartial(int year, List<NavigableMap<LocalDate, Double>> variables) {
        return variables.stream()
                .map(days -> days.subMap(LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 1, 1)))
                .anyMatch(days ->
                        days.keySet().stream().map(YearMonth::from).distinct().count() < 12 - MAX_MISSING_MONTHS);
    }

    private static boolean isLeapDay(LocalDate date) {
        return date.getMonthValue() == 2 && date.getDayOfMonth() == 29;
    }
}
