package weir.internal.core.settings;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting. It is required until {@link #optional} or {@link #orElse} says otherwise.
 *
 * @param doc one short phrase for {@code describe}, editors and the manual
 * @param fallback the default as a user would write it (a number, text, flag, list or map), or null
 */
public record Key(String name, SettingType settingType, String doc, boolean required, @Nullable Object fallback) {
    public static Key of(String name, SettingType settingType, String doc) {
        return new Key(name, settingType, doc, true, null);
    }

    public static Key number(String name, String unit, Range range, String doc) {
        return of(name, SettingType.number(unit, range), doc);
    }

    public static Key duration(String name, Range days, String doc) {
        return of(name, SettingType.duration(days), doc);
    }

    public static Key whole(String name, double min, double max, String doc) {
        return of(name, SettingType.whole(min, max), doc);
    }

    public static Key text(String name, String doc) {
        return of(name, SettingType.TEXT, doc);
    }

    public static Key group(String name, String doc, List<Key> keys) {
        return of(name, new SettingType.Group(keys), doc);
    }

    /** A list of groups. */
    public static Key list(String name, String doc, List<Key> keys) {
        return of(name, SettingType.listOf(new SettingType.Group(keys)), doc);
    }

    /** Keys that several blocks share, followed by a block's own. */
    public static List<Key> concat(List<Key> shared, Key... own) {
        return Stream.concat(shared.stream(), Stream.of(own)).toList();
    }

    public Key optional() {
        return new Key(name, settingType, doc, false, null);
    }

    /** With a default. {@code Map.of()} gives a group whose own defaults apply when it is left out. */
    public Key orElse(Object value) {
        return new Key(name, settingType, doc, false, value);
    }
}
