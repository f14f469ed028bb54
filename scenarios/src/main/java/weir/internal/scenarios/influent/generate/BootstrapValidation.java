package weir.internal.scenarios.influent.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Quantiles;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.influent.generate.SeriesStatistics.Kind;
import weir.internal.scenarios.influent.generate.SeriesStatistics.Statistic;
import weir.internal.simulator.results.Scorecard;

/** A record's statistics beside those of many series of the same length resampled from it. */
final class BootstrapValidation {
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
    private static final List<Kind> MONTHLY = List.of(Kind.MEAN, Kind.SD, Kind.MIN, Kind.MAX);
    /** The loss of lag-1 correlation that the user is warned of. */
    private static final double PERSISTENCE_TOLERANCE = 0.05;

    private final Bootstrap bootstrap;
    private final List<String> variables;
    private final int members;
    private final Map<Statistic, Comparison> comparisons = new LinkedHashMap<>();

    /** The record's value, and the ensemble's mean and its 2.5 to 97.5 % range. */
    record Comparison(double recorded, double mean, double low, double high) {
        boolean outside() {
            double rounding = 1e-9 * Math.abs(recorded);
            return recorded < low - rounding || recorded > high + rounding;
        }
    }

    BootstrapValidation(Bootstrap bootstrap, long seed, int members) {
        this.bootstrap = bootstrap;
        this.members = members;
        CalendarSeries record = bootstrap.record();
        variables = record.variables();
        SeriesStatistics recorded = new SeriesStatistics(record);
        Map<Statistic, double[]> ensemble = new HashMap<>();
        for (int member = 1; member <= members; member++) {
            SeriesStatistics generated = new SeriesStatistics(bootstrap
                    .generate(record.firstYear(), record.years(), RandomStream.of(seed, member))
                    .series());
            for (Statistic statistic : recorded.statistics()) {
                ensemble.computeIfAbsent(statistic, any -> new double[members])[member - 1] = generated.get(statistic);
            }
        }
        for (Statistic statistic : recorded.statistics()) {
            double[] values = Objects.requireNonNull(ensemble.get(statistic));
            Quantiles range = Quantiles.of(values);
            comparisons.put(
                    statistic,
                    new Comparison(recorded.get(statistic), Statistics.mean(values), range.at(0.025), range.at(0.975)));
        }
    }

    Comparison get(Kind kind, int variable, int other) {
        return Objects.requireNonNull(comparisons.get(new Statistic(kind, variable, other)));
    }

    /** Names the variables whose lag-1 correlation is weaker than the record's. */
    Optional<Warning> persistenceWarning() {
        List<String> names = new ArrayList<>();
        List<String> weak = new ArrayList<>();
        for (int v = 0; v < variables.size(); v++) {
            Comparison lag = get(Kind.PERSISTENCE, v, 0);
            if (lag.mean() < lag.recorded() - PERSISTENCE_TOLERANCE) {
                names.add(variables.get(v));
                weak.add(variables.get(v) + " " + Formatting.number(lag.mean(), 2) + " against "
                        + Formatting.number(lag.recorded(), 2));
            }
        }
        if (weak.isEmpty()) {
            return Optional.empty();
        }
        boolean published = bootstrap.options().distance() == Bootstrap.Distance.MAHALANOBIS;
        return Optional.of(new Warning(
                Code.POOR_FIT,
                String.join(", ", names),
                "persistence is weaker than in the record (lag-1 correlation: " + String.join(", ", weak)
                        + "), so long bad spells and running annual averages are understated"
                        + (published ? "; where those matter, `distance: euclidean` keeps more of it" : "")));
    }

