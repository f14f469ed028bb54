package weir.internal.core.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of quantity that US customary units write otherwise. Concentrations, times and particle sizes are not. */
public enum QuantityKind {
    CHEMICAL_FLOW("gpd", "\\.carbon\\b|^carbon\\b", "m3/d"),
    FLOW("MGD", "", "m3/d", "m3/h"),
    VOLUME("gal", "", "m3"),
    AREA("ft2", "", "m2"),
    LENGTH("ft", "", "m"),
    OVERFLOW_RATE("gpd/ft2", "overflow", "m/h"),
    SETTLING_VELOCITY("ft/h", "velocity|flocs", "m/h"),
    FILTER_RATE("gpm/ft2", "", "m/h"),
    LOADING("ft/d", "", "m/d"),
    MASS("lb", "", "kg", "t"),
    MASS_RATE("lb/d", "", "kg/d"),
    COST_PER_VOLUME("$/kgal", "", "$/m3"),

    TEMPERATURE("°F", "", "°C");

    private static final Pattern US = Pattern.compile(
            "(?<![A-Za-z])(MG|(?i:ft|feet|in|inch|acres?|ac|sf|sqft|cfs?|[km]?gal|gallons?|lbs?|mgd|gp[dm]|(deg(rees?)?)?f|fahrenheit)|℉)(?![A-Za-z])");

    private final String usUnit;
    private final Pattern topic;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> ownUnits;

    /** @param topic what tells it from later kinds of the same unit, in the quantity's name */
    QuantityKind(String usUnit, String topic, String... ownUnits) {
        this.usUnit = usUnit;
        this.topic = Pattern.compile(topic);
        this.ownUnits = List.of(ownUnits);
    }

    /** The usual one in the United States. */
    public String usUnit() {
        return usUnit;
    }

    /** Those in which Weir gives it. */
    public List<String> ownUnits() {
        return ownUnits;
    }

    /** @param name of the setting or metric, or the words before the quantity */
    public static Optional<QuantityKind> of(String ownUnit, String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.ownUnits.contains(ownUnit)
                        && kind.topic.matcher(name).find())
                .findFirst();
    }

    /** Of a setting that has no unit of its own, such as a limit or a setpoint. */
    public static Optional<QuantityKind> measuredIn(String anyUnit, String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.takes(anyUnit) && kind.topic.matcher(name).find())
                .findFirst();
    }

    public boolean takes(String unit) {
        return Units.conversion(unit, ownUnits.get(0)).isPresent();
    }

    public static boolean isUs(String unit) {
        return US.matcher(unit).find();
    }
}
