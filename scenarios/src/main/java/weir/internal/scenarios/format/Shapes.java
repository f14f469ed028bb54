package weir.internal.scenarios.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Range;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** Questions about a shape that merging, checking and describing all ask. */
final class Shapes {
    private Shapes() {}

    static List<Shape> alternatives(Shape shape) {
        return shape instanceof Shape.OneOf oneOf
                ? oneOf.shapes().stream()
                        .flatMap(inner -> alternatives(inner).stream())
                        .toList()
                : List.of(shape);
    }

    static boolean isMap(Shape shape) {
        return shape instanceof Shape.Group || shape instanceof Shape.Variants || shape instanceof Shape.MapOf;
    }

    static List<Shape> maps(Shape shape) {
        return alternatives(shape).stream().filter(Shapes::isMap).toList();
    }

    /** The key whose presence picks this alternative from several that are maps: its tag, or its first key. */
    static String mark(Shape shape) {
        return shape instanceof Shape.Variants variants
                ? variants.tag()
                : shape instanceof Shape.Group group ? group.keys().get(0).name() : "";
    }

    /** The alternative that a map with these entries is, if that can be told. */
    static Optional<Shape> chosen(Shape shape, Map<String, Settings> entries) {
        List<Shape> maps = maps(shape);
        return maps.stream()
                .filter(map -> maps.size() == 1 || given(entries, mark(map)))
                .findFirst()
                .or(() -> maps.stream().filter(Shape.MapOf.class::isInstance).findFirst());
    }

    static boolean given(Map<String, Settings> entries, String key) {
        Settings value = entries.get(key);
        return value != null && !value.isNull();
    }

    /** The word that picks the variant, or empty. */
    static String variant(Shape.Variants variants, Map<String, Settings> entries) {
        return given(entries, variants.tag())
                ? String.valueOf(entries.get(variants.tag()))
                : Objects.requireNonNullElse(variants.fallback(), "");
    }

    /** The keys of a group, or of the variant that these entries pick, its tag first. */
    static List<Key> keys(Shape map, Map<String, Settings> entries) {
        if (map instanceof Shape.Variants variants) {
            return keys(variants, variant(variants, entries));
        }
        return map instanceof Shape.Group group ? group.keys() : List.of();
    }

    static List<Key> keys(Shape.Variants variants, String variant) {
        Shape words =
                new Shape.Choice(List.copyOf(new TreeSet<>(variants.variants().keySet())));
        List<Key> keys = new ArrayList<>();
        keys.add(
                new Key(variants.tag(), words, "which kind this is", variants.fallback() == null, variants.fallback()));
        keys.addAll(variants.variants().getOrDefault(variant, List.of()));
        return keys;
    }

    /** The shape of one entry of a map; {@link Shape#ANYTHING} where that is not known. */
    static Shape entry(Shape shape, Map<String, Settings> entries, String name) {
        Shape map = chosen(shape, entries).orElse(Shape.ANYTHING);
        if (map instanceof Shape.MapOf mapOf) {
            return mapOf.value();
        }
        return keys(map, entries).stream()
                .filter(key -> key.name().equals(name))
                .map(Key::shape)
                .findFirst()
                .orElse(Shape.ANYTHING);
    }

    static Shape item(Shape shape) {
        return alternatives(shape).stream()
                .flatMap(list -> list instanceof Shape.ListOf listOf ? Stream.of(listOf.item()) : Stream.empty())
                .findFirst()
                .orElse(Shape.ANYTHING);
    }

    /** What a path calls a list item: its name, or else its type, or else its position from 1. */
    static String itemName(Settings item, int index) {
        return item.find("name")
                .or(() -> item.find("type"))
                .map(Settings::toString)
                .orElse(Integer.toString(index + 1));
    }

    /** What a value of this shape looks like, in words that follow "it must be". */
    static String expected(Shape shape) {
        if (shape instanceof Shape.Quantity quantity) {
            return quantity.range().equals(Range.ANY)
                    ? "a number" + (quantity.unit().isEmpty() ? "" : " in " + quantity.unit())
                    : "a number " + quantity.range().describe(quantity.unit());
        } else if (shape instanceof Shape.Measure) {
            return "a number";
        } else if (shape instanceof Shape.Duration) {
            return "a duration with its unit, such as 15 min or 14 d";
        } else if (shape instanceof Shape.Whole whole) {
            return "a whole number " + whole.range().describe("");
        } else if (shape instanceof Shape.Choice choice) {
            return (choice.words().size() > 1 ? "one of " : "") + String.join(", ", choice.words());
        } else if (shape instanceof Shape.OneOf) {
            return alternatives(shape).stream().map(Shapes::expected).distinct().collect(Collectors.joining(", or "));
        } else if (shape instanceof Shape.Flag) {
            return "true or false";
        } else if (shape instanceof Shape.File) {
            return "the path of a file";
        }
        return shape instanceof Shape.ListOf ? "a list" : isMap(shape) ? "a map of settings" : "text";
    }
}