    void score(Scorecard card) {
        card.put("validation.statistics", "", "statistics compared with the record", comparisons.size());
        card.put("validation.outside", "", "of those, how many the ensemble's 95 % range misses", outside());
        for (int v = 0; v < variables.size(); v++) {
            Comparison lag = get(Kind.PERSISTENCE, v, 0);
            Comparison year = get(Kind.WORST_YEAR, v, 0);
            String name = variables.get(v);
            card.put("record." + name + ".lag1", "", Kind.PERSISTENCE.label, lag.recorded());
            card.put("generated." + name + ".lag1", "", Kind.PERSISTENCE.label, lag.mean());
            card.put("record." + name + ".running_annual_max", "", Kind.WORST_YEAR.label, year.recorded());
            card.put("generated." + name + ".running_annual_max", "", Kind.WORST_YEAR.label, year.mean());
        }
    }

    List<Section> sections() {
        List<Element> overview = new ArrayList<>();
        overview.add(Element.paragraph(members + " series as long as the record were generated. For " + outside()
                + " of " + comparisons.size() + " statistics the record lies outside their 2.5 to 97.5 % range."
                + " Resampling cannot produce a trend, or an event unlike any on record."));
        overview.add(table("Persistence", one -> one.kind() == Kind.PERSISTENCE || one.kind() == Kind.WORST_YEAR));
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of("Validation", overview).alsoInSummary());
        if (variables.size() > 1) {
            sections.add(Section.of(
                    "Correlation between variables",
                    table("Of values", one -> one.kind() == Kind.CORRELATION),
                    table("Of anomalies", one -> one.kind() == Kind.ANOMALY_CORRELATION)));
        }
        for (int v = 0; v < variables.size(); v++) {
            int variable = v;
            List<Element> elements = new ArrayList<>();
            MONTHLY.forEach(kind -> elements.add(chart(kind, variable)));
            Table missed = table(
                    "Outside the ensemble's range",
                    one -> one.variable() == variable
                            && MONTHLY.contains(one.kind())
                            && get(one.kind(), variable, one.other()).outside());
            elements.add(
                    missed.rows().isEmpty()
                            ? Element.paragraph("Every monthly statistic of the record is inside the ensemble's range.")
                            : missed);
            sections.add(Section.of(variables.get(v) + " by calendar month", elements));
        }
        return sections;
    }

    private int outside() {
        return (int) comparisons.values().stream().filter(Comparison::outside).count();
    }

    private Table table(String title, Predicate<Statistic> shown) {
        List<List<Object>> rows = comparisons.entrySet().stream()
                .filter(entry -> shown.test(entry.getKey()))
                .sorted(Comparator.comparing(entry -> entry.getKey().kind()))
                .map(entry -> row(entry.getKey(), entry.getValue()))
                .toList();
        return new Table(title, List.of("statistic", "of", "record", "generated", "2.5 %", "97.5 %", "flag"), rows);
    }

    private List<Object> row(Statistic statistic, Comparison one) {
        String subject = variables.get(statistic.variable())
                + switch (statistic.kind()) {
                    case MEAN, SD, MIN, MAX -> ", " + MONTHS.get(statistic.other());
                    case CORRELATION, ANOMALY_CORRELATION -> " and " + variables.get(statistic.other());
                    case PERSISTENCE, WORST_YEAR -> "";
                };
        String flag = one.outside() ? "outside" : "";
        return List.of(statistic.kind().label, subject, one.recorded(), one.mean(), one.low(), one.high(), flag);
    }

    private Chart chart(Kind kind, int variable) {
        double[] x = IntStream.range(0, 12).asDoubleStream().toArray();
        Function<ToDoubleFunction<Comparison>, double[]> monthly = part -> IntStream.range(0, 12)
                .mapToDouble(month -> part.applyAsDouble(get(kind, variable, month)))
                .toArray();
        return Chart.of(
                variables.get(variable) + ": " + kind.label,
                Chart.Axis.categories("", MONTHS),
                Chart.Axis.linear(variables.get(variable)),
                Chart.Series.band("95 % of series", x, monthly.apply(Comparison::low), monthly.apply(Comparison::high)),
                Chart.Series.line("mean of series", x, monthly.apply(Comparison::mean)),
                Chart.Series.points("record", x, monthly.apply(Comparison::recorded)));
    }
}
