package weir.internal.scenarios.records.time;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Time;

/**
 * Turns the written times of one series, in the order of its rows, into instants. In the hour that a clock repeats in
 * autumn, a time that has been seen already is taken as its second occurrence.
 */
public final class Instants {
    private final ZoneId zone;
    private final boolean newestFirst;
    private final Set<Long> seen = new HashSet<>();

    public Instants(ZoneId zone, boolean newestFirst) {
        this.zone = zone;
        this.newestFirst = newestFirst;
    }

    public static ZoneId zone(Settings name) {
        try {
            ZoneId zone = ZoneId.of(name.text());
            return zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone;
        } catch (DateTimeException e) {
            throw name.error("that is no time zone or offset; "
                    + Formatting.suggest(name.text(), new TreeSet<>(ZoneId.getAvailableZoneIds()))
                            .replaceFirst("\\? .*", "?"));
        }
    }

    /** Milliseconds since 1970 UTC; empty for a time that the clock skips in spring. */
    public OptionalLong of(WrittenTime written) {
        ZoneOffset offset = written.offset() != null ? written.offset() : offsetAt(written.local());
        return offset == null
                ? OptionalLong.empty()
                : OptionalLong.of(written.local() - offset.getTotalSeconds() * Time.SECOND);
    }

    private @Nullable ZoneOffset offsetAt(long local) {
        if (zone instanceof ZoneOffset fixed) {
            return fixed;
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(Math.floorDiv(local, Time.SECOND), 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        if (change == null) {
            return zone.getRules().getOffset(time);
        }
        if (change.isGap()) {
            return time.equals(change.getDateTimeBefore()) ? change.getOffsetBefore() : null;
        }
        return seen.add(local) != newestFirst ? change.getOffsetBefore() : change.getOffsetAfter();
    }
}
