package weir.internal.scenarios.format;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.settings.Units;

/** Turns resolved settings back into what a scenario file would say, so that they can be run again. */
public final class SettingsWriter {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN =
            Pattern.compile("[\\p{L}_/][\\p{L}\\d_./ -]*+(?<! )|\\d[\\d.]*+ \\p{L}[\\p{L}\\d/]*+");

    private SettingsWriter() {}

    /** As maps, lists, numbers and text. A duration or a measure is text that has its unit. */
    public static @Nullable Object plain(Settings settings, SettingType settingType) {
        if (settings.isMap()) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            settings.entries()
                    .forEach((key, value) ->
                            map.put(key, plain(value, SettingTypes.entry(settingType, settings.entries(), key))));
            return map;
        }
        if (settings.isList()) {
            return settings.items().stream()
                    .map(item -> plain(item, SettingTypes.item(settingType)))
                    .toList();
        }
        if (!settings.isNumber()) {
            return settings.plain();
        }
        double number = settings.number();
        List<SettingType> types = SettingTypes.alternatives(settingType);
        if (settings.unit().equals("d") && types.stream().anyMatch(SettingType.Duration.class::isInstance)) {
            return duration(number);
        }
        boolean needsUnit = !settings.unit().isEmpty() && types.contains(SettingType.MEASURE);
        return needsUnit ? whole(number) + " " + settings.unit() : whole(number);
    }

    private static Number whole(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15 ? (Number) (long) number : (Number) number;
    }

    /** In the unit that writes it shortest and reads back the same. */
    private static String duration(double days) {
        String best = whole(days) + " d";
        for (String unit : List.of("h", "min", "s")) {
            String text =
                    Formatting.number(Units.conversion("d", unit).orElseThrow().applyAsDouble(days), 12) + " " + unit;
            Settings back = Resolver.resolve(Settings.of(text, Origin.of("")), SettingType.duration(Range.ANY), "");
            best = back.number() == days && text.length() < best.length() - 2 ? text : best;
        }
        return best;
    }

    /** Plain values as YAML, with short maps and lists on one line. */
    public static String yaml(@Nullable Object plain) {
        StringBuilder text = new StringBuilder();
        if (plain instanceof Map<?, ?> || plain instanceof List<?>) {
            block(plain, "", text);
        } else {
            text.append(inline(plain)).append('\n');
        }
        return text.toString();
    }

    private static void block(Object collection, String indent, StringBuilder text) {
        if (collection instanceof Map<?, ?> map) {
            map.forEach((key, value) -> line(inline(key) + ":", value, indent, text));
        } else {
            ((List<?>) collection).forEach(item -> line("-", item, indent, text));
        }
    }

    private static void line(String lead, @Nullable Object value, String indent, StringBuilder text) {
        String flat = indent + lead + " " + inline(value);
        if (flat.length() > WIDTH && (value instanceof Map<?, ?> || value instanceof List<?>)) {
            int start = text.length();
            block(value, indent + "  ", text);
            if (lead.equals("-")) {
                text.setCharAt(start + indent.length(), '-');
            } else {
                text.insert(start, indent + lead + "\n");
            }
        } else {
            text.append(flat).append('\n');
        }
    }

    /** A plain value as YAML on one line. */
    public static String inline(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> inline(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(SettingsWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : number.toString();
        } else if (value instanceof String text) {
            boolean reserved = Set.of("null", "true", "false").contains(text.toLowerCase(Locale.ROOT));
            return PLAIN.matcher(text).matches() && !reserved ? text : quoted(text);
        }
        return String.valueOf(value);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars()
                .forEach(c -> quoted.append(
                        Character.isISOControl(c)
                                ? String.format(Locale.ROOT, "\\u%04x", c)
                                : (c == '"' || c == '\\' ? "\\" : "") + (char) c));
        return quoted.append('"').toString();
    }
}
