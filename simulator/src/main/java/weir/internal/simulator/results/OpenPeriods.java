package weir.internal.simulator.results;

import java.util.List;
import java.util.Map;

/**
 * What earlier runs leave for the limits on means of a run that goes on from their saved state.
 *
 * @param elapsed the milliseconds from the start of the first of those runs to that of this one, by which an influent
 *     without dates counts its days and weeks
 * @param byLimit the part of the open period or window that came before, by a name such as effluent.TN.monthly
 */
public record OpenPeriods(long elapsed, Map<String, List<Span>> byLimit) {
    public static final OpenPeriods NONE = new OpenPeriods(0, Map.of());

    /**
     * A stretch of time, which ends where the next begins.
     *
     * @param volume the flow, or 1 if the mean is not weighted by one, times the milliseconds in which the signal had a value
     * @param load the signal's mean times that volume
     */
    public record Span(long millis, double volume, double load) {
        public Span plus(Span next) {
            return new Span(millis + next.millis, volume + next.volume, load + next.load);
        }
    }
}
