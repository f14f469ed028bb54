package weir.internal.plants.particles;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Which units stand between the rapid mix and the filters. */
public enum Configuration {
    /** None. */
    CONTACT,
    /** A flocculator. */
    DIRECT,
    /** A flocculator and a settler. */
    CONVENTIONAL;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Configuration named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Configuration::word).toList();
    }
}
