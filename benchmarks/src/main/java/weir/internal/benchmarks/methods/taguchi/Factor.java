package weir.internal.benchmarks.methods.taguchi;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.format.Resolver;

/**
 * A varied setting with three levels.
 *
 * @param range present if it was given as a range without steps, which a search can then shrink
 */
record Factor(StudyVariable variable, Optional<FactorRange> range) {
    static List<Factor> all(Settings study) {
        return StudyVariable.all(study).stream()
                .map(variable ->
                        of(variable, study.get(StudyVariable.KEY.name()).get(variable.path())))
                .toList();
    }

    private static Factor of(StudyVariable variable, Settings written) {
        if (written.isMap() && !written.has("step") && !written.has("count")) {
            FactorRange range = FactorRange.of(
                    number(variable.at(0)),
                    number(variable.at(1)),
                    Resolver.resolve(variable.at(0), SettingType.MEASURE, "").unit());
            if (range.to() == range.from()) {
                throw written.get("to").error("it must be above from");
            }
            return new Factor(variable, Optional.of(range));
        }
        if (variable.count() != OrthogonalArray.LEVELS) {
            throw written.error(
                    "it has " + Formatting.number(variable.count()) + " values; give three, or only from and to");
        }
        return new Factor(variable, Optional.empty());
    }

    String path() {
        return variable.path();
    }

    Settings level(int level) {
        return range.map(ends -> at(ends.level(level))).orElseGet(() -> variable.value(level));
    }

    /** The setting for a number within its range. */
    Settings at(double value) {
        FactorRange ends = range.orElseThrow();
        return variable.at((value - ends.from()) / (ends.to() - ends.from()));
    }

    /** Its levels, for an axis or a table. */
    List<String> labels() {
        return IntStream.range(0, OrthogonalArray.LEVELS)
                .mapToObj(level -> label(level(level)))
                .toList();
    }

    private String label(Settings level) {
        if (range.isEmpty()) {
            return EvaluatedOption.brief(level);
        }
        Settings measure = Resolver.resolve(level, SettingType.MEASURE, "");
        return (Formatting.number(measure.number(), 4) + " " + measure.unit()).strip();
    }

    private static double number(Settings value) {
        return Resolver.resolve(value, SettingType.MEASURE, "").number();
    }
}
