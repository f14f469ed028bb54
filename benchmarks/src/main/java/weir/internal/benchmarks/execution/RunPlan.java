package weir.internal.benchmarks.execution;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.scenarios.ResolvedScenario;

/**
 * How one option becomes several runs, and their results one again: conditions, replicates, the members of an
 * ensemble, random samples. It is sent to whichever machine does the work, so it holds plain data and no state.
 */
public interface RunPlan extends Serializable {
    /**
     * Tells its results apart in the journal from those of any other plan that the same study uses on the same
     * settings.
     */
    String name();

    /** The number of runs of each option. */
    int size();

    /** @param option the scenario with the option's settings, and without its study */
    ResolvedScenario run(ResolvedScenario option, int index);

    /** @param runs in order, each with the option's settings; failed ones are among them, without metrics */
    EvaluatedOption combine(List<EvaluatedOption> runs);

    /** What to keep of the single runs, beside the option that they combine into. */
    default double[] readings(List<EvaluatedOption> runs) {
        return new double[0];
    }

    /** The runs that between them name every file that any run reads. */
    default IntStream representatives() {
        return IntStream.of(0);
    }

    /** Whether {@link #combine} has any use for a run's percentiles, which take longer than its other metrics. */
    default boolean keepsPercentiles(int index) {
        return true;
    }

    /** With each of these runs replaced by the runs of {@code inner}. */
    default RunPlan around(RunPlan inner) {
        return inner instanceof Single ? this : this instanceof Single ? inner : new Nested(this, inner);
    }

    /** The option is its one run. */
    record Single() implements RunPlan {
        @Override
        public String name() {
            return "single";
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public ResolvedScenario run(ResolvedScenario option, int index) {
            return option;
        }

        @Override
        public EvaluatedOption combine(List<EvaluatedOption> runs) {
            return runs.get(0);
        }
    }

    record Nested(RunPlan outer, RunPlan inner) implements RunPlan {
        @Override
        public String name() {
            return outer.name() + "/" + inner.name();
        }

        @Override
        public int size() {
            return (int) Math.min(Integer.MAX_VALUE, (long) outer.size() * inner.size());
        }

        @Override
        public ResolvedScenario run(ResolvedScenario option, int index) {
            return inner.run(outer.run(option, index / inner.size()), index % inner.size());
        }

        @Override
        public EvaluatedOption combine(List<EvaluatedOption> runs) {
            int size = inner.size();
            return outer.combine(IntStream.range(0, outer.size())
                    .mapToObj(i -> inner.combine(runs.subList(i * size, (i + 1) * size)))
                    .toList());
        }

        @Override
        public double[] readings(List<EvaluatedOption> runs) {
            int size = inner.size();
            return IntStream.range(0, outer.size())
                    .mapToObj(i -> inner.readings(runs.subList(i * size, (i + 1) * size)))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }

        @Override
        public boolean keepsPercentiles(int index) {
            return outer.keepsPercentiles(index / inner.size()) && inner.keepsPercentiles(index % inner.size());
        }

        @Override
        public IntStream representatives() {
            return outer.representatives().flatMap(i -> inner.representatives().map(j -> i * inner.size() + j));
        }
    }
}
