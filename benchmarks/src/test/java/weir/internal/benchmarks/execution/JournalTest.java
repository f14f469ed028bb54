package weir.internal.benchmarks.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.benchmarks.study.RunPlans;
import weir.internal.benchmarks.study.StudySession;
import weir.internal.core.SharedData;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;

class JournalTest {
    private static final Path FORMAT_1 = SharedData.checkout().resolve("cli/src/test/resources/format-1");
    private static final ResolvedScenario STUDY =
            Harness.load(FORMAT_1.resolve("study.yaml").toString());
    private static final Job JOB = new Job(STUDY.with("study", null), new RunPlan.Single(), SeriesExtractor.NONE);

    @TempDir
    Path folder;

    private static Map<String, Settings> area(double area) {
        return EvaluatedOption.settings(Map.of("plant.area", area));
    }

    private static Trial trial(double area) {
        Scorecard card = new Scorecard();
        card.put("EQ", "kg/d", "effluent quality", 1);
        card.put(Metrics.Metric.detail("odd", ""), 2);
        card.put(Metrics.Metric.statistic("x.mean", "m"), 3);
        card.warn(new Warning(Code.WASHOUT, "XBA", "They are gone."));
        return new Trial(EvaluatedOption.of(area(area), card), new double[0]);
    }

    private Journal resumed(int revision) {
        Journal journal = new Journal(STUDY, () -> folder, revision);
        journal.resume();
        return journal;
    }

    @Test
    void rolesAndCodesComeBackAndTheSameRevisionDoesNotWarn() {
        try (Journal journal = resumed(7)) {
            journal.add(JOB, area(1), trial(1));
        }

        try (Journal journal = resumed(7)) {
            EvaluatedOption found = journal.find(JOB, area(1)).orElseThrow().option();
            assertThat(found.metrics().names())
                    .isEqualTo(trial(1).option().metrics().names());
            assertThat(found.warnings()).isEqualTo(trial(1).option().warnings());
            assertThat(journal.revisionWarning()).isEmpty();
        }
    }

    @Test
    void aJournalThatMixesRevisionsWarnsEachTimeItIsResumed() {
        try (Journal journal = resumed(7)) {
            journal.add(JOB, area(1), trial(1));
        }
        try (Journal journal = resumed(8)) {
            journal.add(JOB, area(2), trial(2));
        }

        try (Journal journal = resumed(8)) {
            assertThat(journal.revisionWarning().orElseThrow().text()).contains("revision 7; this is 8");
        }
    }

    @Test
    void aStudyResumedAcrossARevisionSaysSoFirst() {
        try (Journal journal = resumed(Protocol.NUMERICAL_REVISION + 1)) {
            journal.add(new Job(JOB.scenario(), RunPlans.of(STUDY), SeriesExtractor.NONE), area(500), trial(500));
        }

        ScenarioResult result = Harness.run(STUDY, RunContext.local(1).withSessions(budget -> StudySession.local(budget)
                .journalledIn(folder, true)));

        assertThat(result.options().get(0).value("odd")).isEqualTo(2);
        assertThat(result.warnings().get(0).code()).isEqualTo(Code.JOURNAL_REVISION);
    }

    @Test
    void format1GetsTheRolesOfANewRunAndCanBeAddedTo() throws IOException {
        Path file = Files.copy(FORMAT_1.resolve("study/journal.bin"), folder.resolve(Journal.FILE));
        Metrics today = Harness.run(JOB.scenario().with(area(500))).metrics();
        try (Journal journal = resumed(2)) {
            journal.add(JOB, area(1), trial(1));
        }

        try (Journal journal = resumed(2)) {
            EvaluatedOption old = journal.find(JOB, area(500)).orElseThrow().option();
            assertThat(old.metrics().list())
                    .isNotEmpty()
                    .allMatch(metric ->
                            metric.role() == today.metric(metric.name()).role());
            assertThat(journal.find(JOB, area(1)).orElseThrow().option().value("odd"))
                    .isEqualTo(2);
            assertThat(journal.revisionWarning().orElseThrow().text()).contains("revision 1; this is 2");
        }
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).startsWith("weir journal 2\n");
    }

    @Test
    void aWarningOfFormat1HasTheGeneralCode() {
        byte[] texts = JournalEntries.texts(List.of("OK", "", "They are gone."));
        byte[] entry = Arrays.copyOf(texts, texts.length + Integer.BYTES); // list of names 0, which is empty

        Trial trial = JournalEntries.trialOfFormat1(entry, Map.of(), List.of(Metrics.NONE.names()));

        assertThat(trial.option().warnings()).containsExactly(new Warning(Code.GENERAL, "", "They are gone."));
    }
}
