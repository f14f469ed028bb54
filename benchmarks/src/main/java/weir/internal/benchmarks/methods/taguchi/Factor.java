package weir.internal.benchmarks.methods.taguchi;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.format.Resolver;

/**
 * A varied setting with three levels.
 *
 * @param span present if it was given as a range without steps, which a search can then shrink
 */
record Factor(StudyVariable variable, Optional<FactorRange> span) {
    static List<Factor> all(Settings study) {
        return StudyVariable.all(study).stream()
                .map(variable ->
                        of(variable, study.get(StudyVariable.KEY.name()).get(variable.path())))
                .toList();
    }

    private static Factor of(StudyVariable variable, Settings written) {
        if (written.isMap() && !written.has("step") && !written.has("count")) {
            FactorRange span = FactorRange.of(number(variable.at(0)), number(variable.at(1)));
            if (span.to() == span.from()) {
                throw written.get("to").error("it must be above from");
            }
            return new Factor(variable, Optional.of(span));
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
        return span.map(range -> at(range.level(level))).orElseGet(() -> variable.value(level));
    }

    /** The setting for a number within its span. */
    Settings at(double value) {
        FactorRange range = span.orElseThrow();
        return variable.at((value - range.from()) / (range.to() - range.from()));
    }

    /** Its levels, for an axis or a table. */
    List<String> labels() {
        return IntStream.range(0, OrthogonalArray.LEVELS)
                .mapToObj(level -> label(level(level)))
                .toList();
    }

    private String label(Settings level) {
        if (span.isEmpty()) {
            return level.toString();
        }
        Settings measure = Resolver.resolve(level, SettingType.MEASURE, "");
        return (Formatting.number(measure.number(), 4) + " " + measure.unit()).strip();
    }

    private static double number(Settings value) {
        return Resolver.resolve(value, SettingType.MEASURE, "").number();
    }
}
