package weir.internal.plants.particles.design;

import java.util.List;
import java.util.Map;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.plants.particles.SiUnits;

/**
 * What a design must keep within.
 *
 * @param mixTime s, fixed
 * @param flocTime s
 * @param directShear in the flocculator of direct filtration, 1/s
 * @param conventionalShear in a flocculator before a settler, 1/s
 * @param settlingTime s
 * @param loading of the filters, m/s
 * @param runTime the shortest filter run, s
 * @param recycleRatio the most wash water, as a share of that filtered
 * @param effluent kg/m3
 */
record DesignBounds(
        double mixTime,
        SizeRange flocTime,
        SizeRange directShear,
        SizeRange conventionalShear,
        SizeRange settlingTime,
        SizeRange loading,
        double runTime,
        double recycleRatio,
        double effluent) {
    static final Key KEY = Key.group(
                    "bounds",
                    "what a design must keep within, besides the limit on effluent.TSS",
                    List.of(
                            Key.duration(
                                            "rapid_mix_time",
                                            Range.POSITIVE.upTo(1),
                                            "the time in the rapid mix at low flow")
                                    .orElse("0.1 s"),
                            range(
                                    "flocculation_time",
                                    SettingType.duration(Range.POSITIVE.upTo(1)),
                                    "15 min",
                                    "60 min",
                                    "the time in the flocculator"),
                            range(
                                    "direct_shear",
                                    SettingType.number("1/s", Range.POSITIVE.upTo(1000)),
                                    10,
                                    75,
                                    "the flocculator's shear in direct filtration"),
                            range(
                                    "conventional_shear",
                                    SettingType.number("1/s", Range.POSITIVE.upTo(1000)),
                                    10,
                                    50,
                                    "the flocculator's shear before a settler"),
                            range(
                                    "settling_time",
                                    SettingType.duration(Range.POSITIVE.upTo(7)),
                                    "0.5 h",
                                    "24 h",
                                    "the time in the settler"),
                            range(
                                    "filter_loading",
                                    SettingType.number("m/h", Range.POSITIVE),
                                    0.36,
                                    28.8,
                                    "the flow through each m2 of filter"),
                            Key.duration("min_run_time", Range.POSITIVE, "the shortest filter run")
                                    .orElse("12 h"),
                            Key.number(
                                            "max_recycle_ratio",
                                            "",
                                            Range.POSITIVE.upTo(1),
                                            "the most wash water, over the water filtered")
                                    .orElse(0.15)))
            .orElse(Map.of());

    private static Key range(String name, SettingType settingType, Object min, Object max, String doc) {
        return Key.group(
                        name,
                        doc,
                        List.of(
                                Key.of("min", settingType, "the least").orElse(min),
                                Key.of("max", settingType, "the most").orElse(max)))
                .orElse(Map.of());
    }

    /** @param effluent kg/m3 */
    static DesignBounds read(Settings bounds, double effluent) {
        return new DesignBounds(
                bounds.number("rapid_mix_time") * SiUnits.DAY,
                range(bounds.get("flocculation_time"), SiUnits.DAY),
                range(bounds.get("direct_shear"), 1),
                range(bounds.get("conventional_shear"), 1),
                range(bounds.get("settling_time"), SiUnits.DAY),
                range(bounds.get("filter_loading"), 1 / SiUnits.HOUR),
                bounds.number("min_run_time") * SiUnits.DAY,
                bounds.number("max_recycle_ratio"),
                effluent);
    }

    private static SizeRange range(Settings range, double unit) {
        if (range.number("min") > range.number("max")) {
            throw range.get("min").error("it must not be above max, which is " + range.get("max"));
        }
        return new SizeRange(range.number("min") * unit, range.number("max") * unit);
    }
}
