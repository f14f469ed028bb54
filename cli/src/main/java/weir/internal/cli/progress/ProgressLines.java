package weir.internal.cli.progress;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import weir.internal.benchmarks.execution.Progress;
import weir.internal.core.settings.Formatting;

/** Progress for a log: a plain line at the start and the end, and between them less and less often. */
public final class ProgressLines implements Progress {
    private static final Duration MIN_PAUSE = Duration.ofSeconds(2);
    private static final Duration MAX_PAUSE = Duration.ofMinutes(1);

    private final Consumer<String> out;
    private final TimeEstimate pace;
    private Duration next = Duration.ZERO;
    private long done = -1;
    private long resumed;

    /** @param nanos the clock */
    public ProgressLines(Consumer<String> out, LongSupplier nanos) {
        this.out = out;
        pace = new TimeEstimate(nanos);
    }

    @Override
    public void show(long done, long resumed, long total) {
        this.done = done;
        this.resumed = resumed;
        Duration now = pace.elapsed();
        if (now.compareTo(next) >= 0 && done < total) {
            next = now.plus(Collections.min(List.of(MAX_PAUSE, Collections.max(List.of(MIN_PAUSE, now.dividedBy(5))))));
            out.accept(done + " of " + total + " runs (" + 100 * done / total + " %)"
                    + pace.left(done, resumed, total)
                            .map(left -> ", about " + words(left) + " left")
                            .orElse(""));
        }
    }

    @Override
    public void close() {
        if (done >= 0) {
            out.accept(done
                    + (done == 1 ? " run in " : " runs in ")
                    + words(pace.elapsed())
                    + (resumed > 0 ? ", " + resumed + " of them from the journal" : ""));
        }
    }

    private static String words(Duration time) {
        double seconds = time.toMillis() / 1000.0;
        return seconds < 100
                ? Formatting.number(seconds, 2) + " s"
                : seconds < 6000
                        ? Formatting.number(seconds / 60, 2) + " min"
                        : Formatting.number(seconds / 3600, 2) + " h";
    }
}
