package weir.internal.plants.stormwater;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The distribution of an event's mean effluent concentration, mg/L. */
interface EffluentDistribution {
    EventModel.Moments moments();

    /** The chance of not exceeding a concentration. */
    double probability(double solids);

    /** Per mg/L. Unless it is known in closed form, it is the slope over a tenth of a standard deviation each way. */
    default double density(double solids) {
        double reach = moments().sd() / 10;
        return (probability(solids + reach) - probability(solids - reach)) / (2 * reach);
    }

    /** @param p strictly between 0 and 1 */
    default double quantile(double p) {
        if (probability(0) >= p) {
            return 0;
        }
        double high = Math.max(1, moments().mean());
        while (probability(high) < p) {
            high *= 2;
        }
        return new BrentSolver(1e-11, 1e-13, 0).solve(10_000, solids -> probability(solids) - p, 0, high);
    }

    /** The chance of exceeding a limit. */
    default double exceedance(double limit) {
        return Math.max(0, 1 - probability(limit));
    }

    /** Whether a concentration lies in the central band that holds {@code share} of events. */
    default boolean holds(double share, double solids) {
        return solids >= quantile((1 - share) / 2) && solids <= quantile((1 + share) / 2);
    }

    /** No uncertainty at all. */
    record Certain(double value) implements EffluentDistribution {
        @Override
        public EventModel.Moments moments() {
            return new EventModel.Moments(value, 0);
        }

        @Override
        public double probability(double solids) {
            return solids >= value ? 1 : 0;
        }

        @Override
        public double quantile(double p) {
            return value;
        }
    }

    /** The effluent of one of several events, picked at random. */
    record Any(List<EffluentDistribution> events, EventModel.Moments moments) implements EffluentDistribution {
        static EffluentDistribution of(List<EffluentDistribution> events) {
            if (events.size() == 1) {
                return events.get(0);
            }
            List<EventModel.Moments> each =
                    events.stream().map(EffluentDistribution::moments).toList();
            double mean = each.stream().mapToDouble(EventModel.Moments::mean).sum() / each.size();
            double squares = each.stream()
                    .mapToDouble(one -> one.sd() * one.sd() + (one.mean() - mean) * (one.mean() - mean))
                    .sum();
            return new Any(events, new EventModel.Moments(mean, Math.sqrt(squares / each.size())));
        }

        @Override
        public double probability(double solids) {
            return events.stream().mapToDouble(one -> one.probability(solids)).sum() / events.size();
        }
    }
}
