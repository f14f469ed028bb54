package weir.internal.benchmarks.methods.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/**
 * A setting that is fitted. The search scales it to 0 at {@code low} and 1 at {@code high}, which are in its usual
 * unit.
 */
record FittedParameter(StudyVariable variable, String unit, double low, double high, double written) {
    static FittedParameter of(StudyVariable variable, Settings range, ResolvedScenario scenario) {
        if (range.isList() || range.has("step") || range.has("count")) {
            throw range.error("a fit takes only the bounds, as in {from: 0.3, to: 0.9}");
        }
        List<Settings> ends = Stream.of(0, 1)
                .map(share -> scenario.with(variable.path(), variable.at(share))
                        .settings()
                        .at(variable.path())
                        .filter(Settings::isNumber)
                        .orElseThrow(() -> range.error("only a number can be fitted")))
                .toList();
        if (ends.get(0).number() == ends.get(1).number()) {
            throw range.error("from and to must differ");
        }
        try {
            scenario.with(variable.path(), variable.at(1 / Math.PI));
        } catch (BadInputException e) {
            throw range.error("a fit needs a setting that takes any number between its bounds, and this one does not");
        }
        String unit = ends.get(0).unit();
        double written = scenario.settings()
                .at(variable.path())
                .or(() -> fallback(scenario, variable))
                .filter(value -> value.isNumber() && value.unit().equals(unit))
                .map(Settings::number)
                .orElse(Double.NaN);
        return new FittedParameter(
                variable, unit, ends.get(0).number(), ends.get(1).number(), written);
    }

    String path() {
        return variable.path();
    }

    double value(double share) {
        return low + share * (high - low);
    }

    /** The scenario's own value if that is within the bounds, and otherwise their middle. */
    double start() {
        return written >= low && written <= high ? (written - low) / (high - low) : 0.5;
    }

    /** About 2 % of the value: well above the integrator's noise, and small beside the model's curvature. */
    double step(double share) {
        return 0.02 * Math.max(0.05, Math.min(1, Math.abs(value(share)) / (high - low)));
    }

    /** The default of a setting whose group was left out. Setting it and removing it again leaves the group. */
    private static Optional<Settings> fallback(ResolvedScenario scenario, StudyVariable variable) {
        try {
            return scenario.with(variable.path(), variable.at(0))
                    .with(variable.path(), null)
                    .settings()
                    .at(variable.path());
        } catch (BadInputException e) {
            return Optional.empty(); // it has no default
        }
    }
}
