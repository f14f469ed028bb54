package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.cli.Cases.Outcome;

/** A run's answer says what it rests on, where that is not what a reader would assume. */
class QualifiedAnswersTest {
    private static final Path SEWAGE = Cases.file("usage/plant.yaml");

    @TempDir
    Path folder;

    private Outcome run(Object scenario, String... settings) {
        List<Object> args = new ArrayList<>(List.of("run", scenario));
        for (String setting : settings) {
            args.addAll(List.of("--set", setting));
        }
        return Cases.weir(folder, args.toArray());
    }

    private static String tone(Outcome outcome) {
        return outcome.json().get("verdict").get("tone").asString();
    }

    private static double figure(Outcome outcome, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(outcome.summary());
        assertThat(found.find()).as(outcome.summary()).isTrue();
        return Double.parseDouble(found.group(1));
    }

    @Test
    void aDoseThatTheRowsSeeOnlyAtItsPeakPutsTheVerdictInDoubt() {
        Path plant = Cases.file("usage/raw-water.yaml");
        Outcome timed = run(
                plant, "control.feed={type: timer, move: ferric.dose, on_for: 6 h, off_for: 6 h, min: 10, max: 70}");
        Outcome peak = run(plant, "plant.train.ferric.dose=70");
        assertThat(timed.metric("chemicals.ferric")).isCloseTo(40, within(1e-9));
        assertThat(timed.metric("effluent.toc.mean")).isEqualTo(peak.metric("effluent.toc.mean"));
        assertThat(timed.summary()).contains("? The rows miss part of a cycle (ferric.dose)");
        assertThat(timed.warnings())
                .anyMatch(text -> text.contains("gets only 70 mg/L"))
                .noneMatch(text -> text.contains("right all the same"));
    }

    @Test
    void anAreaIsCheckedOnTheEventsOfTheFile() throws IOException {
        Path events = Files.writeString(folder.resolve("events.csv"), "Q,TSS\n100,30\n100,900\n100,900\n100,900\n");
        // With k certain, each event meets the limit or does not: only the clean one does.
        Outcome sized = run("stormwater", "influent.file=" + events, "plant.sigma_k=0", "evaluation.reliability=0.7");
        assertThat(sized.metric("sizing.reliability")).isGreaterThan(0.699);
        assertThat(figure(sized, "own 4 events, (\\S+) % are expected")).isEqualTo(25);
        assertThat(tone(sized)).isEqualTo("doubtful");
    }

    @Test
    void filtersThatNeedAllTheirWaterForWashingAreWarnedOf() {
        Outcome choked = run(
                "particle-train",
                "plant.settler=null",
                "plant.flocculator=null",
                "plant.filter.area=300",
                "influent.constant.TSS=1000",
                "evaluation.limits=null");
        assertThat(choked.metric("filter.recycle_ratio")).isEqualTo(1);
        assertThat(choked.warnings()).anyMatch(text -> text.contains("washing takes all the water"));
        assertThat(run("particle-train").warnings()).noneMatch(text -> text.contains("washing"));
    }

    @Test
    void aRestartSaysWhetherEarlierRunsCountInItsWeek() {
        String limit = "evaluation.limits={effluent.SNH: {max: 4, over: week}}";
        Outcome first = run(SEWAGE, limit, "influent.days=1", "simulation.save_state=true");
        String state = "simulation.start_state=" + first.folder().resolve("state.json");
        assertThat(first.summary()).doesNotContain("before it");

        Outcome next = run(SEWAGE, limit, "influent.days=1", state);
        assertThat(next.summary())
                .contains("this run and those before it cover only part of a week", "is of this run alone");

        Outcome late = run(SEWAGE, limit, "influent.days=1", state, "evaluation.from=6 h");
        assertThat(late.summary()).doesNotContain("before it");
        assertThat(late.warnings()).anyMatch(text -> text.startsWith("Nothing of the open week is carried over"));
    }

    @Test
    void aVerdictInOtherUnitsIsRoundedOnce() {
        Outcome outcome = run(
                SEWAGE,
                "influent={constant: {Q: 22679, SS: 70, XS: 200, SNH: 30}}",
                "simulation.duration=1 d",
                "output.units=us",
                "evaluation.limits={effluent.SNH: null, effluent.Q: {max: 5 MGD, over: day}}");
        assertThat(figure(outcome, "it reaches (\\S+) MGD")).isCloseTo((22679 - 300) / 3785.411784, within(5e-4));
    }

    @Test
    void theTableOfLimitsShowsTheLeastValueBesideAMinimum() {
        Outcome outcome = run(SEWAGE, "influent.days=1", "evaluation.limits={effluent.SO: {min: 1}}");
        assertThat(outcome.summary()).contains("limit min mean p95");
        assertThat(figure(outcome, "mg/L at least 1 (\\S+)"))
                .isCloseTo(outcome.metric("effluent.SO.min"), within(5e-4));
    }

    @Test
    void oneLimitReplacesAListAndAPathMustNameItsItem() {
        String list = "evaluation.limits.effluent.SNH=[{max: 4}, {max: 2, over: day}]";
        Outcome replaced =
                run(SEWAGE, "influent.days=1", list, "evaluation.limits={effluent.SNH: {max: 9, over: week}}");
        assertThat(replaced.summary()).contains("The one limit is kept", "weekly mean");
        assertThat(run(SEWAGE, list, "evaluation.limits.effluent.SNH.max=3")
                        .command()
                        .err())
                .contains("evaluation.limits.effluent.SNH.1.max");
        assertThat(run(SEWAGE, "influent.days=1", list, "evaluation.limits.effluent.SNH.2.max=3")
                        .summary())
                .contains("limit of 3 mg/L", "limit of 4 mg/L");
    }

    @Test
    void aLimitThatAnActuatorBreaksOnlyBetweenSamplesIsNotKept() {
        // The timer is on from 5 to 10 minutes past each sample.
        String timer =
                "control.waste={type: timer, move: settler.wastage, on_for: 5 min, off_for: 10 min, offset: 5 min, max: 900}";
        Outcome over =
                run(SEWAGE, "influent.days=1", timer, "evaluation.limits={effluent.SNH: null, settler.wastage: 600}");
        assertThat(over.summary())
                .contains(
                        "The one limit is broken",
                        "it reaches 900 m3/d between the samples",
                        "x settler.wastage broken");
        Outcome at =
                run(SEWAGE, "influent.days=1", timer, "evaluation.limits={effluent.SNH: null, settler.wastage: 900}");
        assertThat(at.summary()).contains("The one limit is kept");
    }
}
