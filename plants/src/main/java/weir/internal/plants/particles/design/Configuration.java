package weir.internal.plants.particles.design;

import java.util.Arrays;
import java.util.List;
import weir.internal.core.settings.Formatting;

/** Which units stand between the rapid mix and the filters. */
enum Configuration {
    /** None. */
    CONTACT,
    /** A flocculator. */
    DIRECT,
    /** A flocculator and a settler. */
    CONVENTIONAL;

    String word() {
        return Formatting.of(this);
    }

    static Configuration named(String word) {
        return Formatting.constant(values(), word).orElseThrow();
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Configuration::word).toList();
    }
}
