package weir.internal.scenarios.influent.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weir.internal.core.report.Warning;
import weir.internal.scenarios.influent.generate.Observations.Observation;

class RecordBuilderTest {
    private static final LocalDate START = LocalDate.of(2001, 1, 1);

    /** The first of each month, whose value is the month's number. */
    private static List<Observation> monthly(int months, Predicate<LocalDate> kept) {
        return IntStream.range(0, months)
                .mapToObj(START::plusMonths)
                .filter(kept)
                .map(date -> at(date, 0, date.getMonthValue()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Observation at(LocalDate date, int hour, double value) {
        return new Observation(date.atTime(hour, 0), value, false);
    }

    private static RecordBuilder.Built build(List<Observation> samples, AnnualCycle cycle) {
        return RecordBuilder.build(
                List.of(new Observations("toc", "lab.csv", samples)), cycle, Bootstrap.Options.PUBLISHED);
    }

    @Test
    void aDaySampledOftenCountsOnce() {
        List<Observation> samples = monthly(48, date -> true);
        samples.addAll(List.of(at(START.plusDays(1), 8, 2), at(START.plusDays(1), 9, 5), at(START.plusDays(1), 10, 8)));
        assertThat(build(samples, AnnualCycle.MONTHS).series().column("toc")[0]).isEqualTo((1 + 5) / 2.0);
    }

    @Test
    void aGapIsFilledFromItsSeasonAndListed() {
        RecordBuilder.Built built =
                build(monthly(60, date -> date.getYear() != 2003 || date.getMonthValue() > 4), AnnualCycle.MONTHS);
        assertThat(Arrays.copyOfRange(built.series().column("toc"), 24, 28)).containsExactly(1, 2, 3, 4);
        assertThat(built.filled().get("toc")).containsExactly("2003-01", "2003-02", "2003-03", "2003-04");
        assertThat(built.warnings())
                .anyMatch(warning -> warning.text().contains("4 months from 2003-01"))
                .anyMatch(warning -> warning.text().contains("only 5 years"));
    }

    @Test
    void aLastYearIsKeptWithNineMonthsAndLeftOutWithEight() {
        assertThat(build(monthly(57, date -> true), AnnualCycle.MONTHS).series().years())
                .isEqualTo(5);
        assertThat(build(monthly(56, date -> true), AnnualCycle.MONTHS).series().years())
                .isEqualTo(4);
    }

    @Test
    void recordsTooThinToResampleAreRefusedWithTheReason() {
        assertThatThrownBy(() -> build(monthly(40, date -> true), AnnualCycle.MONTHS))
                .hasMessageContainingAll("at least 4", "lab.csv");
        assertThatThrownBy(() -> build(monthly(48, date -> date.getMonthValue() > 3), AnnualCycle.MONTHS))
                .hasMessageContaining("12 of the 48 months");
        assertThatThrownBy(() -> build(monthly(48, date -> date.getMonthValue() != 7), AnnualCycle.MONTHS))
                .hasMessageContaining("for July");
        assertThatThrownBy(() -> build(monthly(20, date -> true), AnnualCycle.DAYS))
                .hasMessageContaining("two years");
    }

    @Test
    void aDailyRecordFillsAWeekButNoMore() {
        List<Observation> days = IntStream.range(0, 730)
                .filter(day -> (day < 100 || day >= 107) && (day < 200 || day >= 208))
                .mapToObj(day -> at(START.plusDays(day), 0, 5))
                .toList();
        double[] values = build(days, AnnualCycle.DAYS).series().column("toc");
        assertThat(Arrays.copyOfRange(values, 100, 107)).containsOnly(5);
        assertThat(Arrays.stream(values).filter(Double::isNaN)).hasSize(8);
    }

    @Test
    void aDailyRecordOfWorkingDaysIsTakenWithAWarning() {
        List<Observation> days = IntStream.range(0, 800)
                .filter(day -> day % 7 < 5)
                .mapToObj(day -> at(START.plusDays(day), 0, 5))
                .toList();
        assertThat(build(days, AnnualCycle.DAYS).warnings())
                .singleElement()
                .extracting(Warning::text)
                .asString()
                .contains("filled days vary less");
    }

    @Test
    void aVariableMostlyBelowDetectionIsAConstant() {
        Observation below = new Observation(START.atStartOfDay(), 0.015, true);
        Observation above = at(START, 1, 0.04);
        assertThat(new Observations("bromide", "", List.of(below, below, above)).undetected())
                .hasValue(0.015);
        assertThat(new Observations("bromide", "", List.of(below, above)).undetected())
                .isEmpty();
    }

    @Test
    void aDaysShapeIsScaledOrShiftedToTheGeneratedMean() {
        Observations day = new Observations("x", "", List.of(at(START, 0, 1), at(START, 16, 3)));
        assertThat(new DailyProfiles(day, 3, false, 0).day(START, 4))
                .containsExactly(new double[] {2, 4, 6}, within(1e-12));
        assertThat(new DailyProfiles(day, 3, true, 0).day(START, 4))
                .containsExactly(new double[] {3, 4, 5}, within(1e-12));
        assertThat(new DailyProfiles(day, 3, false, 0).day(START.plusDays(1), 4))
                .containsExactly(4, 4, 4);
    }
}
