package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.GraveWarnings;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.controllers.SaturationCheck;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** Collects what a study found, and adds what every study reports: failures, warnings and one run in full. */
public final class StudyResultBuilder {
    private static final int MAX_LISTED = 20;
    private static final int MAX_WARNINGS = 5;

    private final Study study;
    private final ResolvedScenario scenario;
    private final List<EvaluatedOption> options;
    private final List<String> facts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Supplier<List<Section>>> sections = new ArrayList<>();
    private final Map<String, Object> extras = new LinkedHashMap<>();
    private final Map<String, String> files = new LinkedHashMap<>();
    private Optional<EvaluatedOption> best = Optional.empty();
    private Optional<Metrics> metrics = Optional.empty();
    private final List<Verdict.Finding> findings = new ArrayList<>();
    private Function<StudyVerdict, Verdict> verdict =
            words -> words.withFailures(words.plain(this.status, this.outcome, this.best));
    private Status status = Status.OK;
    private String outcome = "";
    private String noun = "options";
    private String shownAs = "As written";
    private Supplier<ResolvedScenario> shown;

    /** The status starts as failed if every option did, as infeasible if none is ok, and as ok otherwise. */
    public StudyResultBuilder(Study study, List<EvaluatedOption> options) {
        this.study = study;
        scenario = study.scenario();
        this.options = options;
        shown = () -> scenario;
        if (!options.isEmpty() && options.stream().allMatch(EvaluatedOption::failed)) {
            status(
                    Status.FAILED,
                    "every option failed; the first because " + options.get(0).outcome());
        } else if (!options.isEmpty() && options.stream().noneMatch(option -> option.status() == Status.OK)) {
            status(Status.INFEASIBLE, "no option is feasible");
        }
    }

    /** It gives the result its metrics, and is the run shown in full. */
    public StudyResultBuilder best(EvaluatedOption option) {
        return best(option, "Best option");
    }

    /** @param title what the report calls its run */
    public StudyResultBuilder best(EvaluatedOption option, String title) {
        best = Optional.of(option);
        return showing(title, () -> scenario.with(option.settings()));
    }

    /** The run whose series and report go with the study's; by default, the scenario as written. */
    public StudyResultBuilder showing(String title, Supplier<ResolvedScenario> run) {
        shownAs = title;
        shown = run;
        return this;
    }

    /** The result's own metrics, in place of those of the best option or the run shown. */
    public StudyResultBuilder metrics(Metrics own) {
        metrics = Optional.of(own);
        return this;
    }

    public StudyResultBuilder status(Status status, String outcome) {
        this.status = status;
        this.outcome = outcome;
        return this;
    }

    /** What its report opens with. It is for the study to mention any options that failed. */
    public StudyResultBuilder verdict(Verdict own) {
        verdict = words -> own;
        return this;
    }

    /** What its report opens with, worded when it is asked for. Any options that failed are then added to it. */
    public StudyResultBuilder answer(Function<StudyVerdict, Verdict> wording) {
        verdict = words -> words.withFailures(wording.apply(words));
        return this;
    }

    /** Adds to its verdict, whoever words that. */
    public StudyResultBuilder finding(Verdict.Finding finding) {
        findings.add(finding);
        return this;
    }

    /** What its options are to the reader, in the plural, such as "samples". */
    public StudyResultBuilder optionsAre(String plural) {
        noun = plural;
        return this;
    }

    public StudyResultBuilder fact(String line) {
        facts.add(line);
        return this;
    }

    public StudyResultBuilder warn(Warning warning) {
        warnings.add(warning);
        return this;
    }

    public StudyResultBuilder section(Section section) {
        return sections(() -> List.of(section));
    }

    /** Sections that take further runs to draw. They are built only if the report is. */
    public StudyResultBuilder sections(Supplier<List<Section>> onDemand) {
        sections.add(onDemand);
        return this;
    }

    /** A top-level entry of result.json. */
    public StudyResultBuilder extra(String key, Object plain) {
        extras.put(key, plain);
        return this;
    }

    public StudyResultBuilder file(String name, String text) {
        files.put(name, text);
        return this;
    }

