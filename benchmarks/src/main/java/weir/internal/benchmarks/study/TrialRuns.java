package weir.internal.benchmarks.study;

import java.util.List;
import java.util.stream.IntStream;
import weir.internal.benchmarks.execution.RunPlan;
import weir.internal.benchmarks.execution.Trial;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** The runs of an option, and how to read its trials from what they gave. */
public final class TrialRuns {
    private final TrialPlan plan;

    TrialRuns(TrialPlan plan) {
        this.plan = plan;
    }

    public RunPlan plan() {
        return plan.trials() == 1 ? plan.all() : plan;
    }

    /** @param any the metrics of any option that finished; they name the columns of the permit */
    public TrialTable table(Trial result, Metrics any) {
        EvaluatedOption option = result.option();
        List<String> columns = plan.columns(any);
        if (plan.trials() == 1) {
            return new TrialTable(
                    columns,
                    TrialTable.row(option.status(), columns, option::value).toArray());
        }
        // If every run failed, the plan had no names for the permit's columns.
        boolean whole = result.readings().length == plan.trials() * (1 + columns.size());
        return new TrialTable(
                columns,
                whole || !option.failed()
                        ? result.readings()
                        : IntStream.range(0, plan.trials())
                                .mapToObj(trial -> TrialTable.row(Status.FAILED, columns, name -> Double.NaN))
                                .flatMapToDouble(row -> row)
                                .toArray());
    }
}
