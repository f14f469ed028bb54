package weir.internal.scenarios.records.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The order of the three numbers of a date. */
enum DateOrder {
    DAY_MONTH_YEAR(2, 1, 0),
    MONTH_DAY_YEAR(2, 0, 1),
    YEAR_MONTH_DAY(0, 1, 2);

    private final int year;
    private final int month;
    private final int day;

    DateOrder(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    static DateOrder of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** As scenario files write it. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Null if the numbers are no date in this order. */
    @Nullable
    LocalDate date(List<String> numbers) {
        int digits = numbers.get(year).length();
        if ((digits != 2 && digits != 4)
                || numbers.get(month).length() > 2
                || numbers.get(day).length() > 2) {
            return null;
        }
        return date(
                Integer.parseInt(numbers.get(year)),
                Integer.parseInt(numbers.get(month)),
                Integer.parseInt(numbers.get(day)));
    }

    /** Two-digit years follow POSIX: 69 to 99 are in the 1900s. Null if there is no such date. */
    static @Nullable LocalDate date(int year, int month, int day) {
        int full = year >= 100 ? year : year + (year >= 69 ? 1900 : 2000);
        try {
            return year >= 0 && full >= 1800 && full <= 2500 ? LocalDate.of(full, month, day) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }
}
