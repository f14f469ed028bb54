package weir.internal.simulator.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the value of a setting may be. Checking, units, {@code describe} and the JSON Schema all follow from it. */
public sealed interface Shape {
    Shape TEXT = new Text();
    Shape FLAG = new Flag();
    Shape FILE = new File();
    Shape ANYTHING = new Anything();
    Shape MEASURE = new Measure();
    Shape NUMBER = new Quantity("", Range.ANY);

    static Shape number(String unit, Range range) {
        return new Quantity(unit, range);
    }

    static Shape duration(Range days) {
        return new Duration(days);
    }

    static Shape whole(double min, double max) {
        return new Whole(Range.between(min, max));
    }

    static Shape choice(String... words) {
        return new Choice(List.of(words));
    }

    /** One of an enum's constants, which {@link Settings#constant} reads back. */
    static Shape choice(Enum<?>[] constants) {
        return new Choice(Arrays.stream(constants).map(Words::of).toList());
    }

    static Shape group(Key... keys) {
        return new Group(List.of(keys));
    }

    static Shape listOf(Shape item) {
        return new ListOf(item);
    }

    static Shape mapOf(Shape value) {
        return new MapOf(value);
    }

    static Shape oneOf(Shape... shapes) {
        return new OneOf(List.of(shapes));
    }

    /** A number in {@code unit} (empty for none), which the user may write in any unit of the same dimension. */
    record Quantity(String unit, Range range) implements Shape {}

    /** A number in the unit of some signal. It keeps any unit written with it: see {@link Settings#numberIn}. */
    record Measure() implements Shape {}

    /** A length of time. It must be written with a unit, and is held in days. */
    record Duration(Range days) implements Shape {}

    record Whole(Range range) implements Shape {}

    record Flag() implements Shape {}

    record Text() implements Shape {}

    /** A path, relative to the file that names it; held as an absolute path. */
    record File() implements Shape {}

    record Choice(List<String> words) implements Shape {}

    /** Kept as written, for its reader to check. */
    record Anything() implements Shape {}

    record Group(List<Key> keys) implements Shape {}

    /**
     * A group whose keys depend on the word under {@code tag}.
     *
     * @param fallback the variant when the tag is left out, or null if it is required
     */
    record Variants(String tag, Map<String, List<Key>> variants, @Nullable String fallback) implements Shape {}

    /** Items with a {@code name} are merged and addressed by it. An item that has a default name needs none. */
    record ListOf(Shape item) implements Shape {}

    /** Keys of the user's choosing, which may contain dots. */
    record MapOf(Shape value) implements Shape {}

    /** The first alternative that is written the same way (a single value, a list or a map) and fits. Of several
     * maps, the one whose tag or first key is present. */
    record OneOf(List<Shape> shapes) implements Shape {}
}
