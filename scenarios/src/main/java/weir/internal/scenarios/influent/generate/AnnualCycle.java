package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.time.MonthDay;

/** How a year is divided into steps. Every year has the same number, so 29 February counts as the 28th. */
public enum AnnualCycle {
    MONTHS(12, "month"),
    DAYS(365, "day");

    private static final int COMMON_YEAR = 2001;

    private final int steps;
    private final String word;

    AnnualCycle(int steps, String word) {
        this.steps = steps;
        this.word = word;
    }

    /** In a year. */
    public int steps() {
        return steps;
    }

    public String word() {
        return word;
    }

    /** The step that holds a date, counted from 1 January of {@code firstYear}. */
    int step(int firstYear, LocalDate date) {
        int inYear = this == MONTHS
                ? date.getMonthValue()
                : MonthDay.from(date).atYear(COMMON_YEAR).getDayOfYear();
        return (date.getYear() - firstYear) * steps + inYear - 1;
    }

    /** The first day of a step. */
    LocalDate date(int firstYear, int step) {
        int year = firstYear + step / steps;
        return this == MONTHS
                ? LocalDate.of(year, step % steps + 1, 1)
                : LocalDate.ofYearDay(COMMON_YEAR, step % steps + 1).withYear(year);
    }

    /** A step as messages show it: 2012-07 or 2012-07-30. */
    String label(int firstYear, int step) {
        String date = date(firstYear, step).toString();
        return this == MONTHS ? date.substring(0, date.length() - 3) : date;
    }
}
