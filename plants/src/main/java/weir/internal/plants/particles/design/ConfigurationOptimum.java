package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.List;
import weir.internal.core.settings.Formatting;
import weir.internal.plants.particles.SiUnits;
import weir.internal.plants.particles.TrainSignals;

/** The cheapest design of one configuration, or why it has none. */
sealed interface ConfigurationOptimum {
    Configuration configuration();

    /** $/yr; infinite if there is no design. */
    double cost();

    record Found(Configuration configuration, DesignEvaluation evaluation) implements ConfigurationOptimum {
        private static final double ACTIVE = 1e-3;

        @Override
        public double cost() {
            return evaluation.cost();
        }

        /** The constraints that the design sits on, as the scenario names them. */
        List<String> activeConstraints() {
            List<String> active = new ArrayList<>();
            if (evaluation.effluentMargin() < ACTIVE) {
                active.add(TrainSignals.EFFLUENT.name());
            }
            if (evaluation.runTimeMargin() < ACTIVE) {
                active.add("min_run_time");
            }
            if (evaluation.recycleMargin() < ACTIVE) {
                active.add("max_recycle_ratio");
            }
            for (DesignVariable variable : DesignVariable.of(configuration)) {
                SizeRange range = variable.range(evaluation.requirements(), configuration);
                double value = variable.in(evaluation.sizes());
                if (value < range.min() * (1 + ACTIVE)) {
                    active.add(variable.bound(configuration, false));
                } else if (value > range.max() * (1 - ACTIVE)) {
                    active.add(variable.bound(configuration, true));
                }
            }
            return active;
        }
    }

    /** @param infeasibility a sentence that names the stage and the bound */
    record Infeasible(Configuration configuration, String infeasibility) implements ConfigurationOptimum {
        @Override
        public double cost() {
            return Double.POSITIVE_INFINITY;
        }

        /** No size keeps this variable's quantity within its bounds at both high and low flow. */
        static Infeasible noRoomFor(DesignVariable variable, Configuration configuration) {
            return new Infeasible(
                    configuration,
                    "The flow varies too widely for any %s to stay within study.bounds.%s."
                            .formatted(variable.stage, variable.bound(configuration)));
        }

        /** @param nearest the design that came nearest */
        static Infeasible missedBy(DesignEvaluation nearest, Configuration configuration) {
            DesignBounds bounds = nearest.requirements().bounds();
            List<String> misses = new ArrayList<>();
            if (nearest.effluentMargin() < 0) {
                misses.add("passes %s mg/L against the limit of %s on effluent.TSS"
                        .formatted(
                                Formatting.number(nearest.effluent() / SiUnits.MG_PER_L, 4),
                                Formatting.number(bounds.effluent() / SiUnits.MG_PER_L)));
            }
            if (nearest.runTimeMargin() < 0) {
                misses.add("runs for %s h against a min_run_time of %s h"
                        .formatted(
                                Formatting.number(nearest.runTime() / SiUnits.HOUR, 4),
                                Formatting.number(bounds.runTime() / SiUnits.HOUR)));
            }
            if (nearest.recycleMargin() < 0) {
                misses.add("has a recycle ratio of %s against a max_recycle_ratio of %s"
                        .formatted(
                                Formatting.number(nearest.recycleRatio(), 4),
                                Formatting.number(bounds.recycleRatio())));
            }
            boolean largest = nearest.sizes().filterArea()
                    > nearest.requirements().filterAreas().max() * (1 - 1e-6);
            return new Infeasible(
                    configuration,
                    "The filter of the nearest design (%s m2%s) %s."
                            .formatted(
                                    Formatting.number(nearest.sizes().filterArea(), 4),
                                    largest ? ", the most that filter_loading.min allows" : "",
                                    String.join(" and ", misses)));
        }
    }
}
