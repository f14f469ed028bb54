package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.benchmarks.run.EvaluatedOption;

/** An answer has few digits, is in the unit that was written, and meets its target as it is shown. */
class AnswerDigitsTest {
    @TempDir
    Path folder;

    /** The example's 100 m3/d is 3531.47 ft3/d, so the area is that over the loading. */
    @ParameterizedTest
    @CsvSource({"<=3 ft/d, 1178", "<=2.9 ft/d, 1218", ">=2.9 ft/d, 1217", ">=3 ft/d, 1177"})
    void solveRoundsToTheSideThatMeetsTheTarget(String target, String area) {
        Cases.Outcome solved = Cases.weir(
                folder,
                "solve",
                "stormwater",
                "--for",
                "plant.area=500 ft2:3000 ft2",
                "--target",
                "basin.loading.mean" + target);
        assertThat(solved.summary()).contains("plant.area = " + area + " ft2").doesNotContainPattern("\\d\\.\\d{6}");
        assertThat(solved.json().get("best").get("settings").get("plant.area").asString())
                .matches("\\d{4}\\.\\d{3,} ft2");
    }

    @Test
    void aNarrowRangeGetsMoreDigits() {
        Cases.Outcome solved = Cases.weir(
                folder,
                "solve",
                "stormwater",
                "--for",
                "plant.area=1177 ft2:1180 ft2",
                "--target",
                "basin.loading.mean<=3 ft/d");
        assertThat(solved.summary()).contains("plant.area = 1177.16 ft2");
    }

    @Test
    void anOptimumOnAConstraintIsFeasibleAsShown() {
        Cases.Outcome best = Cases.weir(
                folder,
                "run",
                "stormwater",
                "--set",
                """
                study={method: optimize, maximize: basin.loading.mean, tolerance: 0.00001, vary: {plant.area: {from: 500 ft2, to: 3000 ft2}},
                       constraints: [{metric: basin.loading.mean, max: 3 ft/d}]}""");
        assertThat(best.json().get("best").get("settings").get("plant.area").asString())
                .matches("1177\\.[1-4]\\d+ ft2");
        assertThat(best.summary()).contains("plant.area = 1178 ft2").doesNotContain("1177");
    }

    @Test
    void labelsKeepWhatTheUserListedAndShortenTheRest() {
        Map<String, Object> settings = new TreeMap<>(
                Map.of("a", 55338, "b", 1.23456, "c", 1 / 3.0, "d", "1.41086140445 MG", "e", 113562.35352));
        assertThat(EvaluatedOption.failed(EvaluatedOption.settings(settings), "")
                        .shortLabel())
                .isEqualTo("55338 / 1.23456 / 0.3333 / 1.411 MG / 113562");
    }
}
