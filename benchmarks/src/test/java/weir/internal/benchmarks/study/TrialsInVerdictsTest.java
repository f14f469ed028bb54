package weir.internal.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.report.Warning;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** The plant passes its influent's suspended solids to a limit as they are, so every breach is known beforehand. */
class TrialsInVerdictsTest {
    private static final String LIMIT = "{influent.TSS: 110}";
    private static final String CONDITIONS = "conditions: {calm: {$Y: 15}, flood: {$X: 120}}";
    private static final String SAMPLES =
            "method: uncertainty, samples: 8, uncertain: {$Y: {distribution: uniform, min: 18, max: 22}}";

    private static ScenarioResult run(String limits, String study) {
        ResolvedScenario scenario = Runs.scenario(
                "ishigami",
                "study=null",
                "evaluation.limits=" + limits,
                "study={" + study.replace("$X", FormulaStudies.X).replace("$Y", FormulaStudies.Y) + "}");
        return Harness.run(scenario);
    }

    private static List<String> findings(ScenarioResult result) {
        return result.verdict().get().findings().stream()
                .map(Verdict.Finding::text)
                .toList();
    }

    private static EvaluatedOption trial(double breaches, Warning... warnings) {
        Metrics metrics = new Metrics.Builder()
                .add(Metrics.Metric.headline("effluent.TN.violation_percent", "%", ""), breaches)
                .build();
        return new EvaluatedOption(Map.of(), Status.OK, "", metrics, List.of(warnings), Map.of(), Double.NaN);
    }

    private static Warning saturated(String text) {
        return new Warning(Warning.Code.ACTUATOR_SATURATED, "air.output", text);
    }

    @Test
    void aLimitThatTheWinnerBreaksOnlyUnderAConditionIsNamedWithIt() {
        ScenarioResult result = run(LIMIT, "vary: {$X: [100, 101]}, minimize: x2, " + CONDITIONS);

        assertThat(result.verdict().get().tone()).isEqualTo(Tone.BAD);
        assertThat(result.verdict().get().headline()).endsWith("Under flood, it breaks the limit on influent.TSS.");
        assertThat(findings(result))
                .anyMatch(text -> text.matches("Under flood, influent.TSS .* 100 % of the time."))
                .noneMatch(text -> text.contains("calm"));
    }

