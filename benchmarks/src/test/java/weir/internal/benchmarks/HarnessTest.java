package weir.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.execution.Budget;
import weir.internal.benchmarks.execution.LocalExecutor;
import weir.internal.benchmarks.execution.Progress;
import weir.internal.benchmarks.execution.Telemetry;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.benchmarks.study.StudySession;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.ScoredComponent;

class HarnessTest {
    private static final ResolvedScenario DAY = Harness.load("bsm1")
            .with(Map.of("simulation.warmup.days", 1, "simulation.duration", "1 d", "evaluation.from", "0 d"));
    private static final ResolvedScenario GRID = DAY.with(
            "study.vary",
            Map.of(
                    "control.oxygen.setpoint",
                    IntStream.rangeClosed(1, 40).mapToObj(i -> i / 10.0).toList()));

    @TempDir
    Path folder;

    private static Progress onShare(DoubleConsumer listener) {
        return new Progress() {
            @Override
            public void show(long done, long resumed, long total) {
                throw new AssertionError("a single run counts no runs");
            }

            @Override
            public void simulated(double share) {
                listener.accept(share);
            }
        };
    }

    private static List<Double> aeration(ScenarioResult study) {
        return study.options().stream().map(option -> option.value("AE")).toList();
    }

    @Test
    void aSingleRunReportsEachPerCentOfWarmupAndRunAndOpensNoSession() {
        List<Double> shares = new ArrayList<>();

        Harness.run(DAY, RunContext.local(1).withProgress(onShare(shares::add)).withSessions(budget -> {
            throw new AssertionError("a session was opened");
        }));

        assertThat(shares)
                .isEqualTo(IntStream.rangeClosed(1, 100)
                        .mapToObj(percent -> percent / 100.0)
                        .toList());
    }

    @Test
    void aSingleRunStopsWhereItIsCancelled() {
        List<Double> shares = new ArrayList<>();
        RunContext context =
                RunContext.local(1).withProgress(onShare(shares::add)).withCancellation(() -> shares.size() == 60);

        assertThatThrownBy(() -> Harness.run(DAY, context)).isInstanceOf(CancellationException.class);
        assertThat(shares).hasSize(60);
    }

    /** Counting the checks puts the request in a steady state, a warm-up or a run, and never between two tasks alone. */
    @ParameterizedTest
    @ValueSource(ints = {50, 3_000, 30_000, 60_000})
    void aCancelledStudyJournalsNoFailureAndResumesToTheSameNumbers(int checks) {
        AtomicInteger left = new AtomicInteger(checks);
        AtomicBoolean closed = new AtomicBoolean();
        RunContext cancelled = RunContext.local(2)
                .withCancellation(() -> left.decrementAndGet() < 0)
                .withSessions(budget -> new StudySession(
                        new LocalExecutor(budget),
                        Optional.of(() -> folder),
                        false,
                        new Telemetry(),
                        () -> closed.set(true)));

        assertThatThrownBy(() -> Harness.run(GRID, cancelled)).isInstanceOf(CancellationException.class);
        ScenarioResult resumed = Harness.run(GRID, RunContext.local(2).withSessions(budget -> StudySession.local(budget)
                .journalledIn(folder, true)));

        assertThat(closed).isTrue();
        assertThat(aeration(resumed)).doesNotContain(Double.NaN).isEqualTo(aeration(Harness.run(GRID)));
    }

    @Test
    void aPlantsOwnSearchCanBeCancelled() {
        AtomicBoolean begun = new AtomicBoolean();
        RunContext context = RunContext.local(2)
                .withProgress((done, resumed, total) -> begun.set(true))
                .withCancellation(begun::get);

        assertThatThrownBy(() -> Harness.run(Harness.load("particle-design"), context))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theSmallestBudgetGivesTheSameNumbers() {
        RunContext starved = new RunContext(new Budget(1, 0), Progress.NONE, Cancellation.NEVER, StudySession::local);

        assertThat(aeration(Harness.run(GRID, starved))).isEqualTo(aeration(Harness.run(GRID)));
    }

    @Test
    void aReportIsBuiltOnlyWhenItIsAskedFor() {
        AtomicInteger reports = new AtomicInteger();
        ScoredComponent counting = new ScoredComponent() {
            @Override
            public void wire(Wiring wiring) {}

            @Override
            public List<Section> report(Run run, Metrics metrics) {
                return List.of(Section.of("Report " + reports.incrementAndGet(), Element.paragraph("")));
            }
        };
        Protocol protocol = Protocol.begin(
                AssembledRun.of(DAY.with("simulation.warmup", null), List.of(counting)),
                Protocol.SteadyStates.UNSHARED,
                Cancellation.NEVER);

        ScenarioResult result = protocol.result(Simulation.run(protocol.phase()));

        assertThat(reports).hasValue(0);
        assertThat(result.sections()).extracting(Section::title).contains("Report 1");
    }

    @Test
    void metricsHaveRoles() {
        Metrics metrics = Harness.run(DAY).metrics();

        assertThat(Stream.of("EQ", "oxygen.ise", "steady.tank5.SO", "tank5.SO.p95")
                        .map(name -> metrics.metric(name).role()))
                .containsExactly(
                        Metrics.Role.HEADLINE, Metrics.Role.HEADLINE, Metrics.Role.DETAIL, Metrics.Role.STATISTIC);
        assertThat(metrics.list()).filteredOn(Metrics.Metric::isHeadline).noneMatch(metric -> metric.meaning()
                .isEmpty());
    }
}
