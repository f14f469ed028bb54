package weir.internal.scenarios.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/** One setting as {@code describe} and the manual list it. */
public record SettingOutline(String path, String value, String unit, String allowed, String doc) {

    /** Every setting of a resolved tree, and those that it could have but leaves out. */
    public static List<SettingOutline> of(Settings resolved, SettingType settingType) {
        List<SettingOutline> lines = new ArrayList<>();
        add(resolved, settingType, "", lines);
        return lines;
    }

    private static void add(Settings value, SettingType settingType, String doc, List<SettingOutline> lines) {
        SettingType map = value.isMap()
                ? SettingTypes.chosen(settingType, value.entries()).orElse(null)
                : null;
        if (map instanceof SettingType.MapOf free && !value.entries().isEmpty()) {
            value.entries().values().forEach(entry -> add(entry, free.value(), doc, lines));
        } else if (map != null && !(map instanceof SettingType.MapOf)) {
            for (Key key : SettingTypes.keys(map, value.entries())) {
                if (value.has(key.name())) {
                    add(value.get(key.name()), key.settingType(), key.doc(), lines);
                } else if (!key.name().equals("extends")) {
                    String path = value.path().isEmpty() ? key.name() : value.path() + "." + key.name();
                    lines.add(new SettingOutline(
                            path, "", unit(key.settingType()), SettingTypes.expected(key.settingType()), key.doc()));
                }
            }
        } else if (value.isList()
                && value.items().stream().anyMatch(Settings::isMap)
                && !settingType.equals(SettingType.ANYTHING)) {
            value.items().forEach(item -> add(item, SettingTypes.item(settingType), doc, lines));
        } else {
            String written = SettingsWriter.inline(SettingsWriter.plain(value, settingType));
            lines.add(new SettingOutline(
                    value.path(), written, unit(settingType), SettingTypes.expected(settingType), doc));
        }
    }

    private static String unit(SettingType settingType) {
        return SettingTypes.alternatives(settingType).stream()
                .flatMap(one ->
                        one instanceof SettingType.Quantity quantity ? Stream.of(quantity.unit()) : Stream.empty())
                .findFirst()
                .orElse("");
    }
}
