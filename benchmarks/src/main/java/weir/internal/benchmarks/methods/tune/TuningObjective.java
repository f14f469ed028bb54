package weir.internal.benchmarks.methods.tune;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/**
 * The least error, within limits on the peak sensitivity and the travel.
 *
 * @param error the name of a metric, as is {@code travel}
 */
record TuningObjective(String error, String travel, double maxSensitivity, double maxTravel) {
    static TuningObjective of(Settings study, String loop, EvaluatedGains simc) {
        String travel = loop + ".travel";
        double maxTravel = Double.POSITIVE_INFINITY;
        if (!simc.option().failed()) {
            String unit = simc.option().metrics().metric(travel).unit();
            maxTravel = study.has("max_travel")
                    ? study.get("max_travel").numberIn(unit)
                    : 2 * simc.option().value(travel);
        } else if (study.has("max_travel")) {
            maxTravel = study.number("max_travel");
        }
        if (study.has("max_travel") && maxTravel <= 0) {
            throw study.get("max_travel").error("it must be above 0");
        }
        return new TuningObjective(
                loop + "." + study.text("minimize"), travel, study.number("max_sensitivity"), maxTravel);
    }

    double error(EvaluatedGains tuning) {
        return tuning.option().value(error);
    }

    /** The travel to which the limit applies. */
    double travel(EvaluatedGains tuning) {
        return tuning.travelRun().value(travel);
    }

    /** How far the limits are missed, as the sum of their shares; 0 within them. */
    double violation(EvaluatedGains tuning) {
        if (tuning.option().failed() || tuning.travelRun().failed()) {
            return Double.POSITIVE_INFINITY;
        }
        return excess(tuning.margins().peakSensitivity(), maxSensitivity) + excess(travel(tuning), maxTravel);
    }

    static double excess(double value, double limit) {
        return value > limit ? value / limit - 1 : 0;
    }

    /** The best first. */
    Comparator<EvaluatedGains> order() {
        return Comparator.comparingDouble(this::violation).thenComparingDouble(this::error);
    }

    EvaluatedOption scored(EvaluatedGains tuning) {
        return scored(tuning, tuning.option());
    }

    /** Another run of the same gains, with the verdict on {@code tuning}. */
    EvaluatedOption scored(EvaluatedGains tuning, EvaluatedOption run) {
        Map<String, Double> criteria = new LinkedHashMap<>();
        criteria.put(error, run.value(error));
        criteria.put(travel, run.value(travel));
        criteria.put("peak_sensitivity", tuning.margins().peakSensitivity());
        EvaluatedOption option = run.withScore(criteria, Double.NaN);
        return option.failed() || violation(tuning) == 0
                ? option
                : option.withVerdict(Status.INFEASIBLE, "over the limit on peak sensitivity or travel");
    }
}
