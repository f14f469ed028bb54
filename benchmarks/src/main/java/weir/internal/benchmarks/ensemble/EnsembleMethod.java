package weir.internal.benchmarks.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.execution.Expansion;
import weir.internal.benchmarks.study.Ensemble;
import weir.internal.benchmarks.study.Expansions;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Runs;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.report.Table;
import weir.internal.simulator.settings.Key;

/** {@code method: ensemble}: the scenario as it is, on every member. The members are its options. */
public final class EnsembleMethod implements StudyMethod {
    private static final List<String> STATISTICS = List.of("mean", "min", "p5", "p50", "p95", "max");
    private static final int MOST_SHOWN = 30;

    @Override
    public String name() {
        return Ensemble.KEY.name();
    }

    @Override
    public List<Key> settings() {
        return List.of();
    }

    @Override
    public Result carryOut(Study study) {
        Ensemble ensemble = Ensemble.of(study.scenario())
                .orElseThrow(() -> study.settings().error("it needs an ensemble, such as `ensemble: {members: 50}`"));
        List<Option> members = study.only(Expansions.of(study.scenario(), new Expansion.Single()))
                .evaluate(IntStream.range(0, ensemble.size())
                        .mapToObj(ensemble::member)
                        .toList());
        Option whole = ensemble.combine(members);
        Findings findings = new Findings(study, members)
                .fact(ensemble.size() + " influent series")
                .showing("First member", () -> study.scenario().with(ensemble.member(0)));
        return whole.failed()
                ? findings.verdict(Status.FAILED, whole.outcome()).result()
                : findings.metrics(whole.metrics())
                        .section(spread(members, whole.metrics()))
                        .result();
    }

    /** The metrics that differ between members, other than the routine statistics of signals. */
    private static Section spread(List<Option> members, Metrics whole) {
        List<String> asked = whole.list().stream()
                .map(Metrics.Metric::name)
                .filter(name -> name.startsWith("ensemble."))
                .toList();
        List<String> columns = new ArrayList<>(List.of("metric", "unit"));
        columns.addAll(STATISTICS);
        List<List<Object>> rows = new ArrayList<>();
        for (Metrics.Metric metric : members.get(0).metrics().list()) {
            double[] values = Runs.values(members, metric.name());
            if (!metric.meaning().isEmpty()
                    && Arrays.stream(values).distinct().count() > 1
                    && rows.size() < MOST_SHOWN) {
                List<Object> row = new ArrayList<>(List.of(metric.name(), metric.unit()));
                STATISTICS.forEach(word -> row.add(Ensemble.statistic(word, values)));
                rows.add(row);
            }
        }
        List<Element> elements =
                new ArrayList<>(List.of(new Table("options.csv has every metric of every member", columns, rows)));
        if (!asked.isEmpty()) {
            elements.add(whole.table("", asked));
        }
        return Section.of("Across the ensemble", elements).alsoInSummary();
    }
}
