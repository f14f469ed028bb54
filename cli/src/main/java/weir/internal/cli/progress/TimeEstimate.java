package weir.internal.cli.progress;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Estimates the time left from the runs made so far. */
final class TimeEstimate {
    private final LongSupplier nanos;
    private final long start;

    TimeEstimate(LongSupplier nanos) {
        this.nanos = nanos;
        start = nanos.getAsLong();
    }

    Duration elapsed() {
        return Duration.ofNanos(nanos.getAsLong() - start);
    }

    /** Empty until a run has been made. */
    Optional<Duration> left(long done, long resumed, long total) {
        return done == resumed
                ? Optional.empty()
                : Optional.of(Duration.ofMillis(
                        Math.round(elapsed().toMillis() * (double) (total - done) / (done - resumed))));
    }
}
