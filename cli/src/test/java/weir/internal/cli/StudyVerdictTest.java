package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static weir.internal.cli.RunVerdictTest.findings;
import static weir.internal.cli.RunVerdictTest.headline;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.Harness;
import weir.internal.cli.output.ResultFiles;
import weir.internal.core.report.Cell;
import weir.internal.core.report.Table;
import weir.internal.scenarios.ResolvedScenario;

/** A study opens with its winner, and names none in silence over a tie or a rival that failed. */
class StudyVerdictTest {
    private static final Path PLANT = Cases.file("usage/plant.yaml");
    private static final Path WATER = Cases.file("reports/fails-every-rule.yaml");
    private static final String ALUM = "plant.train.alum.dose";

    @TempDir
    Path folder;

    @Test
    void aSweepNamesItsWinnerAgainstTheScenarioAsWrittenAndTheRulesThatItBreaks() {
        Cases.Outcome sweep =
                Cases.weir(folder, "sweep", WATER, "--vary", ALUM + "=4,5,6", "--minimize", "chemicals.alum");

        assertThat(headline(sweep))
                .isEqualTo(
                        "The best of 3 options is " + ALUM
                                + " = 4, with the lowest chemicals.alum (mean dose of alum): 4 mg/L. With it, all 4 limits are broken.");
        assertThat(findings(sweep, "neutral"))
                .containsExactly("That is 20 % less than the 5 mg/L of the scenario as written.");
        assertThat(findings(sweep, "bad")).hasSize(4);
    }

    @Test
    void aSearchIsMeasuredAgainstTheScenarioAsWrittenThoughItNeverTriedIt() {
        Cases.Outcome search = Cases.weir(
                folder,
                "run",
                WATER,
                "--set",
                "study={method: optimize, maximize: chemicals.alum, vary: {" + ALUM + ": {from: 6, to: 10}}}");

        assertThat(findings(search, "neutral"))
                .contains(
                        "That is 100 % more than the 5 mg/L of the scenario as written.",
                        ALUM + " is at an end of its range.");
    }

    @Test
    void noWinnerIsNamedAmongEqualOptions() {
        Cases.Outcome all =
                Cases.weir(folder, "sweep", WATER, "--vary", ALUM + "=4,5,6", "--minimize", "chemicals.lime");
        Cases.Outcome some = Cases.weir(
                folder,
                "sweep",
                WATER,
                "--vary",
                ALUM + "=4,5",
                "--vary",
                "plant.train.lime1.dose=1,2",
                "--minimize",
                "chemicals.alum");

        assertThat(headline(all)).startsWith("There is no winner: all 3 options have the same chemicals.lime");
        assertThat(headline(some))
                .startsWith("There is no winner: 2 of the 4 options tie for the lowest chemicals.alum");
        assertThat(all.summary() + all.text("report.html")).doesNotContain("Best option");
    }

    @Test
    void aSettingThatALoopOverridesGivesATieDespiteRoundOff() {
        Cases.Outcome sweep = Cases.weir(
                folder,
                "sweep",
                "bsm1",
                "--vary",
                "plant.recycles.internal.flow=20000,55338,90000",
                "--minimize",
                "EQ");

        assertThat(headline(sweep)).startsWith("There is no winner: all 3 options have the same EQ");
    }

    @Test
    void aRivalThatFailedIsInTheVerdictItself() {
        String hardness = "influent.constant.calcium_hardness";
        Cases.Outcome some = Cases.weir(
                folder,
                "sweep",
                WATER,
                "--vary",
                hardness + "=5,6,100",
                "--minimize",
                "effluent.calcium_hardness.mean");
        Cases.Outcome only = Cases.weir(
                folder, "sweep", WATER, "--vary", hardness + "=100,6", "--minimize", "effluent.calcium_hardness.mean");

        assertThat(headline(some)).contains(hardness + " = 5", "1 of the 3 options failed");
        assertThat(findings(some, "doubtful")).anyMatch(text -> text.contains(hardness + " = 100"));
        assertThat(headline(only)).startsWith("There is no winner: only " + hardness + " = 6 could be run");
    }

    @Test
    void withNoFeasibleOptionTheNearestIsNamed() {
        Cases.Outcome sweep = Cases.weir(
                folder,
                "sweep",
                WATER,
                "--vary",
                ALUM + "=4,5",
                "--set",
                "study.constraints=[{metric: chemicals.alum, min: 9}]");

        assertThat(headline(sweep)).isEqualTo("No option that was tried is feasible.");
        assertThat(findings(sweep, "bad")).singleElement().asString().contains(ALUM + " = 5", "below 9");
    }

    @Test
    void withNoObjectiveASweepSaysHowFarItsMetricsRange() {
        Cases.Outcome sweep = Cases.weir(folder, "sweep", WATER, "--vary", ALUM + "=4,5,6", "--show", "chemicals.alum");

        assertThat(headline(sweep)).startsWith("Of 3 options, " + ALUM + " = 4 has the lowest chemicals.alum");
        assertThat(findings(sweep, "neutral").get(0))
                .contains("ranges from 4 mg/L (" + ALUM + " = 4) to 6 mg/L (" + ALUM + " = 6); lower is better");
    }

    @Test
    void aWinnersLimitThatWasNotJudgedIsSaidSoOverReplicatesToo() {
        Cases.Outcome sweep = Cases.weir(
                folder,
                "sweep",
                PLANT,
                "--vary",
                "control.oxygen.setpoint=1,2",
                "--minimize",
                "AE",
                "--set",
                "influent.weather=random",
                "--set",
                "study.replicates=2",
                "--set",
                "evaluation.limits=null",
                "--set",
                "evaluation.limits={effluent.TN: {max: 1, over: 60 d}}");

        assertThat(headline(sweep)).endsWith("With it, the one limit could not be judged.");
    }

    @Test
    void aComparisonMarksTheBestOfEachRowAndSaysWhatItMeans() {
        ResolvedScenario scenario = Harness.load(PLANT.toString())
                .with(
                        "study",
                        ResolvedScenario.value(
                                "{method: compare, show: [AE, effluent.SNH.mean, IQ, plant.solids.mean], strategies: {low: {control.oxygen.setpoint: 1}, high: {control.oxygen.setpoint: 3}}}",
                                "test"));
        Table table = (Table) ResultFiles.page(Harness.run(scenario)).sections().stream()
                .filter(section -> section.title().equals("Side by side"))
                .findFirst()
                .orElseThrow()
                .elements()
                .get(0);

        assertThat(table.columns()).containsExactly("metric", "unit", "low", "high", "better", "meaning");
        // More air costs energy and removes ammonium; it does nothing to the influent.
        assertThat(table.rows())
                .extracting(StudyVerdictTest::marked)
                .containsExactly(List.of(2), List.of(3), List.of(), List.of());
        assertThat(table.rows().get(0)).endsWith("lower", "aeration energy");
        assertThat(table.rows().get(1)).endsWith("lower", "mean ammonium in the effluent, as N");
    }

    private static List<Integer> marked(List<Object> row) {
        return IntStream.range(0, row.size())
                .filter(i -> row.get(i) instanceof Cell cell && cell.mark() == Cell.Mark.BEST)
                .boxed()
                .toList();
    }
}
