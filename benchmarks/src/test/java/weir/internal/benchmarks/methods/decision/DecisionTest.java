package weir.internal.benchmarks.methods.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.FormulaStudies;
import weir.internal.core.report.Ranking;
import weir.internal.core.settings.BadInputException;

/** Decisions small enough to be worked by hand. */
class DecisionTest {
    /** x is 1, 5 and 9, and b falls as a rises. */
    private static ScenarioResult decide(String more) {
        return FormulaStudies.run(
                "a: x, b: 10 - x * x / 10",
                "{vary: {$X: [101, 105, 109]}, criteria: [{name: A, metric: a, worst: 0, best: 10},"
                        + " {name: B, metric: b, worst: 0, best: 10}], " + more + "}");
    }

    private static double[] scores(ScenarioResult result) {
        return result.options().stream().mapToDouble(EvaluatedOption::score).toArray();
    }

    @Test
    void theScoreIsTheWeightedSumAndWeightsAreScaled() {
        ScenarioResult result = decide("weights: {A: 30, B: 10}");
        assertThat(scores(result)).containsExactly(new double[] {0.3225, 0.5625, 0.7225}, within(1e-12));
        assertThat(FormulaStudies.extra(result, "decision").get("lead").asDouble())
                .isCloseTo(0.16, within(1e-12));
        assertThat(result.best()).containsSame(result.options().get(2));
    }

    @Test
    void theWinnerChangesWhereTheScoresCross() {
        // The first two cross at a weight of 0.375 on A, and the last two at 7/12.
        JsonNode pair = FormulaStudies.extra(decide(""), "decision").at("/sensitivity/0");
        assertThat(pair.get("winner").toString()).isEqualTo("[0,0,0,0,1,1,2,2,2,2,2]");
        assertThat(pair.at("/score/0").asDouble()).isCloseTo(0.99, within(1e-12));
        assertThat(pair.at("/lead/10").asDouble()).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void anInfeasibleOptionCannotWinUnderAnyWeights() {
        ScenarioResult result = decide("weights: {A: 1, B: 0}, constraints: [{metric: a, max: 6}]");
        assertThat(result.best()).containsSame(result.options().get(1));
        assertThat(FormulaStudies.extra(result, "decision")
                        .get("pareto_optimal")
                        .toString())
                .isEqualTo("[1,0]");
        assertThat(FormulaStudies.elements(result, Ranking.class).get(0).entries())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"true, 1, '{\"A\":[1,2]}', 1", "false, 2.25, {}, 2"})
    void valuesAreHeldAndListedUnlessThatIsSwitchedOff(boolean clamp, double last, String held, int winner) {
        ScenarioResult result = FormulaStudies.run(
                "",
                "{vary: {$X: [101, 105, 109]}, criteria: [{name: A, metric: x, worst: 0, best: 4}], clamp: " + clamp
                        + "}");
        assertThat(scores(result)[2]).isCloseTo(last, within(1e-12));
        assertThat(FormulaStudies.extra(result, "decision").get("held").toString())
                .isEqualTo(held);
        assertThat(result.best())
                .as("a tie goes to the earlier")
                .containsSame(result.options().get(winner));
    }

    @Test
    void robustnessIsOneOverTheRootMeanSquareOfTheRelativeChanges() {
        ScenarioResult result = FormulaStudies.run(
                "cost: 10 + y",
                """
                {conditions: {warm: {$Y: 21}, cold: {$Y: 13}, same: {$X: 120}},
                 criteria: [{name: R, objective: o, share: 3, metric: cost, robustness_over: [warm, cold], worst: 0, best: 10},
                            {name: U, objective: o, metric: cost, robustness_over: [same], worst: 0, best: 10}]}""");
        EvaluatedOption only = result.options().get(0);
        assertThat(only.criteria().get("R")).isCloseTo(2, within(1e-12));
        assertThat(only.criteria().get("U")).isInfinite();
        assertThat(only.score()).isCloseTo(0.75 * 0.2 + 0.25, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            weights: {A: 0, B: 0}                             | at least one must be above 0
            weights: {A: -1, B: 2}                            | study.weights.A is -1
            weights: {A: 1}                                   | none for the objective 'B'
            weights: {A: 1, B: 1, C: 1}                       | no criterion counts toward that objective
            minimize: a                                       | only one of the two
            constraints: [{metric: annual_cots, max: 1}]      | did you mean 'annual_cost'
            """)
    void mistakesAreNamed(String more, String message) {
        assertThatThrownBy(() -> decide(more))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
