package weir.internal.core.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the value of a setting may be. Checking, units, {@code describe} and the JSON Schema all follow from it. */
public sealed interface SettingType {
    SettingType TEXT = new Text();
    SettingType FLAG = new Flag();
    SettingType FILE = new File();

    /** The prefix of a {@link #FILE} that ships with a built-in example. */
    String EXAMPLE_FILE = "example:";

    SettingType ANYTHING = new Anything();
    SettingType MEASURE = new Measure();
    SettingType NUMBER = new Quantity("", Range.ANY);

    static SettingType number(String unit, Range range) {
        return new Quantity(unit, range);
    }

    static SettingType duration(Range days) {
        return new Duration(days);
    }

    static SettingType whole(double min, double max) {
        return new Whole(Range.between(min, max));
    }

    static SettingType choice(String... words) {
        return new Choice(List.of(words));
    }

    /** One of an enum's constants, which {@link Settings#constant} reads back. */
    static SettingType choice(Enum<?>[] constants) {
        return new Choice(Arrays.stream(constants).map(Formatting::of).toList());
    }

    static SettingType group(Key... keys) {
        return new Group(List.of(keys));
    }

    static SettingType listOf(SettingType item) {
        return new ListOf(item);
    }

    static SettingType mapOf(SettingType value) {
        return new MapOf(value);
    }

    static SettingType oneOf(SettingType... types) {
        return new OneOf(List.of(types));
    }

    /** A number in {@code unit} (empty for none), which the user may write in any unit of the same dimension. */
    record Quantity(String unit, Range range) implements SettingType {}

    /** A number in the unit of some signal. It keeps any unit written with it: see {@link Settings#numberIn}. */
    record Measure() implements SettingType {}

    /** A length of time. It must be written with a unit, and is held in days. */
    record Duration(Range days) implements SettingType {}

    record Whole(Range range) implements SettingType {}

    record Flag() implements SettingType {}

    record Text() implements SettingType {}

    /** A path, relative to the file that names it; held as an absolute path. */
    record File() implements SettingType {}

    record Choice(List<String> words) implements SettingType {}

    /** Kept as written, for its reader to check. */
    record Anything() implements SettingType {}

    record Group(List<Key> keys) implements SettingType {}

    /**
     * A group whose keys depend on the word under {@code tag}.
     *
     * @param fallback the variant when the tag is left out, or null if it is required
     */
    record Variants(String tag, Map<String, List<Key>> variants, @Nullable String fallback) implements SettingType {}

    /** Items with a {@code name} are merged and addressed by it. An item that has a default name needs none. */
    record ListOf(SettingType item) implements SettingType {}

    /** Keys of the user's choosing, which may contain dots. */
    record MapOf(SettingType value) implements SettingType {}

    /** The first alternative that is written the same way (a single value, a list or a map) and fits. Of several
     * maps, the one whose tag or first key is present. */
    record OneOf(List<SettingType> types) implements SettingType {}
}
