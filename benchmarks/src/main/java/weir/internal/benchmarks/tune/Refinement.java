package weir.internal.benchmarks.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import weir.internal.benchmarks.search.Candidate;
import weir.internal.benchmarks.search.Minimum;
import weir.internal.benchmarks.search.Search;
import weir.internal.controllers.Pid;
import weir.internal.controllers.roots.Goal;
import weir.internal.controllers.roots.SetpointSearch;
import weir.internal.controllers.tuning.Gains;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.simulator.Time;

/**
 * Searches around the SIMC gains on the full plant. The gain is taken as a share of the highest that the limit on peak
 * sensitivity allows, so runs are not spent outside that limit, and the limit itself can be reached.
 */
record Refinement(StepTest test, Judge judge, Aims aims) {
    private static final int POPULATION = 8;

    /** How far from the rule's gain the search may go, as a factor either way. */
    private static final double REACH = 8;

    /** The part of the gain's axis that stands for the highest gain allowed, where the best often is. */
    private static final double AT_LIMIT = 0.2;

    /** Leaves room for rounding to three digits. */
    private static final double BELOW_LIMIT = 0.994;

    private static final double SHORTEST_INTEGRAL_DAYS = Time.days(100);

    /** Returns all that it tried. */
    List<Tuning> search(int evaluations, long seed) {
        Map<Gains, Tuning> tried = new LinkedHashMap<>();
        if (evaluations > 0) {
            int variables = judge.loop().text("type").equals("pid") ? 3 : 2;
            judge.study().expect(evaluations);
            var unused = Minimum.of(
                    new Search<>(variables, POPULATION, evaluations, seed, points -> judge(points, tried)), 0.005);
        }
        return List.copyOf(tried.values());
    }

    private List<Candidate<Proposal>> judge(List<double[]> points, Map<Gains, Tuning> tried) {
        List<Proposal> proposals = points.stream().map(this::at).toList();
        judge.run(proposals.stream()
                        .distinct()
                        .filter(proposal -> excess(proposal) == 0 && !tried.containsKey(proposal.gains()))
                        .toList())
                .forEach(tuning -> tried.put(tuning.proposal().gains(), tuning));
        return proposals.stream()
                .map(proposal -> Optional.ofNullable(tried.get(proposal.gains()))
                        .map(tuning -> new Candidate<>(List.of(aims.error(tuning)), aims.violation(tuning), proposal))
                        .orElseGet(() -> new Candidate<>(List.of(0.0), Double.POSITIVE_INFINITY, proposal)))
                .toList();
    }

    private double excess(Proposal proposal) {
        return Aims.excess(judge.nyquist().margins(proposal.gains()).peakSensitivity(), aims.mostSensitivity());
    }

    /** @param point in the unit cube: the integral time, the gain, and any derivative time */
    private Proposal at(double[] point) {
        ProcessModel model = test.model();
        // Where dead time rules, SIMC gives next to pure integral action, and the best gains lie well away from it.
        double lag = Math.max(model.timeConstant(), model.deadTime() / 2);
        Gains rule = new ProcessModel(model.integrates() ? model.slope() : model.gain() / lag, lag, model.deadTime())
                .simc(test.quickest());
        double shortest = Math.max(SHORTEST_INTEGRAL_DAYS, Math.min(rule.integralTime(), test.quickest()) / 2);
        double integral = Proposal.roundedDays(shortest * Math.pow(4 * rule.integralTime() / shortest, point[0]));
        double derivative = point.length > 2 ? Proposal.roundedDays(point[2] * test.quickest()) : 0;
        double filter = Pid.gains(judge.loop()).filter();
        DoubleFunction<Gains> byPower =
                power -> new Gains(rule.gain() * Math.pow(REACH, power), integral, derivative, filter);
        double highest = new SetpointSearch(-2, 1, 18, 1e-3)
                .largestMeeting(
                        power -> judge.nyquist().margins(byPower.apply(power)).peakSensitivity(),
                        Goal.atMost(aims.mostSensitivity()))
                .setting();
        double power = highest + Math.log(BELOW_LIMIT) / Math.log(REACH) - 1.5 * Math.max(0, 1 - AT_LIMIT - point[1]);
        return Proposal.of("refined", byPower.apply(power), judge.loop());
    }
}
