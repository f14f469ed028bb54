package weir.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.execution.Task;
import weir.internal.benchmarks.execution.Telemetry;

class TaskBundlingTest {
    private static final Task EIGHT_RUNS = new Task(List.of(Map.of()), 0, 8, true);

    private static int size(long millisEach, int waiting, int cores) {
        TaskBundling bundling = new TaskBundling();
        bundling.learn(new Telemetry.Work(8, 0, 0, 0, 0, Duration.ofMillis(millisEach)));
        return bundling.size(Collections.nCopies(waiting, EIGHT_RUNS), cores);
    }

    @Test
    void tasksGoSinglyUntilTheirTimeIsKnownAndWhenTheyAreLong() {
        assertThat(new TaskBundling().size(Collections.nCopies(1000, EIGHT_RUNS), 2))
                .isOne();
        assertThat(size(60_000, 1000, 2)).isOne();
    }

    @Test
    void shortTasksMakeUpFourSecondsAndMoreOnALargeCluster() {
        assertThat(size(125, 1000, 2)).isEqualTo(32);
        assertThat(size(125, 1_000_000, 1000)).isEqualTo(80);
    }

    @Test
    void theLastTasksAreSpreadOverAllTheCores() {
        assertThat(size(0, 40, 10)).isEqualTo(2);
        assertThat(size(0, 1, 10)).isOne();
    }
}
