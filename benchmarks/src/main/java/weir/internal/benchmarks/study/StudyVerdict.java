package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Meanings;
import weir.internal.benchmarks.run.RoundedSetting;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Figure;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.Resolver;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** What a study words its answer with: the meanings of its names, and how an option stands against its limits. */
public final class StudyVerdict {

    private static final int MAX_FIGURES = 6;

    /** More settings than this make a sentence too long, and are left to the figures. */
    private static final int MAX_SETTINGS_NAMED = 3;

    /** Beside this many options, one more run costs little. Among fewer, the scenario as written is only looked for. */
    private static final int MANY_OPTIONS = 25;

    private final Study study;

    private final List<EvaluatedOption> options;
    private final Optional<ScenarioResult> shown;
    private final Optional<Verdict> ofShown;
    private final Meanings meanings;

    /** @param shown the run that goes in full with the study's result */
    StudyVerdict(Study study, Metrics metrics, List<EvaluatedOption> options, Optional<ScenarioResult> shown) {
        this.study = study;
        this.options = options;
        this.shown = shown;
        ofShown = shown.map(run -> run.verdict().get());
        meanings = new Meanings(
                shown.map(ScenarioResult::scenario).orElse(study.scenario()),
                shown.flatMap(ScenarioResult::run),
                Stream.concat(Stream.of(metrics), options.stream().map(EvaluatedOption::metrics)));
    }

    public Meanings meanings() {
        return meanings;
    }

    /** All that the study tried. */
    public List<EvaluatedOption> options() {
        return options;
    }

    /** The metrics that a single run of this plant leads with. */
    public List<String> keyMetrics() {
        return ofShown.stream()
                .flatMap(verdict -> verdict.figures().stream())
                .map(Figure::name)
                .toList();
    }

