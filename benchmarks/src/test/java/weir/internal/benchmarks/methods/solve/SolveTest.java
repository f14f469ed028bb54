package weir.internal.benchmarks.methods.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.control.Rig;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Status;

class SolveTest {
    private static final String X = "control.x.bias";

    /** y.output is (x - 3)^2. */
    private static final ResolvedScenario PARABOLA = Rig.scenario(
                    """
            - {name: x, type: ratio, measure: influent.Q, ratio: 0, bias: 0}
            - {name: d, type: ratio, measure: x.output, ratio: 1, bias: -3}
            - {name: y, type: ratio, measure: d.output, times: d.output, ratio: 1, move: tank.kla}
            """)
            .with("simulation.duration", "1 min");

    private static ScenarioResult solve(double from, double to, String target) {
        return Harness.run(PARABOLA.with(
                "study",
                ResolvedScenario.value(
                        "{method: solve, scan: 6, vary: {" + X + ": {from: " + from + ", to: " + to + "}}, target: {"
                                + target + "}}",
                        "test")));
    }

    private static double solution(ScenarioResult result) {
        return result.best().orElseThrow().settings().get(X).number();
    }

    @Test
    void takesTheSmallerRootOnTheSideThatMeetsTheLimit() {
        double root = 3 - Math.sqrt(2);
        ScenarioResult below = solve(0, 6, "metric: y.output.mean, value: 2");

        assertThat(below.status()).isEqualTo(Status.OK);
        assertThat(solution(below)).isBetween(root, root + 1e-4);
        assertThat(below.metrics().get("y.output.mean")).isBetween(1.999, 2.0);
        assertThat(below.warnings()).anyMatch(warning -> warning.text().contains("crosses its target 2 times"));
        assertThat(solution(solve(0, 6, "metric: y.output.mean, min: 2"))).isBetween(root - 1e-4, root);
        assertThat(solution(solve(0, 6, "metric: y.output.min, value: 2"))).isBetween(root - 1e-4, root);
    }

    @Test
    void anUnreachableTargetNamesWhatIsInTheWay() {
        assertThat(List.of(
                        solve(0, 1, "metric: y.output.mean, max: 2"),
                        solve(5, 6, "metric: y.output.mean, max: 2"),
                        solve(0, 6, "metric: y.output.mean, max: -1")))
                .allMatch(result -> result.status() == Status.NOT_REACHABLE)
                .map(result -> result.outcome() + " " + solution(result))
                .containsExactly("upper_bound 1.0", "lower_bound 5.0", "turning_point 3.0");
    }

    @Test
    void aLimitMayBeMetThroughoutButAValueMustBeReached() {
        ScenarioResult limit = solve(2, 4, "metric: y.output.mean, max: 50");

        assertThat(limit.status()).isEqualTo(Status.OK);
        assertThat(solution(limit)).isEqualTo(2);
        assertThat(solve(2, 4, "metric: y.output.mean, value: 50").status()).isEqualTo(Status.NOT_REACHABLE);
    }

    @Test
    void aTargetMayCarryAUnit() {
        assertThat(solution(solve(3, 9, "metric: tank.kla.mean, value: 1 1/h")))
                .isBetween(3 + Math.sqrt(24) - 1e-4, 3 + Math.sqrt(24));
    }

    @Test
    void anUnknownMetricIsRefused() {
        assertThatThrownBy(() -> solve(0, 6, "metric: y.output.meen, value: 2"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("did you mean 'y.output.mean'");
    }
}
