package weir.internal.plants.particles;

import java.util.ArrayList;
import java.util.List;
import weir.internal.simulator.settings.Words;

/** The end of the search in one configuration. */
sealed interface Optimum {
    Configuration configuration();

    /** $/yr; infinite if there is no design. */
    double cost();

    record Found(Configuration configuration, Trial trial) implements Optimum {
        private static final double ACTIVE = 1e-3;

        @Override
        public double cost() {
            return trial.cost();
        }

        /** The constraints that the design sits on, as the scenario names them. */
        List<String> activeConstraints() {
            List<String> active = new ArrayList<>();
            if (trial.effluentMargin() < ACTIVE) {
                active.add(TrainSignals.EFFLUENT.name());
            }
            if (trial.runTimeMargin() < ACTIVE) {
                active.add("min_run_time");
            }
            if (trial.recycleMargin() < ACTIVE) {
                active.add("max_recycle_ratio");
            }
            for (Variable variable : Variable.of(configuration)) {
                Span span = variable.span(trial.brief(), configuration);
                double value = variable.in(trial.sizes());
                if (value < span.min() * (1 + ACTIVE)) {
                    active.add(variable.bound(configuration, false));
                } else if (value > span.max() * (1 - ACTIVE)) {
                    active.add(variable.bound(configuration, true));
                }
            }
            return active;
        }
    }

    /** @param obstacle a sentence that names the stage and the bound */
    record Infeasible(Configuration configuration, String obstacle) implements Optimum {
        @Override
        public double cost() {
            return Double.POSITIVE_INFINITY;
        }

        /** No size keeps this variable's quantity within its bounds at both high and low flow. */
        static Infeasible noRoomFor(Variable variable, Configuration configuration) {
            return new Infeasible(
                    configuration,
                    "The flow varies too widely for any %s to stay within study.bounds.%s."
                            .formatted(variable.stage, variable.bound(configuration)));
        }

        /** @param nearest the design that came nearest */
        static Infeasible missedBy(Trial nearest, Configuration configuration) {
            Bounds bounds = nearest.brief().bounds();
            List<String> misses = new ArrayList<>();
            if (nearest.effluentMargin() < 0) {
                misses.add("passes %s mg/L against the limit of %s on effluent.TSS"
                        .formatted(
                                Words.number(nearest.effluent() / Si.MG_PER_L, 4),
                                Words.number(bounds.effluent() / Si.MG_PER_L)));
            }
            if (nearest.runTimeMargin() < 0) {
                misses.add("runs for %s h against a min_run_time of %s h"
                        .formatted(
                                Words.number(nearest.runTime() / Si.HOUR, 4),
                                Words.number(bounds.runTime() / Si.HOUR)));
            }
            if (nearest.recycleMargin() < 0) {
                misses.add("has a recycle ratio of %s against a max_recycle_ratio of %s"
                        .formatted(Words.number(nearest.recycleRatio(), 4), Words.number(bounds.recycleRatio())));
            }
            boolean largest =
                    nearest.sizes().filterArea() > nearest.brief().filterAreas().max() * (1 - 1e-6);
            return new Infeasible(
                    configuration,
                    "The filter of the nearest design (%s m2%s) %s."
                            .formatted(
                                    Words.number(nearest.sizes().filterArea(), 4),
                                    largest ? ", the most that filter_loading.min allows" : "",
                                    String.join(" and ", misses)));
        }
    }
}
