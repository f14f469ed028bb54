package weir.internal.scenarios.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Reliability;

/** Reads a study as release 1 stored it, with defaults that have since gone or changed their meaning. */
public final class EarlierStudies {
    private EarlierStudies() {}

    /** These methods run each option once, and no longer have the keys that say so. */
    public static Settings withoutIdleKeys(Settings scenario) {
        return without(
                scenario,
                (study, key) -> isOneOf(study, "least-cost", "calibrate")
                        && ((key.equals("replicates") && is(study.get(key), 1))
                                || (key.equals("conditions") && is(study.get(key), Map.of()))));
    }

    /** Every search was stored with this reliability, which then applied to nothing but uncertain settings. */
    public static Settings withoutIdleReliability(Settings scenario) {
        return without(
                scenario,
                (study, key) -> key.equals("reliability")
                        && is(study.get(key), Reliability.USUAL)
                        && isOneOf(study, "optimize")
                        && !study.has("uncertain"));
    }

    private static boolean isOneOf(Settings study, String... methods) {
        return study.find("method")
                .filter(method -> List.of(methods).contains(method.toString()))
                .isPresent();
    }

    private static boolean is(Settings setting, Object value) {
        return setting.equals(Settings.of(value, setting.origin()));
    }

    private static Settings without(Settings scenario, BiPredicate<Settings, String> isIdle) {
        return scenario.find("study")
                .filter(Settings::isMap)
                .map(study -> {
                    Map<String, Settings> kept = new LinkedHashMap<>(study.entries());
                    kept.keySet().removeIf(key -> isIdle.test(study, key));
                    Map<String, Settings> blocks = new LinkedHashMap<>(scenario.entries());
                    blocks.put("study", Settings.of(kept, study.origin()));
                    return Settings.of(blocks, scenario.origin());
                })
                .orElse(scenario);
    }
}
