package weir.internal.core.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/** Declares and reads the settings of a distribution, such as {@code {distribution: normal, cov: 0.1}}. */
public final class Distributions {
    private static final String TAG = "distribution";
    private static final List<String> MEASURES = List.of("mean", "median", "mode", "min", "max", "sd");

    private Distributions() {}

    /** Any distribution of a quantity in {@code unit}. */
    public static SettingType settingType(String unit) {
        return settingType(SettingType.number(unit, Range.ANY), SettingType.number(unit, Range.NON_NEGATIVE));
    }

    /** Any distribution of a quantity whose unit is not known yet; {@link #inUnit} converts it once it is. */
    public static SettingType settingType() {
        return settingType(SettingType.MEASURE, SettingType.MEASURE);
    }

    private static SettingType settingType(SettingType value, SettingType spread) {
        Key mean = Key.of("mean", value, "the mean; the scenario's value if left out")
                .optional();
        Key sd = Key.of("sd", spread, "the standard deviation").optional();
        Key cov = Key.number("cov", "", Range.NON_NEGATIVE, "the standard deviation as a fraction of the mean")
                .optional();
        Key min = Key.of("min", value, "the least value");
        Key max = Key.of("max", value, "the greatest value");
        Key mode = Key.of("mode", value, "the likeliest value; the scenario's value if left out")
                .optional();
        Key mu = Key.number("mu", "", Range.ANY, "the mean of the natural logarithm, in the usual unit")
                .optional();
        Key median = Key.of("median", value, "the median").optional();
        Key sigma = Key.number("sigma", "", Range.between(0, 10), "the standard deviation of the natural logarithm")
                .optional();
        Map<String, List<Key>> families = new LinkedHashMap<>();
        families.put("normal", List.of(mean, sd, cov));
        families.put("lognormal", List.of(mu, median, mean, sigma, sd, cov));
        families.put("uniform", List.of(min, max));
        families.put("triangular", List.of(min, mode, max));
        families.put("beta", List.of(min, max, mean, sd, cov));
        return new SettingType.Variants(TAG, families, null);
    }

    /** The values of a distribution that have the unit of its quantity. */
    public static List<Settings> measures(Settings given) {
        return MEASURES.stream().flatMap(key -> given.find(key).stream()).toList();
    }

    /** The same distribution, with all its {@link #measures} in {@code unit}. */
    public static Settings inUnit(Settings given, String unit) {
        Map<String, Settings> entries = new LinkedHashMap<>(given.entries());
        entries.replaceAll((key, value) -> {
            if (!MEASURES.contains(key)) {
                return value;
            }
            // A spread is a difference, and temperature scales have different zeros.
            Settings zero = Settings.of(0, value.origin()).placed(value.path(), value.unit());
            double number = value.numberIn(unit) - (key.equals("sd") ? zero.numberIn(unit) : 0);
            if (key.equals("sd") && number < 0) {
                throw value.error("it must be at least 0");
            }
            return Settings.of(number, value.origin()).placed(value.path(), unit);
        });
        return Settings.of(entries, given.origin()).placed(given.path(), "");
    }

    /** A distribution that must state its own centre. */
    public static Distribution read(Settings given) {
        return read(given, OptionalDouble.empty());
    }

    /**
     * @param given resolved against {@link #settingType}
     * @param nominal the scenario's value, which is the mean (or the mode of a triangle) unless one is given
     */
    public static Distribution read(Settings given, OptionalDouble nominal) {
        return switch (given.text(TAG)) {
            case "normal" -> normal(given, centre(given, "mean", nominal));
            case "lognormal" -> logNormal(given, nominal);
            case "uniform" -> new Distribution.Uniform(given.number("min"), max(given));
            case "triangular" -> triangular(given, centre(given, "mode", nominal));
            case "beta" -> beta(given, centre(given, "mean", nominal));
            default -> throw new IllegalStateException("not resolved: " + given);
        };
    }

    private static Distribution normal(Settings given, double mean) {
        double sd = sd(given, mean);
        return sd == 0 ? new Distribution.Fixed(mean) : new Distribution.Normal(mean, sd);
    }

    private static Distribution logNormal(Settings given, OptionalDouble nominal) {
        String centre = atMostOne(given, "mu", "median", "mean").orElse("mean");
        String spread = atMostOne(given, "sigma", "sd", "cov")
                .orElseThrow(() -> given.error("give its spread as sigma, sd or cov"));
        double value = centre(given, centre, nominal);
        if (!centre.equals("mu") && value <= 0) {
            throw given.error("a log-normal's " + centre + " must be above 0, and it is " + Formatting.number(value));
        }
        if (spread.equals("sd") && !centre.equals("mean")) {
            throw given.error("sd goes with mean; with " + centre + ", give sigma or cov");
        }
        double sigma =
                switch (spread) {
                    case "sigma" -> given.number("sigma");
                    case "cov" ->
                        Distribution.LogNormal.matching(1, given.number("cov")).sigma();
                    default ->
                        Distribution.LogNormal.matching(value, given.number("sd"))
                                .sigma();
                };
        return new Distribution.LogNormal(
                switch (centre) {
                    case "mu" -> value;
                    case "median" -> Math.log(value);
                    default -> Math.log(value) - sigma * sigma / 2;
                },
                sigma);
    }

    private static Distribution triangular(Settings given, double mode) {
        double min = given.number("min");
        double max = max(given);
        if (mode < min || mode > max) {
            throw given.error("its mode, " + Formatting.number(mode) + ", must lie between min and max");
        }
        return new Distribution.Triangular(min, mode, max);
    }

    private static Distribution beta(Settings given, double mean) {
        double min = given.number("min");
        double max = max(given);
        double sd = sd(given, mean);
        if (mean < min || mean > max) {
            throw given.error("its mean, " + Formatting.number(mean) + ", must lie between min and max");
        }
        if (sd == 0) {
            return new Distribution.Fixed(mean);
        }
        double widest = Math.sqrt((mean - min) * (max - mean));
        if (sd >= widest) {
            throw given.error("no beta distribution from %s to %s with mean %s is as wide as sd %s; sd must be below %s"
                    .formatted(
                            Formatting.number(min),
                            Formatting.number(max),
                            Formatting.number(mean),
                            Formatting.number(sd),
                            Formatting.number(widest)));
        }
        double share = (mean - min) / (max - min);
        double concentration = widest * widest / (sd * sd) - 1;
        return new Distribution.Beta(share * concentration, (1 - share) * concentration, min, max);
    }

    private static double centre(Settings given, String key, OptionalDouble nominal) {
        return given.has(key)
                ? given.number(key)
                : nominal.orElseThrow(() -> given.error("give its " + key + ", as the scenario has no number to use"));
    }

    private static double sd(Settings given, double mean) {
        String key = atMostOne(given, "sd", "cov").orElseThrow(() -> given.error("give its spread as sd or cov"));
        if (key.equals("cov") && mean == 0 && given.number("cov") > 0) {
            throw given.get("cov").error("a fraction of a mean of 0 is no spread; give sd");
        }
        return key.equals("sd") ? given.number("sd") : given.number("cov") * Math.abs(mean);
    }

    private static double max(Settings given) {
        if (given.number("max") <= given.number("min")) {
            throw given.get("max").error("it must be above min, " + given.get("min"));
        }
        return given.number("max");
    }

    private static Optional<String> atMostOne(Settings given, String... keys) {
        List<String> present = Stream.of(keys).filter(given::has).toList();
        if (present.size() > 1) {
            throw given.error("give only one of " + String.join(" and ", present));
        }
        return present.stream().findFirst();
    }
}
