package weir.internal.benchmarks.methods.taguchi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.Meanings;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Scorecard;

/**
 * The analysis of one array whose rows are all feasible.
 *
 * @param response for each row, the mean over the conditions
 * @param ratios for each row, the signal-to-noise ratio in decibels; NaN where it has none
 */
record Screening(
        OrthogonalArray array,
        List<Factor> factors,
        Metrics.Metric metric,
        FactorEffects response,
        FactorEffects ratios) {
    List<Section> sections(Scorecard card) {
        List<Section> sections = new ArrayList<>(List.of(mainEffects(card), anova(card)));
        List<Element> interactions = new ArrayList<>();
        array.interactions(factors.size()).forEach(pair -> interactions.addAll(interaction(pair)));
        if (!interactions.isEmpty()) {
            sections.add(Section.of("Interactions", interactions));
        }
        return sections;
    }

    /** Names the factor that matters most; empty if none makes any difference. */
    Optional<String> strongest(Meanings meanings) {
        double widest = IntStream.range(0, factors.size())
                .mapToDouble(response::range)
                .max()
                .orElse(0);
        List<String> names = IntStream.range(0, factors.size())
                .filter(i -> response.range(i) >= widest * (1 - 1e-6))
                .mapToObj(i -> meanings.named(factors.get(i).path()))
                .toList();
        return widest > 1e-9 * Math.abs(response.levelMeans(0)[0])
                ? Optional.of("What moves " + meanings.named(metric.name()) + " most is " + Phrases.list(names)
                        + ", by " + Phrases.amount(widest, metric.unit()) + " between its levels.")
                : Optional.empty();
    }

    private Section mainEffects(Scorecard card) {
        List<List<Object>> means = new ArrayList<>();
        List<List<Object>> decibels = new ArrayList<>();
        List<Integer> ranked = IntStream.range(0, factors.size())
                .boxed()
                .sorted(Comparator.comparingDouble(response::range).reversed())
                .toList();
        for (int i : ranked) {
            Factor factor = factors.get(i);
            double[] levelMeans = response.levelMeans(i);
            double[] levelRatios = ratios.levelMeans(i);
            means.add(row(factor, levelMeans, response.range(i)));
            decibels.add(row(factor, levelRatios, ratios.range(i)));
            for (int level = 0; level < OrthogonalArray.LEVELS; level++) {
                String name = "taguchi." + factor.path() + ".level" + (level + 1);
                card.put(name + ".mean", metric.unit(), "mean response at this level", levelMeans[level]);
                card.put(name + ".signal_to_noise", "dB", "mean ratio at this level", levelRatios[level]);
            }
            card.put(
                    "taguchi." + factor.path() + ".range",
                    metric.unit(),
                    "spread of its level means",
                    response.range(i));
        }
        List<String> columns = List.of("factor", "levels", "level 1", "level 2", "level 3", "range");
        List<Element> elements =
                new ArrayList<>(List.of(new Table("Mean " + label() + ", strongest factor first", columns, means)));
        elements.add(
                Double.isNaN(ratios.range(0))
                        ? Element.paragraph("There is no signal-to-noise ratio, as " + metric.name()
                                + " is not above 0 in every row.")
                        : new Table("Mean signal-to-noise ratio, dB; higher is better", columns, decibels));
        elements.add(together());
        return Section.of("Main effects", elements).alsoInSummary();
    }

    /** All factors on one scale, so that a weak one looks weak. */
    private Chart together() {
        return Chart.of(
                "Main effects",
                Chart.Axis.categories("level", List.of("1", "2", "3")),
                Chart.Axis.linear(label()),
                IntStream.range(0, factors.size())
                        .mapToObj(i -> line(factors.get(i).path(), response.levelMeans(i)))
                        .toList());
    }

    private Section anova(Scorecard card) {
        List<List<Object>> rows = new ArrayList<>();
        for (FactorEffects.Term term :
                response.anova(factors.stream().map(Factor::path).toList(), array.interactions(factors.size()))) {
            String name = "taguchi." + term.name().replace(" x ", ".by.");
            card.put(name + ".percent", "%", "share of the total sum of squares", term.percent());
            if (!Double.isNaN(term.f())) {
                card.put(name + ".F", "", "variance ratio against the error", term.f());
                card.put(name + ".p", "", "the chance of so large a ratio without an effect", term.p());
            }
            rows.add(List.of(term.name(), term.sumOfSquares(), term.freedom(), term.percent(), term.f(), term.p()));
        }
        return Section.of(
                        "Analysis of variance",
                        new Table(
                                "",
                                List.of(
                                        "source",
                                        Phrases.labelled(
                                                "sum of squares",
                                                metric.unit().isEmpty() ? "" : "(" + metric.unit() + ")2"),
                                        "df",
                                        "% of total",
                                        "F",
                                        "p"),
                                rows),
                        Element.paragraph(
                                "Runs repeat exactly, so the error is only the interactions that are not listed. "
                                        + "F and p are blank when none is left."))
                .alsoInSummary();
    }

    private List<Element> interaction(OrthogonalArray.Pair pair) {
        Factor first = factors.get(pair.first());
        Factor second = factors.get(pair.second());
        List<List<Object>> rows = new ArrayList<>();
        List<Chart.Series> lines = new ArrayList<>();
        for (int level = 0; level < OrthogonalArray.LEVELS; level++) {
            double[] cells = response.cellMeans(pair, level);
            rows.add(List.of(first.labels().get(level), cells[0], cells[1], cells[2]));
            lines.add(line(first.labels().get(level), cells));
        }
        return List.of(
                new Table(
                        "Mean " + label() + ", by " + first.path() + " (rows) and " + second.path(),
                        Stream.concat(Stream.of(first.path()), second.labels().stream())
                                .toList(),
                        rows),
                Chart.of(
                        "One line for each " + first.path(),
                        Chart.Axis.categories(second.path(), second.labels()),
                        Chart.Axis.linear(label()),
                        lines));
    }

    private static Chart.Series line(String name, double[] values) {
        return Chart.Series.line(name, new double[] {0, 1, 2}, values);
    }

    private static List<Object> row(Factor factor, double[] means, double range) {
        return List.of(factor.path(), String.join(", ", factor.labels()), means[0], means[1], means[2], range);
    }

    private String label() {
        return Phrases.labelled(metric.name(), metric.unit());
    }
}
