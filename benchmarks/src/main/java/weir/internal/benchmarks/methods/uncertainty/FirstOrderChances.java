package weir.internal.benchmarks.methods.uncertainty;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.study.MetricBound;
import weir.internal.benchmarks.study.Requirement;
import weir.internal.benchmarks.study.TrialTable;
import weir.internal.benchmarks.study.Trials;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Distribution;
import weir.internal.simulator.results.Scorecard;

/**
 * The chance of keeping each limit by first-order moments, which are taken for each member and replicate by itself.
 *
 * @param required bounds on metrics that move smoothly with the inputs
 * @param tables the trials at each point of {@link FirstOrderMoments#design}
 */
record FirstOrderChances(List<Requirement> required, List<Distribution> inputs, List<TrialTable> tables) {
    /** For each trial; NaN where the metric has no value. */
    private DoubleStream chances(MetricBound bound) {
        List<double[]> points =
                tables.stream().map(table -> table.values(bound.metric())).toList();
        return IntStream.range(0, tables.get(0).size())
                .mapToObj(trial -> FirstOrderMoments.of(
                        inputs,
                        points.stream().mapToDouble(values -> values[trial]).toArray()))
                .mapToDouble(moments -> Double.isFinite(moments.mean() + moments.sd())
                        ? moments.probability(bound.min(), bound.max())
                        : Double.NaN);
    }

    private double chance(MetricBound bound) {
        return chances(bound).map(one -> Double.isNaN(one) ? 0 : one).average().orElseThrow();
    }

    /** @param others further limits to give a chance for */
    void score(List<MetricBound> others, UncertaintyResults results, Scorecard card) {
        Stream.concat(required.stream().map(Requirement::bound), others.stream())
                .distinct()
                .forEach(bound -> results.chance(bound, SampleEstimate.withoutInterval(chance(bound))));
        // The moments say nothing of how two limits fail together.
        if (required.size() == 1) {
            card.put(
                    Trials.ALL_KEPT,
                    "%",
                    "the probability of keeping the limit",
                    100 * chance(required.get(0).bound()));
        }
    }

    Optional<Section> section() {
        List<List<Object>> rows = required.stream()
                .map(one -> List.<Object>of(one.words(), 100 * chance(one.bound())))
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Section.of(
                                "Chance of keeping the limits", new Table("", List.of("limit", "probability, %"), rows))
                        .alsoInSummary());
    }

    Verdict verdict(List<Verdict.Figure> figures) {
        List<Requirement> ordered = required.stream()
                .sorted(Comparator.comparingDouble(one -> chance(one.bound())))
                .toList();
        if (ordered.isEmpty()) {
            return new Verdict(
                    Verdict.Tone.NEUTRAL,
                    "No limit was given, so this estimates only the spread of the metrics.",
                    List.of(),
                    figures);
        }
        String headline = "By a first-order estimate, "
                + (ordered.size() == 1
                        ? "the limit is kept with a chance of "
                        : "all " + ordered.size() + " limits are kept with a chance of at most ")
                + percent(ordered.get(0)) + ".";
        List<Verdict.Finding> findings = ordered.stream()
                .map(one -> chances(one.bound()).anyMatch(Double::isNaN)
                        ? new Verdict.Finding(
                                Verdict.Tone.DOUBTFUL,
                                "Not judged in every run, and so not counted as kept: " + one.words() + ".")
                        : new Verdict.Finding(
                                Verdict.Tone.NEUTRAL,
                                "Kept with a chance of " + percent(one) + ": " + one.words() + "."))
                .toList();
        return new Verdict(Verdict.Tone.DOUBTFUL, headline, List.of(), figures).with(findings);
    }

    private String percent(Requirement one) {
        return Formatting.number(Math.rint(1000 * chance(one.bound())) / 10) + " %";
    }
}
