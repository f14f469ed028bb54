package weir.internal.benchmarks.methods.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.FormulaStudies;

/** Targets that a metric meets exactly over a stretch of the range. */
class PlateauTest {
    /** @param formula of x, which runs from 0 to 10 */
    private static ScenarioResult solve(String formula, String target) {
        return FormulaStudies.run(
                "f: '" + formula + "'",
                "{method: solve, scan: 5, vary: {$X: {from: 100, to: 110}}, target: {metric: f, " + target + "}}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            max(0, x - 3.3)          | max: 0     | up to
            max(0, x - 3.3)          | value: 0   | up to
            max(0, 3.3 - x)          | max: 0     | from
            max(0, 3.3 - x)          | value: 0   | from
            min(100, 96.7 + x)       | min: 100   | from
            min(100, 96.7 + x)       | value: 100 | from
            min(100, 103.3 - x)      | min: 100   | up to
            min(100, 103.3 - x)      | value: 100 | up to
            max(x - 3.3, min(0, x-1)) | max: 0    | up to
            """)
    void theAnswerIsTheEdgeWhereTheTargetStopsBeingMet(String formula, String target, String side) {
        ScenarioResult result = solve(formula, target);

        assertThat(result.outcome()).isEqualTo("crossing");
        assertThat(result.metrics().get("x")).isCloseTo(3.3, within(1.01e-4));
        assertThat(result.metrics().get("f")).isEqualTo(target.endsWith("100") ? 100 : 0);
        assertThat(result.options()).hasSizeLessThan(45);
        assertThat(result.verdict().get().headline()).startsWith("The target is met " + side);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            0 * x          | max: 0   | met_throughout
            0 * x          | value: 0 | met_throughout
            min(x, 5)      | max: 5   | met_throughout
            x              | max: 0   | met_at_bound
            x              | min: 10  | met_at_bound
            x              | value: 10 | met_at_bound
            sqrt(-1 - x)   | max: 0   | no_value
            """)
    void aBoundIsNeverCalledACrossing(String formula, String target, String outcome) {
        assertThat(solve(formula, target).outcome()).isEqualTo(outcome);
    }
}