    @Test
    void aLimitThatIsBrokenAnywayIsNotRepeatedForEachCondition() {
        ScenarioResult result = run(LIMIT, "vary: {$X: [111, 112]}, minimize: x2, " + CONDITIONS);

        assertThat(FormulaStudies.summary(result)).contains("influent.TSS").doesNotContain("Under flood");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
vary: {$X: [100, 101]} | Under flood, influent.constant.TSS = 100 breaks the limit on influent.TSS.
vary: {$X: [100, 101, 102, 103, 111]} | Under flood, 4 of these 5 break a limit that they keep otherwise (on influent.TSS).
$SAMPLES | Under flood, broken in 8 of 8 samples: influent.TSS at most 110 mg/L at all times.
""")
    void studiesWithoutAWinnerNameItToo(String study, String finding) {
        assertThat(findings(run(LIMIT, study.replace("$SAMPLES", SAMPLES) + ", " + CONDITIONS)))
                .contains(finding);
    }

    @Test
    void solveSaysThatItsTargetIsMissedUnderACondition() {
        ScenarioResult result = run(
                "null",
                "method: solve, vary: {$X: {from: 100, to: 110}}, target: {metric: x2, max: 5}, scan: 2, "
                        + CONDITIONS);

        assertThat(findings(result))
                .anyMatch(text -> text.startsWith("Under flood, the chosen option misses the target: x2 is 20"));
    }

    @Test
    void washoutUnderAConditionIsNotSaidOfThePlantAsWritten() {
        ScenarioResult result = Harness.run(
                Runs.scenario(
                        "bsm1-open-loop",
                        "simulation.warmup=null",
                        "simulation.duration=1 h",
                        "evaluation.from=0 d",
                        "study={vary: {plant.temperature: [15, 16]}, minimize: EQ, conditions: {purge: {plant.settler.wastage: 2000}}}"));

        assertThat(findings(result))
                .filteredOn(text -> text.contains("wash out"))
                .singleElement()
                .asString()
                .startsWith("Under purge, bacteria");
    }

    @Test
    void aLimitThatNoSampleCouldJudgeGivesNoChanceOfKeepingAll() {
        ScenarioResult result = run("{influent.TSS: 110, influent.Q: {max: 1000000, over: 30 d}}", SAMPLES);

        assertThat(result.verdict().get().headline()).contains("the chance of keeping them all is not known");
        assertThat(FormulaStudies.summary(result))
                .contains("kept in 8 of 8 samples: 100 %")
                .doesNotContain("with 95 % confidence");
        assertThat(result.metrics().get(Trials.ALL_KEPT)).isZero();
    }

    @Test
    void aLimitIsNotKeptByTrialsOfWhichOnlySomeWereJudged() {
        OptionLimits unproven = OptionLimits.of(Replicates.mean(List.of(trial(0), trial(Double.NaN))));
        OptionLimits broken = OptionLimits.of(Replicates.mean(List.of(trial(10), trial(Double.NaN))));

        assertThat(unproven.words()).isEqualTo("could not be judged on effluent.TN");
        assertThat(broken.words()).isEqualTo("breaks the limit on effluent.TN");
    }

    @Test
    void anOptionSaysInWhichOfItsRunsItIsInfeasible() {
        EvaluatedOption infeasible = trial(0).withVerdict(Status.INFEASIBLE, "the filters clog");

        assertThat(Replicates.mean(List.of(trial(0), infeasible)).outcome())
                .isEqualTo("in replicate 2: the filters clog");
        assertThat(Replicates.mean(List.of(infeasible, infeasible)).outcome()).isEqualTo("the filters clog");
    }

    @Test
    void warningsThatDifferOnlyInTheirFiguresAreCounted() {
        EvaluatedOption option = Replicates.mean(List.of(
                trial(0),
                trial(0, saturated("At its max for 61.5 % of 2 d.")),
                trial(0, saturated("At its max for 70 % of 36 h.")),
                trial(0, saturated("At its min for 70 % of 2 d.")),
                trial(0, saturated("under cold: At its max for 90 % of 2 d."))));

        assertThat(Warning.texts(option.warnings()))
                .containsExactly(
                        "in 2 of 5 replicates, as in replicate 2: At its max for 61.5 % of 2 d.",
                        "in replicate 4: At its min for 70 % of 2 d.",
                        "in replicate 5: under cold: At its max for 90 % of 2 d.");
        assertThat(option.warnings())
                .map(WarningKinds::where)
                .containsExactly("in 2 of 5 replicates", "in replicate 4", "in replicate 5, under cold");
        assertThat(WarningKinds.of(option.warnings().get(0)))
                .isEqualTo(WarningKinds.of(saturated("in member 7: At its max for 99 % of 1 d.")));
    }

    @ParameterizedTest
    @CsvSource({"900, 0", "60, 1"})
    void aBasinsLimitIsBrokenInAShareOfItsEventsUnlessThatIsSlight(int limit, int warnings) {
        ScenarioResult result = Harness.run(Runs.scenario(
                "stormwater",
                "evaluation.limits={effluent.TSS: " + limit + "}",
                "study={vary: {plant.area: [1000, 2000]}, minimize: effluent.TSS.mean}"));

        assertThat(Warning.texts(result.warnings()))
                .filteredOn(text -> text.contains("breaks the limit"))
                .hasSize(warnings)
                .allMatch(text -> text.contains("% of the events"));
        assertThat(OptionLimits.of(result.best().orElseThrow()).broken()).hasSize(warnings);
    }

    /** The variances of 2 x and y are as 4 to 1. */
    @Test
    void withoutLimitsTheSobolIndicesAreTheAnswer() {
        ScenarioResult result = FormulaStudies.run(
                "z: 2 * x + y",
                "{method: uncertainty, metrics: [z], samples: 8, sobol_samples: 128, uncertain: {$X: {distribution: uniform, min: 99, max: 101}, $Y: {distribution: uniform, min: 19, max: 21}}}");

        assertThat(result.verdict().get().headline())
                .matches(
                        "By the Sobol indices, influent.constant.TSS matters most to z: it has a part in (79|80|81) % of the variance.");
        assertThat(findings(result))
                .anyMatch(text -> text.matches("influent.constant.temperature explains (19|20|21) % .*"));
    }

    @Test
    void withNeitherTheBandIsTheAnswer() {
        ScenarioResult result = run("null", SAMPLES + ", metrics: [x3]");

        assertThat(result.verdict().get().headline())
                .startsWith(
                        "x3 has a median of " + Phrases.amount(result.metrics().get("uncertainty.x3.p50"), ""));
    }
}
