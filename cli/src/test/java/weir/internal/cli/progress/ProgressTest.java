package weir.internal.cli.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.execution.Progress;
import weir.internal.benchmarks.execution.Telemetry;
import weir.internal.core.settings.BadInputException;

class ProgressTest {
    @Test
    void theTimeLeftIgnoresRunsTakenFromTheJournal() {
        List<String> lines = new ArrayList<>();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new ProgressLines(lines::add, clock::get)) {
            progress.show(50, 50, 100);
            clock.set(Duration.ofSeconds(1).toNanos());
            progress.show(51, 50, 100);
            clock.set(Duration.ofSeconds(10).toNanos());
            progress.show(60, 50, 100);
            clock.set(Duration.ofMinutes(2).toNanos());
            progress.show(100, 50, 100);
        }
        assertThat(lines)
                .containsExactly(
                        "50 of 100 runs (50 %)",
                        "60 of 100 runs (60 %), about 40 s left", "100 runs in 2 min, 50 of them from the journal");
    }

    @Test
    void theBarRedrawsOneLineAndEndsFull() {
        StringWriter screen = new StringWriter();
        try (Progress progress = new TerminalBar(new PrintWriter(screen))) {
            progress.show(0, 0, 40);
            progress.show(32, 0, 40);
        }
        assertThat(screen.toString()).startsWith("\r").contains("100%", "32/32").containsOnlyOnce("\n");
    }

    @Test
    void telemetryIsServedOnLoopback() throws IOException {
        Telemetry telemetry = new Telemetry();
        telemetry.add(new Telemetry.Work(8, 1, 2, 2, 1000, Duration.ofMillis(250)));
        try (TelemetryServer server = new TelemetryServer(telemetry, 0)) {
            URI address = URI.create(server.url());
            assertThat(address.getHost()).isEqualTo("127.0.0.1");
            try (InputStream reply =
                    address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
                assertThat(new String(reply.readAllBytes(), StandardCharsets.UTF_8))
                        .contains(
                                "weir_runs_total 8.0",
                                "weir_run_failures_total 1.0",
                                "weir_solver_evaluations_total 1000.0",
                                "weir_batch_seconds_sum 0.25");
            }
            assertThatThrownBy(() -> new TelemetryServer(telemetry, address.getPort()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cannot be opened");
        }
    }
}