    public ScenarioResult result() {
        warnings.addAll(VariedSettings.warnings(study));
        warnings.addAll(IdenticalOptions.warnings(study, options));
        List<String> allFacts = new ArrayList<>(facts);
        List<Warning> allWarnings = new ArrayList<>(warnings);
        List<Supplier<List<Section>>> allSections = new ArrayList<>(sections);
        ReliabilityReview reliability = new ReliabilityReview(study, best, options);
        allWarnings.addAll(reliability.warnings());
        allSections.add(() -> reliability.section().stream().toList());
        addFailures(allWarnings, allSections);
        addWarnings(allWarnings);
        Optional<ScenarioResult> single = status == Status.FAILED ? Optional.empty() : simulateShown();
        single.ifPresent(run -> {
            allFacts.addAll(run.facts());
            run.warnings().stream().filter(SaturationCheck::namesSign).forEach(fuller -> {
                allWarnings.removeIf(warning -> fuller.text().startsWith(warning.text()));
                allWarnings.add(best.isPresent() ? fuller : fuller.prefixed(shownAs + ": "));
            });
            allSections.add(() -> run.sections().stream()
                    .map(section -> Section.of(shownAs + ": " + section.title(), section.elements()))
                    .toList());
        });
        Map<String, Object> allExtras =
                new LinkedHashMap<>(single.map(ScenarioResult::extras).orElse(Map.of()));
        allExtras.putAll(extras);
        Metrics own = metrics.or(() -> best.map(EvaluatedOption::metrics))
                .or(() -> single.map(ScenarioResult::metrics))
                .orElse(Metrics.NONE);
        return new ScenarioResult(
                scenario,
                status,
                outcome,
                () -> worded(new StudyVerdict(study, own, options, single)).with(reliability.findings()),
                own,
                Warning.distinct(allWarnings),
                allFacts,
                () -> allSections.stream().flatMap(part -> part.get().stream()).toList(),
                single.flatMap(ScenarioResult::run),
                options,
                best,
                allExtras,
                files);
    }

    private Verdict worded(StudyVerdict words) {
        List<Warning> ofAnswer = Stream.concat(
                        warnings.stream(), best.stream().flatMap(option -> option.warnings().stream()))
                .toList();
        return words.explained(verdict.apply(words).with(findings).with(grave(ofAnswer)));
    }

    /** What befalls only some of an option's runs must not read as true of the plant as written. */
    private static List<Verdict.Finding> grave(List<Warning> warnings) {
        List<Verdict.Finding> grave = new ArrayList<>();
        warnings.stream()
                .collect(Collectors.groupingBy(WarningKinds::where, LinkedHashMap::new, Collectors.toList()))
                .forEach((where, own) -> GraveWarnings.findings(own)
                        .forEach(finding -> grave.add(
                                where.isEmpty()
                                        ? finding
                                        : new Verdict.Finding(
                                                finding.tone(),
                                                Phrases.opening(where) + ", " + Phrases.continuing(finding.text())))));
        return grave;
    }

    /** The scenario as written may not run at all: the options may be what completes it. */
    private Optional<ScenarioResult> simulateShown() {
        try {
            return Optional.of(study.simulate(shown.get()));
        } catch (BadInputException | SimulationException e) {
            return Optional.empty();
        }
    }

    private void addFailures(List<Warning> toWarnings, List<Supplier<List<Section>>> toSections) {
        List<EvaluatedOption> failed =
                options.stream().filter(EvaluatedOption::failed).toList();
        if (failed.isEmpty()) {
            return;
        }
        toWarnings.add(new Warning(
                Code.OPTIONS_FAILED,
                "",
                failed.size() + " of " + options.size() + " options failed, the first ("
                        + failed.get(0).label() + ") because " + failed.get(0).outcome()));
        List<List<Object>> rows = failed.stream()
                .limit(MAX_LISTED)
                .map(option -> List.<Object>of(option.label(), option.outcome()))
                .toList();
        String title = failed.size() > rows.size() ? "The first " + rows.size() + "; options.csv has them all" : "";
        toSections.add(
                () -> List.of(Section.of("Failed options", new Table(title, List.of("option", "reason"), rows))));
    }

    /** Those of the best option, and the commonest of the rest. */
    private void addWarnings(List<Warning> to) {
        List<Warning> ofBest = best.map(EvaluatedOption::warnings).orElse(List.of());
        to.addAll(ofBest);
        Set<String> given = ofBest.stream().map(WarningKinds::of).collect(Collectors.toSet());
        List<WarningKinds.Kind> others = WarningKinds.in(options).stream()
                .filter(kind -> !given.contains(WarningKinds.of(kind.first().get(0))))
                .sorted(Comparator.comparingInt(WarningKinds.Kind::runs).reversed())
                .toList();
        long finished = options.stream().filter(option -> !option.failed()).count();
        for (WarningKinds.Kind kind : others.subList(0, Math.min(MAX_WARNINGS, others.size()))) {
            String which = kind.runs() == finished && !kind.varies()
                    ? ""
                    : "In " + kind.runs() + " of " + options.size() + " " + noun
                            + (kind.varies() ? ", with the figures of the first: " : ": ");
            kind.first().forEach(warning -> to.add(warning.prefixed(which)));
        }
        if (others.size() > MAX_WARNINGS) {
            to.add(new Warning(
                    Code.MORE_WARNINGS,
                    "",
                    "Other warnings (" + (others.size() - MAX_WARNINGS) + ") are under their options in result.json."));
        }
    }
}
