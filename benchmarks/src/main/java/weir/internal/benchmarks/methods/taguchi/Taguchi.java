package weir.internal.benchmarks.methods.taguchi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.methods.design.LeastCost;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.RunPlans;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.benchmarks.study.StudyVerdict;
import weir.internal.benchmarks.study.Winner;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/** {@code method: taguchi}: which settings move a metric, from a few dozen runs; and then, if asked, a search. */
public final class Taguchi implements StudyMethod {
    @Override
    public String name() {
        return "taguchi";
    }

    @Override
    public List<Key> settings() {
        List<Key> keys = new ArrayList<>(List.of(
                StudyVariable.KEY,
                Key.of("array", SettingType.choice("L9", "L18", "L27"), "by default, the smallest that fits")
                        .optional(),
                Key.of("search", SettingType.FLAG, "whether to go on, shrinking the ranges about the best row")
                        .orElse(false),
                Constraints.KEY));
        keys.addAll(Objective.KEYS);
        return keys;
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        Settings settings = study.settings();
        List<Factor> factors = Factor.all(settings);
        OrthogonalArray array = array(settings, factors.size());
        Optional<List<FactorRange>> ranges =
                settings.flag("search") ? Optional.of(ranges(settings, factors)) : Optional.empty();
        Experiment experiment = new Experiment(study, factors);
        int[][] levels = array.levels(factors.size());
        List<EvaluatedOption> rows =
                experiment.run(Stream.of(levels).map(experiment::atLevels).toList());

        Scorecard card = new Scorecard();
        List<Section> sections = new ArrayList<>();
        Optional<Screening> screening = Optional.empty();
        if (rows.stream().anyMatch(row -> Double.isNaN(experiment.pooled(row)))) {
            sections.add(unusable(rows, experiment));
        } else {
            FactorEffects means = new FactorEffects(
                    levels, rows.stream().mapToDouble(experiment::mean).toArray());
            FactorEffects ratios = new FactorEffects(
                    levels, rows.stream().mapToDouble(experiment::signalToNoise).toArray());
            Metrics.Metric metric = rows.get(0).metrics().metric(experiment.metric());
            screening = Optional.of(new Screening(array, factors, metric, means, ratios));
            sections.addAll(screening.get().sections(card));
        }
        ranges.ifPresent(bounds -> sections.add(search(array, bounds, experiment)));

        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, experiment.options())
                .fact(array + " array, " + factors.size() + " factors");
        if (screening.isEmpty()) {
            resultBuilder.finding(
                    new Verdict.Finding(
                            Verdict.Tone.DOUBTFUL,
                            "The factors' effects could not be worked out, since some rows of the array have no usable result."));
        }
        Optional<Screening> effects = screening;
        experiment.winner().ifPresent(winner -> {
            List<String> counted = new ArrayList<>(Constraints.of(settings).metrics());
            counted.add(experiment.metric());
            winner.report(counted, resultBuilder);
            gap(study, winner.best(), factors, experiment, card).ifPresent(resultBuilder::finding);
            resultBuilder
                    .answer(words -> verdict(words, winner, effects, settings))
                    .metrics(new Metrics.Builder()
                            .addAll(winner.best().metrics())
                            .addAll(card.metrics())
                            .build());
        });
        sections.forEach(resultBuilder::section);
        return resultBuilder.result();
    }

    private static OrthogonalArray array(Settings study, int factors) {
        OrthogonalArray array = study.find("array")
                .map(word -> OrthogonalArray.valueOf(word.text()))
                .or(() -> Stream.of(OrthogonalArray.values())
                        .filter(one -> one.capacity() >= factors)
                        .findFirst())
                .orElse(OrthogonalArray.L27);
        if (factors == 0 || factors > array.capacity()) {
            throw study.get(StudyVariable.KEY.name())
                    .error("it has " + factors + " paths, and " + array + " takes from 1 to " + array.capacity());
        }
        return array;
    }

    private static List<FactorRange> ranges(Settings study, List<Factor> factors) {
        return factors.stream()
                .map(factor -> factor.range().orElseThrow(() -> study.get(StudyVariable.KEY.name())
                        .get(factor.path())
                        .error("a search needs a range, with only from and to")))
                .toList();
    }

    private static Section unusable(List<EvaluatedOption> rows, Experiment experiment) {
        List<List<Object>> listed = IntStream.range(0, rows.size())
                .filter(i -> Double.isNaN(experiment.pooled(rows.get(i))))
                .mapToObj(i -> List.<Object>of(i + 1, rows.get(i).shortLabel(), reason(rows.get(i), experiment)))
                .toList();
        return Section.of(
                        "Infeasible rows",
                        Element.paragraph(listed.size() + " of the " + rows.size()
                                + " rows have no usable result. Main effects and the analysis "
                                + "of variance need every row: choose levels that are feasible in every combination."),
                        new Table("", List.of("row", "levels", "reason"), listed))
                .alsoInSummary();
    }

    private static String reason(EvaluatedOption row, Experiment experiment) {
        if (row.status() == Status.OK) {
            return experiment.metric() + " is not defined";
        }
        // A plant's verdict is one word, and its warnings say the rest.
        boolean terse = !row.outcome().contains(" ") && !row.warnings().isEmpty();
        return terse ? String.join(" ", Warning.texts(row.warnings())) : row.outcome();
    }

    private static Section search(OrthogonalArray array, List<FactorRange> bounds, Experiment experiment) {
        List<Double> history = new ShrinkingSearch(array, bounds, experiment.ratio(), experiment::responses).run();
        if (history.isEmpty()) {
            return Section.of(
                            "Search",
                            Element.paragraph(
                                    "No row is feasible, so the search has nowhere to start. Try method: least-cost "
                                            + "if the plant has it, or else method: optimize."))
                    .alsoInSummary();
        }
        double[] rounds =
                IntStream.rangeClosed(1, history.size()).asDoubleStream().toArray();
        return Section.of(
                        "Search",
                        Element.paragraph(
                                "The search tried " + experiment.options().size() + " options. Arrays follow a "
                                        + "constraint poorly, so where the optimum lies on one, expect to end a few per cent from it."),
                        Chart.of(
                                "The best so far",
                                Chart.Axis.linear("round"),
                                Chart.Axis.linear(experiment.metric()),
                                Chart.Series.line(
                                        "",
                                        rounds,
                                        history.stream()
                                                .mapToDouble(value -> value)
                                                .toArray())))
                .alsoInSummary();
    }

    /** A search is asked for the best option, and a screening alone for the factor that matters most. */
    private static Verdict verdict(StudyVerdict words, Winner winner, Optional<Screening> screening, Settings study) {
        Verdict best = winner.verdict(words);
        if (!study.entries("conditions").isEmpty()) {
            best = best.with(List.of(new Verdict.Finding(
                    Verdict.Tone.NEUTRAL,
                    "Options are ranked by " + winner.metric() + " pooled over the conditions.")));
        }
        Optional<String> strongest = screening.flatMap(one -> one.strongest(words.meanings()));
        if (strongest.isEmpty()) {
            return best;
        }
        return study.flag("search")
                ? best.with(List.of(new Verdict.Finding(Verdict.Tone.NEUTRAL, strongest.get())))
                : new Verdict(best.tone(), strongest.get() + " " + best.headline(), best.findings(), best.figures());
    }

    /** How far the best option is from the plant's own least-cost design, where that solves the same problem. */
    private static Optional<Verdict.Finding> gap(
            Study study, EvaluatedOption best, List<Factor> factors, Experiment experiment, Scorecard card) {
        String name = experiment.metric();
        boolean sameProblem = name.equals(LeastCost.COST)
                && experiment.ratio() == SignalToNoise.SMALLER
                && RunPlans.of(study.scenario()).size() == 1;
        Optional<EvaluatedOption> optimum = sameProblem ? LeastCost.optimum(study) : Optional.empty();
        return optimum.filter(design ->
                        factors.stream().allMatch(factor -> design.settings().containsKey(factor.path())))
                .map(design -> {
                    double gap = 100 * (best.value(name) / design.value(name) - 1);
                    card.put(
                            "taguchi.gap_percent", "%", "its cost over that of the plant's own least-cost design", gap);
                    return new Verdict.Finding(
                            Verdict.Tone.NEUTRAL,
                            "Its cost is %s %% %s the %s $/yr that method: least-cost finds within the plant's limits and bounds."
                                    .formatted(
                                            Formatting.number(Math.abs(gap), 3),
                                            gap < 0 ? "below" : "above",
                                            Formatting.number(design.value(name), 7)));
                });
    }
}
