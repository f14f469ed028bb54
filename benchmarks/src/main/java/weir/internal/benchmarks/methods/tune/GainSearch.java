package weir.internal.benchmarks.methods.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import weir.internal.controllers.Pid;
import weir.internal.controllers.roots.SearchGoal;
import weir.internal.controllers.roots.SetpointSearch;
import weir.internal.controllers.tuning.Gains;
import weir.internal.controllers.tuning.ProcessModel;
import weir.internal.core.statistics.Sampling;
import weir.internal.simulator.Time;

/**
 * Searches around the SIMC gains on the full plant, and returns the gains that it ran. The gain is taken as a share of
 * the highest that the limit on peak sensitivity allows, so runs are not spent outside that limit, and the limit itself
 * can be reached.
 *
 * <p>Each round spreads its points evenly over a box, and the next box is a smaller one around the best so far. A few
 * wide rounds fill the cores and lanes, where an evolutionary search would need many narrow ones.
 *
 * <p>A stated limit on travel may need a far lower gain than the first box holds. The box may then move below the start
 * of the gain's axis, and does not shrink until some gains keep the limits.
 */
record GainSearch(StepTest test, GainEvaluator evaluator, TuningObjective objective) {
    private static final int POINTS_PER_ROUND = 16;
    private static final int GAIN_AXIS = 1;
    /** The volume of each box, as a share of the last. */
    private static final double SHRINK = 0.3;

    /** How far from the rule's gain the search may go, as a factor either way. */
    private static final double MAX_GAIN_FACTOR = 8;

    /** The part of the gain's axis that stands for the highest gain allowed, where the best often is. */
    private static final double AT_LIMIT = 0.2;

    /** The part of the derivative time's axis that stands for a plain PI. */
    private static final double NO_DERIVATIVE = 0.3;
    /** Leaves room for rounding to three digits. */
    private static final double BELOW_LIMIT = 0.994;

    private static final double MIN_INTEGRAL_DAYS = Time.days(100);

    /** @param evaluations the most candidates to try */
    List<EvaluatedGains> search(int evaluations, long seed) {
        int variables = evaluator.loop().text("type").equals("pid") ? 3 : 2;
        Map<Gains, EvaluatedGains> tried = new LinkedHashMap<>();
        Map<Gains, double[]> places = new HashMap<>();
        double[] centre = new double[variables];
        double width = 1;
        boolean statedTravel = evaluator.study().settings().has("max_travel");
        double[] lowest = new double[variables];
        evaluator.study().expect(evaluator.runsTwice() ? 2L * evaluations : evaluations);
        for (int left = evaluations; left > 0; left -= POINTS_PER_ROUND) {
            double[][] points = Sampling.SOBOL.points(Math.min(left, POINTS_PER_ROUND), variables, seed + left);
            List<CandidateGains> fresh = new ArrayList<>();
            for (double[] point : points) {
                moveInto(point, centre, width, lowest);
                CandidateGains candidate = at(point);
                if (places.putIfAbsent(candidate.gains(), point) == null && excess(candidate) == 0) {
                    fresh.add(candidate);
                }
            }
            evaluator.run(fresh).forEach(tuning -> tried.put(tuning.candidate().gains(), tuning));
            if (!tried.isEmpty()) {
                EvaluatedGains best = Collections.min(tried.values(), objective.order());
                centre = Objects.requireNonNull(places.get(best.candidate().gains()));
                if (statedTravel) {
                    lowest[GAIN_AXIS] = Double.NEGATIVE_INFINITY;
                }
                if (!statedTravel || objective.violation(best) == 0) {
                    width *= Math.pow(SHRINK, 1.0 / variables);
                }
            }
        }
        return List.copyOf(tried.values());
    }

    /** From the unit cube to a box between {@code lowest} and 1, as near to {@code centre} as fits. */
    private static void moveInto(double[] point, double[] centre, double width, double[] lowest) {
        Arrays.setAll(point, i -> Math.max(lowest[i], Math.min(1 - width, centre[i] - width / 2)) + width * point[i]);
    }

    private double excess(CandidateGains candidate) {
        return TuningObjective.excess(
                evaluator.nyquist().margins(candidate.gains()).peakSensitivity(), objective.maxSensitivity());
    }

    /** On a noisy signal little or no derivative action is best, so that end of the axis is stretched. */
    private static double derivativeShare(double coordinate) {
        return Math.pow(Math.max(0, coordinate - NO_DERIVATIVE) / (1 - NO_DERIVATIVE), 2);
    }

    /** @param point the integral time, the gain and any derivative time, from 0 to 1; the gain may be below 0 */
    private CandidateGains at(double[] point) {
        ProcessModel model = test.model();
        // Where dead time dominates, SIMC gives next to pure integral action, and the best gains lie well away from it.
        double lag = Math.max(model.timeConstant(), model.deadTime() / 2);
        Gains rule = new ProcessModel(model.integrates() ? model.slope() : model.gain() / lag, lag, model.deadTime())
                .simc(test.minTimeScale());
        double shortest = Math.max(MIN_INTEGRAL_DAYS, Math.min(rule.integralTime(), test.minTimeScale()) / 2);
        double longest = 4 * Math.max(rule.integralTime(), test.periodDays());
        double integral = CandidateGains.roundedDays(shortest * Math.pow(longest / shortest, point[0]));
        double derivative =
                point.length > 2 ? CandidateGains.roundedDays(derivativeShare(point[2]) * test.minTimeScale()) : 0;
        double filter = Pid.gains(evaluator.loop()).filter();
        DoubleFunction<Gains> byPower =
                power -> new Gains(rule.gain() * Math.pow(MAX_GAIN_FACTOR, power), integral, derivative, filter);
        double highest = new SetpointSearch(-2, 1, 18, 1e-3)
                .largestMeeting(
                        power -> evaluator
                                .nyquist()
                                .margins(byPower.apply(power))
                                .peakSensitivity(),
                        SearchGoal.atMost(objective.maxSensitivity()))
                .setting();
        double power = highest
                + Math.log(BELOW_LIMIT) / Math.log(MAX_GAIN_FACTOR)
                - 1.5 * Math.max(0, 1 - AT_LIMIT - point[GAIN_AXIS]);
        return CandidateGains.of("refined", byPower.apply(power), evaluator.loop());
    }
}
