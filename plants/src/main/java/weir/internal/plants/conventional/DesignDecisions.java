package weir.internal.plants.conventional;

import java.util.LinkedHashMap;
import java.util.Map;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;

/**
 * What the designer chooses. All sizes follow from these.
 *
 * @param mixShear 1/s
 * @param mixSeconds the time in the rapid mix
 * @param flocShear 1/s
 * @param overflowRate m/h
 * @param runHours between washes of a filter
 */
record DesignDecisions(double mixShear, double mixSeconds, double flocShear, double overflowRate, double runHours) {
    static DesignDecisions read(Settings plant) {
        return new DesignDecisions(
                plant.get("rapid_mix").number("shear"),
                plant.get("rapid_mix").number("time") * 86_400,
                plant.get("flocculator").number("shear"),
                plant.get("settler").number("overflow_rate"),
                plant.get("filter").number("run_time") * 24);
    }

    Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("plant.rapid_mix.shear", mixShear);
        settings.put("plant.rapid_mix.time", Formatting.number(mixSeconds, 12) + " s");
        settings.put("plant.flocculator.shear", flocShear);
        settings.put("plant.settler.overflow_rate", overflowRate);
        settings.put("plant.filter.run_time", Formatting.number(runHours, 12) + " h");
        return settings;
    }
}