    /**
     * The metrics that the study is about: its objective, those of its constraints, and those under {@code show}.
     *
     * @param objective may be empty
     */
    public List<String> askedMetrics(String objective) {
        return Stream.of(
                        List.of(objective),
                        Constraints.of(study.settings()).metrics(),
                        study.settings().items(DisplayedMetrics.KEY.name()).stream()
                                .map(Settings::text)
                                .toList())
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** What a winner is measured against: the first strategy, or the scenario as written where that is to be had. */
    Optional<EvaluatedOption> reference(EvaluatedOption winner) {
        if (isStrategy(winner)) {
            return Optional.of(options.get(0));
        }
        ResolvedScenario written = study.scenario();
        if (options.size() < MANY_OPTIONS) {
            return options.stream()
                    .filter(option -> !option.failed()
                            && written.with(option.settings()).settings().equals(written.settings()))
                    .findFirst();
        }
        if (RunPlans.of(written).size() > 1
                || !isOneRun(winner)
                || !winner.criteria().keySet().stream().allMatch(winner.metrics()::has)) {
            return Optional.empty();
        }
        try {
            ScenarioResult run = study.simulate(written);
            EvaluatedOption option = new EvaluatedOption(
                    Map.of(), run.status(), run.outcome(), run.metrics(), List.of(), Map.of(), Double.NaN);
            return Optional.of(study.trials().constraints().check(option))
                    .filter(one -> winner.criteria().keySet().stream().allMatch(one.metrics()::has));
        } catch (BadInputException | SimulationException e) {
            return Optional.empty(); // the options may be what completes it
        }
    }

    /** With its unit, and as many digits as a sentence needs. */
    public static String value(EvaluatedOption option, String metric) {
        return Phrases.amount(option.value(metric), DisplayedMetrics.unit(metric, List.of(option)));
    }

    /** A strategy by its name, and any other option by its settings. */
    public static String name(EvaluatedOption option) {
        return isStrategy(option) || option.settings().size() > MAX_SETTINGS_NAMED
                ? option.shortLabel()
                : option.label();
    }

    /** Such as "3 strategies" or "72 options". */
    public String count(int number) {
        return options.stream().anyMatch(StudyVerdict::isStrategy)
                ? number + (number == 1 ? " strategy" : " strategies")
                : Phrases.count(number, "option");
    }

    /** Whether an option's settings are too many for a sentence, and are all among its figures. */
    boolean leavesToFigures(EvaluatedOption option) {
        return option.settings().size() > MAX_SETTINGS_NAMED
                && option.settings().entrySet().stream()
                        .allMatch(one -> setting(one.getKey(), one.getValue()).isPresent());
    }

    static boolean isStrategy(EvaluatedOption option) {
        return option.settings().keySet().equals(Set.of("strategy"));
    }

    /** A verdict on one option, with its {@link #figures}. It goes on to say how that option stands against its limits. */
    public Verdict on(EvaluatedOption option, Tone tone, String headline, List<String> metrics) {
        return OptionLimits.of(option).withConditions(withoutConditions(option, tone, headline, metrics), meanings);
    }

    private Verdict withoutConditions(EvaluatedOption option, Tone tone, String headline, List<String> metrics) {
        List<Figure> figures = figures(option, metrics);
        Verdict verdict = new Verdict(tone, headline, List.of(), figures);
        Verdict limits = isOneRun(option)
                ? ofShown.orElseThrow()
                : OptionLimits.of(option).verdict(meanings);
        if (limits.tone() == Tone.NEUTRAL) {
            return verdict;
        }

        return new Verdict(limits.tone().compareTo(tone) < 0 ? limits.tone() : tone, headline, List.of(), figures)
                .and("With it, " + Phrases.continuing(limits.headline()))
                .with(limits.findings().stream()
                        .filter(finding -> finding.tone() != Tone.GOOD)
                        .toList());
    }

    /** For a study with no feasible option. The figures are those of the option that came nearest. */
    public Verdict nearest(EvaluatedOption option, List<String> metrics) {
        String reason = option.outcome().isEmpty() ? "" : ": " + option.outcome();
        return new Verdict(
                Tone.BAD,
                "No option that was tried is feasible.",
                List.of(new Finding(Tone.BAD, Phrases.stopped("The nearest is " + name(option) + reason))),
                figures(option, metrics));
    }

    /** These metrics of an option, its settings and, as far as there is room, the plant's key figures. */
    public List<Figure> figures(EvaluatedOption option, List<String> metrics) {
        List<Figure> figures = new ArrayList<>(meanings.figures(option.metrics(), metrics));
        option.settings().forEach((path, value) -> setting(path, value).ifPresent(figures::add));
        meanings.figures(option.metrics(), keyMetrics()).stream()
                .filter(figure -> !metrics.contains(figure.name()))
                .limit(Math.max(0, MAX_FIGURES - figures.size()))
                .forEach(figures::add);
        return figures;
    }

    /** Whether the option's metrics are those of the run shown, and not of replicates, members or samples. */
    public boolean isOneRun(EvaluatedOption option) {
        return shown.map(ScenarioResult::metrics)
                .filter(run -> run.list().stream()
                        .filter(Metrics.Metric::isHeadline)
                        .allMatch(metric -> Double.compare(run.get(metric.name()), option.value(metric.name())) == 0))
                .isPresent();
    }

    /** Empty unless its value is a number. */
    private Optional<Figure> setting(String path, Settings value) {
        if (!value.isNumber() && !(value.isText() && value.text().matches("-?[\\d.]+(e-?\\d+)? \\S+"))) {
            return Optional.empty();
        }
        try {
            Settings number = value.isNumber() ? value : Resolver.resolve(value, SettingType.MEASURE, path);
            if (!EvaluatedOption.brief(value)
                    .split(" ", -1)[0]
                    .equals(Formatting.rounded(number.number(), RoundedSetting.DIGITS))) {
                return Optional.empty(); // it needs more digits than a figure has
            }
            String unit = number.unit().isEmpty() ? meanings.unit(path) : number.unit();
            return Optional.of(new Figure(path, meanings.brief(path), number.number(), unit));
        } catch (BadInputException e) {
            return Optional.empty(); // text that only looks like a quantity, such as a name
        }
    }

    /** For a study that gives no verdict of its own. */
    Verdict plain(Status status, String outcome, Optional<EvaluatedOption> best) {
        if (status != Status.OK) {
            return Verdict.of(Tone.BAD, Phrases.stopped("The study has no answer: " + outcome));
        }
        return best.map(option -> on(option, Tone.GOOD, "The best option is " + name(option) + ".", List.of()))
                .orElseGet(
                        () -> Verdict.of(Tone.DOUBTFUL, "None of the " + count(options.size()) + " could be chosen."));
    }

    /** An answer that was chosen without some of the options says so itself. */
    Verdict withFailures(Verdict verdict) {
        List<EvaluatedOption> failed =
                options.stream().filter(EvaluatedOption::failed).toList();
        if (failed.isEmpty() || failed.size() == options.size()) {
            return verdict;
        }
        EvaluatedOption first = failed.get(0);
        String which = failed.size() == 1 ? "The one that failed is " : "The first that failed is ";
        return verdict.and(failed.size() + " of the " + count(options.size()) + " failed, and could not be compared.")
                .with(List.of(
                        new Finding(Tone.DOUBTFUL, Phrases.stopped(which + name(first) + ": " + first.outcome()))));
    }

    /** Gives a meaning to each figure that has none. */
    Verdict explained(Verdict verdict) {
        List<Figure> figures = verdict.figures().stream()
                .map(one -> one.meaning().isEmpty()
                        ? new Figure(one.name(), meanings.brief(one.name()), one.value(), one.unit())
                        : one)
                .toList();
        return new Verdict(verdict.tone(), verdict.headline(), verdict.findings(), figures);
    }
}
