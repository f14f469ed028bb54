package weir.internal.plants.chemistry;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

/** A calendar quarter, numbered so that successive ones differ by 1. */
public record Quarter(int number) {
    private static final double DAYS = 365.25 / 4;

    /** Real quarters start up to this long before a fourth of the mean year has passed. */
    private static final double SLACK_DAYS = 2.5;

    /** An influent without dates is taken to start on 1 January of year 1. */
    public static Quarter at(long millis, Influent influent) {
        return new Quarter(influent.dateAt(millis)
                .map(ZonedDateTime::toLocalDate)
                .map(Quarter::numberOf)
                .orElseGet(() -> 4 + (int) ((Time.days(millis) + SLACK_DAYS) / DAYS)));
    }

    private static int numberOf(LocalDate date) {
        return 4 * date.getYear() + (date.getMonthValue() - 1) / 3;
    }

    /** From 0 for January to March. */
    public int ofYear() {
        return Math.floorMod(number, 4);
    }

    int year() {
        return Math.floorDiv(number, 4);
    }
}
