package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Element;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.KeptShare;
import weir.internal.simulator.results.Status;

/** How reliably the options that a study puts forward keep its bounds: in their trials, and under its conditions. */
final class ReliabilityReview {
    private static final List<String> JUDGING = List.of("constraints", "ensemble", "uncertain", "reliability");

    private final List<String> dropped;
    private final Trials trials;
    private final TrialCount count;
    private final Settings study;
    private final Optional<EvaluatedOption> best;
    private final List<EvaluatedOption> proposed;

    /** Without a best option, all that are feasible are put forward. */
    ReliabilityReview(Study study, Optional<EvaluatedOption> best, List<EvaluatedOption> options) {
        dropped = study.scenario().droppedStudyKeys();
        trials = study.trials();
        count = trials.count();
        this.study = study.settings();
        this.best = best;
        proposed = best.map(List::of).orElse(options).stream()
                .filter(option -> option.status() == Status.OK)
                .toList();
    }

    /** An option from a journal of release 1 may not have been counted. */
    private Optional<KeptShare> tally(EvaluatedOption option, String metric) {
        return option.metrics().has(metric) ? Optional.of(count.tally(option.value(metric))) : Optional.empty();
    }

    private Map<MetricBound, KeptShare> tallies(EvaluatedOption option) {
        Map<MetricBound, KeptShare> tallies = new LinkedHashMap<>();
        MetricBound.all(trials.counted(), option.metrics())
                .forEach(bound -> tally(option, Trials.chance(bound.metric(), "met_percent"))
                        .ifPresent(tally -> tallies.put(bound, tally)));
        return tallies;
    }

    /** The option that keeps all the bounds together least often. */
    private Optional<EvaluatedOption> weakest() {
        return proposed.stream()
                .filter(option -> option.metrics().has(Trials.ALL_KEPT))
                .min(Comparator.comparingDouble(option -> option.value(Trials.ALL_KEPT)));
    }

    private String subject() {
        return best.isPresent() ? "The chosen option" : "The least reliable of the feasible options";
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (trials.reliability().isEmpty()) {
            weakest().ifPresent(option -> tallies(option).forEach((bound, tally) -> {
                if (tally.kept() < tally.trials()) {
                    warnings.add(new Warning(
                            Code.LIMIT_BROKEN,
                            bound.metric(),
                            subject() + " breaks " + bound.words() + " in "
                                    + (tally.trials() - Math.round(tally.kept())) + " of "
                                    + count.words() + ": the bound was held against their mean."
                                    + (takesReliability()
                                            ? " Set study.reliability to hold it in a share of them."
                                            : "")));
                }
            }));
        } else if (!trials.counted().isEmpty()) {
            trials.reliability().flatMap(count::tooFew).ifPresent(warnings::add);
        }
        best.filter(option -> !option.failed()).ifPresent(option -> warnings.addAll(underConditions(option)));
        return warnings;
    }

    private boolean takesReliability() {
        return !List.of("taguchi", "tune").contains(study.text("method"));
    }

    /** A bound on a plain metric applies to the scenario as written alone. */
    private List<Warning> underConditions(EvaluatedOption option) {
        List<MetricBound> bounds = MetricBound.all(trials.bounds(), option.metrics());
        boolean solving = study.text("method").equals("solve");
        List<Warning> warnings = new ArrayList<>();
        for (String condition : study.entries(Conditions.KEY.name()).keySet()) {
            for (MetricBound bound : bounds) {
                String name = Conditions.metric(condition, bound.metric());
                if (option.metrics().has(name)
                        && !bound.allows(option.value(name))
                        && bounds.stream().noneMatch(other -> other.metric().equals(name))) {
                    warnings.add(new Warning(
                            Code.LIMIT_BROKEN,
                            name,
                            "Under " + condition + ", the chosen option "
                                    + (solving ? "misses the target: " : "breaks a constraint: ")
                                    + bound.violationInWords(option.value(name))
                                    + (solving ? ". To meet it there, solve for " : ". To hold it there too, bound ")
                                    + name + "."));
                }
            }
        }
        return warnings;
    }

    /** How often the bounds are kept, and what the scenario asked to be judged by that this study could not take. */
    List<Verdict.Finding> findings() {
        List<String> lost = dropped.stream()
                .filter(JUDGING::contains)
                .map(key -> "study." + key)
                .toList();
        Stream<Verdict.Finding> conditions = best.filter(option -> !option.failed()).stream()
                .flatMap(option -> underConditions(option).stream())
                .map(warning -> new Verdict.Finding(Verdict.Tone.DOUBTFUL, warning.text()));
        return Stream.concat(
                        Stream.concat(kept().stream(), conditions),
                        lost.isEmpty()
                                ? Stream.empty()
                                : Stream.of(new Verdict.Finding(
                                        Verdict.Tone.DOUBTFUL,
                                        "This answer takes no account of the scenario's " + Phrases.list(lost) + ".")))
                .toList();
    }

    private Optional<Verdict.Finding> kept() {
        return weakest().flatMap(option -> tally(option, Trials.ALL_KEPT)).map(tally -> {
            boolean all = tally.kept() == tally.trials();
            boolean doubtful = trials.reliability()
                    .map(asked -> tally.trials() - tally.kept() > asked.allowedFailures(tally.trials())
                            || count.tooFew(asked).isPresent())
                    .orElse(!all);
            String text = subject() + " keeps "
                    + (trials.counted().size() == 1 ? "its bound" : "all its bounds together") + " in "
                    + Math.round(tally.kept()) + " of " + count.words() + " (95 % interval " + tally.interval() + " %)"
                    + trials.reliability()
                            .map(asked -> "; " + Formatting.number(100 * asked.share()) + " % was asked"
                                    + (trials.counted().size() == 1 ? "." : " of each."))
                            .orElse(all ? "." : "; only their mean was required to.");
            return new Verdict.Finding(doubtful ? Verdict.Tone.DOUBTFUL : Verdict.Tone.GOOD, text);
        });
    }

    /** A row for each bound of the best option. */
    Optional<Section> section() {
        return best.filter(option -> !option.failed() && !tallies(option).isEmpty())
                .map(option -> {
                    List<List<Object>> rows = new ArrayList<>();
                    boolean asked = trials.reliability().isPresent();
                    tallies(option).forEach((bound, tally) -> {
                        List<Object> row = new ArrayList<>(List.of(
                                bound.words(),
                                tally.words(),
                                tally.percent(),
                                tally.interval(),
                                bound.unit(),
                                option.value(bound.metric())));
                        if (asked) {
                            row.add(option.value(
                                    Trials.chance(bound.metric(), Double.isFinite(bound.max()) ? "upper" : "lower")));
                        }
                        rows.add(row);
                    });
                    List<String> columns = List.of(
                            "constraint", "kept in", "%", "95 % interval", "unit", "mean", "at the reliability");
                    String text = "Every option ran on the same " + count.words()
                            + ", and its metrics are means over them. "
                            + trials.reliability()
                                    .map(
                                            share -> "Each bound must hold in " + Formatting.number(100 * share.share())
                                                    + " % of them. An option chosen on these tends to do a little worse on others.")
                                    .orElse("The bounds apply to those means.");
                    return Section.of(
                                    "Reliability",
                                    Element.paragraph(text),
                                    new Table("", columns.subList(0, asked ? 7 : 6), rows))
                            .alsoInSummary();
                });
    }
}
