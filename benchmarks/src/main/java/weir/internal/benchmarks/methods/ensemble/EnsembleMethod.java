package weir.internal.benchmarks.methods.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.CombinedRuns;
import weir.internal.benchmarks.study.Ensemble;
import weir.internal.benchmarks.study.RunPlans;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Key;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** {@code method: ensemble}: the scenario as it is, on every member. The members are its options. */
public final class EnsembleMethod implements StudyMethod {
    private static final List<String> STATISTICS = List.of("mean", "min", "p5", "p50", "p95", "max");
    private static final int MAX_SHOWN = 30;

    @Override
    public String name() {
        return Ensemble.KEY.name();
    }

    @Override
    public List<Key> settings() {
        return List.of();
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        Ensemble ensemble = Ensemble.of(study.scenario())
                .orElseThrow(() -> study.settings().error("it needs an ensemble, such as `ensemble: {members: 50}`"));
        List<EvaluatedOption> members = study.only(RunPlans.of(study.scenario(), new RunPlan.Single()))
                .evaluate(IntStream.range(0, ensemble.size())
                        .mapToObj(ensemble::member)
                        .toList());
        EvaluatedOption whole = ensemble.combine(members);
        StudyResultBuilder resultBuilder = new StudyResultBuilder(study, members)
                .fact(ensemble.size() + " influent series")
                .showing("First member", () -> study.scenario().with(ensemble.member(0)));
        return whole.failed()
                ? resultBuilder.status(Status.FAILED, whole.outcome()).result()
                : resultBuilder
                        .metrics(whole.metrics())
                        .section(spread(members, whole.metrics()))
                        .result();
    }

    /** The metrics that differ between members, other than the routine statistics of signals. */
    private static Section spread(List<EvaluatedOption> members, Metrics whole) {
        List<String> asked = whole.list().stream()
                .map(Metrics.Metric::name)
                .filter(name -> name.startsWith("ensemble."))
                .toList();
        List<String> columns = new ArrayList<>(List.of("metric", "unit"));
        columns.addAll(STATISTICS);
        List<List<Object>> rows = new ArrayList<>();
        for (Metrics.Metric metric : members.get(0).metrics().list()) {
            double[] values = CombinedRuns.values(members, metric.name());
            if (metric.isHeadline() && Arrays.stream(values).distinct().count() > 1 && rows.size() < MAX_SHOWN) {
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
