package weir.internal.cli.progress;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.execution.Progress;

/** Progress for a terminal: one line, redrawn, with the time taken and the time left. */
public final class TerminalBar implements Progress {
    private static final int COLUMNS = 78;
    private static final int REDRAW_MILLIS = 250;

    private final PrintWriter terminal;
    private final TimeEstimate pace = new TimeEstimate(System::nanoTime);
    private volatile Optional<Duration> left = Optional.empty();
    private @Nullable ProgressBar bar;

    public TerminalBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public void show(long done, long resumed, long total) {
        left = pace.left(done, resumed, total);
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName("runs")
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setEtaFunction(state -> left)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                    .build();
        }
        bar.maxHint(total).stepTo(done);
    }

    @Override
    public void close() {
        if (bar != null) {
            left = Optional.of(Duration.ZERO);
            bar.maxHint(bar.getCurrent()).close();
            terminal.println();
            terminal.flush();
        }
    }

    private void draw(String line) {
        terminal.print("\r" + line);
        terminal.flush();
    }
}
