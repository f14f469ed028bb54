package weir.internal.scenarios.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/**
 * Notes the keys of {@code study} that fall away as a scenario is put together, because another method or a command's
 * own study takes their place. Keys that the user sets to null are not among them.
 */
public final class DroppedStudyKeys {
    private static final String STUDY = "study";

    private final Set<String> keys;

    public DroppedStudyKeys(List<String> earlier) {
        keys = new LinkedHashSet<>(earlier);
    }

    /**
     * @param path where {@code value} was laid over {@code before}; within the study
     * @param whole the type of a scenario
     */
    public void note(Settings before, String path, Settings value, Settings after, SettingType whole) {
        // The commands, such as "weir solve", clear the study to make room for their own.
        if (path.equals(STUDY) && value.isNull() && !value.origin().source().startsWith("weir ")) {
            keys.clear();
            return;
        }
        before.find(STUDY).filter(Settings::isMap).ifPresent(study -> {
            List<Key> declared = SettingTypes.keys(SettingTypes.entry(whole, before.entries(), STUDY), study.entries());
            study.entries().forEach((name, setting) -> {
                boolean isDefault = declared.stream()
                        .anyMatch(key -> key.name().equals(name)
                                && setting.equals(Settings.of(key.fallback(), setting.origin())));
                if (!isDefault && !name.equals("method") && !has(after, name)) {
                    keys.add(name);
                }
            });
        });
        keys.removeIf(name -> path.equals(STUDY + "." + name) || (path.equals(STUDY) && value.has(name)));
    }

    /** Those that nothing has put back. */
    public List<String> missingFrom(Settings scenario) {
        return keys.stream().filter(name -> !has(scenario, name)).toList();
    }

    private static boolean has(Settings scenario, String key) {
        return scenario.find(STUDY).filter(study -> study.has(key)).isPresent();
    }
}
