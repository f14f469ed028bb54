package weir.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.State;
import weir.internal.simulator.Time;
import weir.internal.simulator.Trace;
import weir.internal.simulator.results.Metrics;

/** Records as they were run, limits on the calendar, and saved states. */
class ReplayTest {
    @TempDir
    Path folder;

    private ResolvedScenario replay(String... changes) {
        ResolvedScenario scenario = Harness.load("replay");
        for (String change : changes) {
            String[] pair = change.split("=", 2);
            scenario = scenario.with(pair[0], ResolvedScenario.value(pair[1], "test"));
        }
        return scenario;
    }

    /** From Friday 29 March 2024, hourly for four days, over the end of a month and the start of summer time. */
    private ScenarioResult judged(String limit) throws IOException {
        String rows = IntStream.range(0, 96)
                .mapToObj(i -> LocalDateTime.of(2024, 3, 28, 23, 0).plusHours(i) + "Z," + (i == 30 ? 45_000 : 15_000)
                        + ",400," + (i == 30 ? 60 : i == 31 ? 50 : 30) + "\n")
                .collect(Collectors.joining("", "Time,Q,COD,NH4\n", ""));
        Path file = Files.writeString(folder.resolve("r.csv"), rows);
        return Protocol.simulate(
                replay(
                        "influent.follow=null",
                        "influent.file=" + file,
                        "evaluation.limits=null",
                        "evaluation.every=1 h",
                        "evaluation.limits={influent.SNH: " + limit + "}"),
                Cancellation.NEVER);
    }

    @Test
    void aViolationIsListedWithItsStartLengthAndPeak() throws IOException {
        assertThat(judged("45").extras().get("violations"))
                .isEqualTo(List.of(Map.of(
                        "limit",
                        "influent.SNH",
                        "time",
                        1.25,
                        "timestamp",
                        "2024-03-30T06:00:00+01:00",
                        "days",
                        2 / 24.0,
                        "peak",
                        60.0)));
    }

    @Test
    void meansFollowTheCalendarAndAreWeightedByFlow() throws IOException {
        Metrics metrics = judged(
                        "[{max: 30, over: day}, {max: 30, over: week}, {min: 31, over: month}, {max: 40, over: 4 h}]")
                .metrics();
        assertThat(metrics.get("influent.SNH.daily.max")).isCloseTo((22 * 30 + 3 * 60 + 50) / 26.0, within(1e-9));
        assertThat(metrics.get("influent.SNH.daily.violations")).isEqualTo(1);
        // Friday to Sunday is 71 hours, since the clocks go forward.
        assertThat(metrics.get("influent.SNH.weekly.max")).isCloseTo((69 * 30 + 3 * 60 + 50) / 73.0, within(1e-9));
        assertThat(metrics.get("influent.SNH.monthly.violation_days"))
                .as("April is below its minimum")
                .isCloseTo(25 / 24.0, within(1e-9));
        assertThat(metrics.get("influent.SNH.rolling_4h.max")).isCloseTo((2 * 30 + 3 * 60 + 50) / 6.0, within(1e-9));
        assertThat(metrics.get("influent.SNH.rolling_4h.violation_days")).isCloseTo(4 / 24.0, within(1e-9));
        assertThat(metrics.get("influent.SNH.violation_percent")).isEqualTo(100);
    }

    @Test
    void aMonthlyLimitNeedsDates() {
        assertThatThrownBy(() -> AssembledRun.of(
                        Harness.load("bsm1").with("evaluation.limits.effluent.TN", Map.of("max", 18, "over", "month"))))
                .hasMessageContaining("the influent has no dates");
    }

    @Test
    void wastageAndASetpointFollowTheirColumnsAndCanBeChanged() {
        ScenarioResult result =
                Protocol.simulate(replay("influent.follow.settler.wastage.scale=2"), Cancellation.NEVER);
        Trace trace = result.run().orElseThrow().trace();
        int change = trace.sampleFrom(7 * Time.DAY);
        assertThat(trace.values("settler.wastage", change - 1, change + 1))
                .containsExactly(new double[] {2 * 11 * 24, 2 * 13.5 * 24}, within(1e-9));
        assertThat(result.metrics().get("steady.settler.wastage")).isCloseTo(2 * 12.25 * 24, within(1e-9));
        assertThat(Statistics.mean(trace.values("aerobic.SO", trace.sampleFrom(11 * Time.DAY), trace.size())))
                .isCloseTo(1.2, within(0.02));
    }

    @Test
    void followingWhatALoopMovesOrWhatDoesNotExistIsAnError() {
        assertThatThrownBy(() -> AssembledRun.of(replay("influent.follow={aerobic.kla: {column: Wastage, unit: 1/d}}")))
                .hasMessageContaining("moves it already");
        assertThatThrownBy(() -> AssembledRun.of(replay("influent.follow={settler.waste: Wastage}")))
                .hasMessageContaining("did you mean 'settler.wastage'");
        assertThatThrownBy(() -> AssembledRun.of(replay("influent.follow={temperature: Temperature}")))
                .hasMessageContaining("name its column under `columns`");
    }

    @Test
    void aRunFromASavedStateContinuesTheOneThatSavedIt() throws IOException {
        ScenarioResult first = Protocol.simulate(
                replay("influent.to=2024-03-14", "simulation.duration=2 d", "simulation.save_state=true"),
                Cancellation.NEVER);
        State whole = Protocol.simulate(replay("influent.to=2024-03-14"), Cancellation.NEVER)
                .run()
                .orElseThrow()
                .end();
        String start = "simulation.start_state="
                + Files.writeString(folder.resolve("state.json"), first.files().get("state.json"));

        ScenarioResult second = Protocol.simulate(
                replay(start, "influent.from=2024-03-13", "influent.to=2024-03-14"), Cancellation.NEVER);

        for (String name : List.of("aerobic.XBA", "aerobic.SNH", "settler.layer10.TSS", "oxygen.integral")) {
            assertThat(second.run().orElseThrow().start().get(name))
                    .isEqualTo(first.run().orElseThrow().end().get(name));
            assertThat(second.run().orElseThrow().end().get(name))
                    .as(name)
                    .isCloseTo(whole.get(name), withinPercentage(0.05));
        }
        assertThat(second.warnings()).noneMatch(warning -> warning.text().contains("this run begins at"));
        assertThat(Harness.run(replay(start)).warnings().get(0).text()).contains("that of 2024-03-13T00:00:00+01:00");
        assertThatThrownBy(() -> AssembledRun.of(replay(start, "plant.settler.layers=12")))
                .hasMessageContaining("saved from another layout");
    }
}
