package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Origin;

/** Warns of a setting that the user gave and the study then varies. */
final class VariedSettings {
    private VariedSettings() {}

    static List<Warning> warnings(Study study) {
        if (study.settings().text("method").equals("calibrate")) {
            return List.of(); // a fit begins from the scenario's values
        }
        List<Warning> warnings = new ArrayList<>();
        study.settings().entries(StudyVariable.KEY.name()).forEach((path, range) -> study.scenario()
                .settings()
                .at(path)
                .filter(setting -> isLaidOver(setting.origin(), range.origin()))
                .ifPresent(setting -> warnings.add(new Warning(
                        Warning.Code.SETTING_UNUSED,
                        path,
                        path + " is overridden: the study varies it. Change " + range.path()
                                + " in its place, or set that to null."))));
        return warnings;
    }

    /** A range that has no line came from a flag, and so after every file. */
    private static boolean isLaidOver(Origin setting, Origin range) {
        return setting.layer() == Origin.CHANGE || (range.line() > 0 && setting.layer() > range.layer());
    }
}
