package weir.internal.scenarios.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/**
 * The manual's reference to scenario files, as Markdown, from the setting types that check them. A block that recurs
 * unchanged is listed once, where it first appears.
 */
public final class ReferencePage {
    private static final String INTRODUCTION =
            """
            # Scenario reference

            Every setting that a scenario file may hold. This page is written by `weir schema --markdown`;
            `weir describe SCENARIO` shows the values of one scenario, with its signals and metrics.

            A number without a unit is in the unit given here. `NAME` stands for a key of your choosing, and `ITEM` for
            the name of an item in a list (or its position, from 1).
            """;

    /** A block with fewer keys is shorter to repeat than to look up. */
    private static final int MIN_KEYS_SHARED = 2;

    /** @param form which of a block's alternatives it is, such as "type: pi"; empty if there is only one */
    private record Heading(String path, String form) {
        String of(String name) {
            return path.isEmpty() ? name : path + "." + name;
        }

        String text() {
            return (path.isEmpty() ? "Top level" : "`" + path + "`") + (form.isEmpty() ? "" : " with " + form);
        }
    }

    private record Row(String name, String allowed, String fallback, String doc) {}

    /** The plants that have each row of each table. */
    private final Map<Heading, Map<Row, Set<String>>> tables = new LinkedHashMap<>();

    private final Map<List<String>, String> firstPlaces = new HashMap<>();
    private String plant = "";

    private ReferencePage() {}

    /** @param plants the type of a whole file, by the name of its plant */
    public static String markdown(Map<String, SettingType> plants) {
        ReferencePage reference = new ReferencePage();
        plants.forEach((name, settingType) -> {
            reference.plant = name;
            reference.firstPlaces.clear();
            reference.table(new Heading("", ""), SettingTypes.keys(settingType, Map.of()));
        });
        return reference.text(plants.keySet());
    }

    private void table(Heading heading, List<Key> keys) {
        tables.computeIfAbsent(heading, any -> new LinkedHashMap<>());
        keys.forEach(key -> row(heading, keys, "", key));
    }

    /** The blocks of the top level have tables of their own; deeper groups are rows with dotted names. */
    private void row(Heading heading, List<Key> outer, String prefix, Key key) {
        String name = prefix + key.name();
        List<String> inner = keysIn(key.settingType());
        String first = inner.size() < MIN_KEYS_SHARED ? null : firstPlaces.putIfAbsent(inner, heading.of(name));
        String allowed = allowed(key.settingType()) + (first == null ? "" : ", with the keys of `" + first + "`");
        add(heading, new Row("`" + name + "`", allowed, fallback(key), key.doc()));
        if (first == null) {
            inside(heading, outer, name, key.settingType());
        }
    }

    private void add(Heading heading, Row row) {
        Objects.requireNonNull(tables.get(heading))
                .computeIfAbsent(row, any -> new LinkedHashSet<>())
                .add(plant);
    }

    private void inside(Heading heading, List<Key> outer, String name, SettingType settingType) {
        boolean several = SettingTypes.maps(settingType).size() > 1;
        for (SettingType one : SettingTypes.alternatives(settingType)) {
            if (one instanceof SettingType.ListOf list) {
                inside(heading, outer, name + ".ITEM", list.item());
            } else if (one instanceof SettingType.MapOf map) {
                inside(heading, outer, name + ".NAME", map.value());
            } else if (one instanceof SettingType.Variants variants) {
                variants(heading, heading.of(name), variants);
            } else if (one instanceof SettingType.Group group && heading.path().isEmpty()) {
                table(new Heading(name, several ? "`" + SettingTypes.discriminator(group) + "`" : ""), group.keys());
            } else if (one instanceof SettingType.Group group) {
                group(heading, outer, name, group.keys());
            }
        }
    }

    /** Keys that repeat those of the table, as each file of a list may, share one row. */
    private void group(Heading heading, List<Key> outer, String name, List<Key> keys) {
        List<Key> repeated = keys.stream().filter(outer::contains).toList();
        boolean shared = repeated.size() >= MIN_KEYS_SHARED;
        keys.stream()
                .filter(key -> !shared || !repeated.contains(key))
                .forEach(key -> row(heading, outer, name + ".", key));
        if (shared) {
            String names = repeated.stream().map(key -> "`" + key.name() + "`").collect(Collectors.joining(", "));
            add(heading, new Row("`" + name + ".*`", "", "", "also its own " + names + ", as in this table"));
        }
    }

    private void variants(Heading within, String path, SettingType.Variants variants) {
        new TreeMap<>(variants.variants()).forEach((word, keys) -> {
            String form = "`" + variants.tag() + ": " + word + "`"
                    + (word.equals(variants.fallback()) ? " (the default)" : "")
                    + (within.form().isEmpty() ? "" : ", under " + within.form());
            table(new Heading(path, form), keys);
        });
    }

    /** The names and meanings of all the keys within a block, which identify a block that recurs. */
    private static List<String> keysIn(SettingType settingType) {
        List<String> found = new ArrayList<>();
        for (SettingType one : SettingTypes.alternatives(settingType)) {
            List<Key> keys = one instanceof SettingType.Variants variants
                    ? new TreeMap<>(variants.variants())
                            .values().stream().flatMap(List::stream).toList()
                    : SettingTypes.keys(one, Map.of());
            for (Key key : keys) {
                found.add(key.name() + ": " + key.doc());
                found.addAll(keysIn(key.settingType()));
            }
            if (one instanceof SettingType.ListOf list) {
                found.addAll(keysIn(list.item()));
            } else if (one instanceof SettingType.MapOf map) {
                found.addAll(keysIn(map.value()));
            }
        }
        return found;
    }

    private static String allowed(SettingType settingType) {
        return SettingTypes.alternatives(settingType).stream()
                .map(ReferencePage::allowedAlone)
                .distinct()
                .collect(Collectors.joining("; or "));
    }

    private static String allowedAlone(SettingType settingType) {
        if (settingType instanceof SettingType.Duration duration) {
            return "a duration " + duration.days().describe("d");
        } else if (settingType instanceof SettingType.Whole whole
                && Double.isFinite(whole.range().max())) {
            return "a whole number from " + (long) whole.range().min() + " to "
                    + (long) whole.range().max();
        } else if (settingType instanceof SettingType.ListOf list
                && keysIn(list).isEmpty()) {
            return "a list (each " + allowed(list.item()) + ")";
        } else if (settingType instanceof SettingType.MapOf map && keysIn(map).isEmpty()) {
            return "a map (each value " + allowed(map.value()) + ")";
        }
        return settingType instanceof SettingType.Anything ? "any value" : SettingTypes.expected(settingType);
    }

    private static String fallback(Key key) {
        if (key.fallback() == null || key.fallback().equals(Map.of())) {
            return key.required() ? "required" : "";
        }
        Settings value = Settings.of(key.fallback(), Origin.of(""));
        return "`" + SettingsWriter.inline(sorted(value.plain())) + "`";
    }

    /** Defaults may be held in maps whose order changes from run to run. */
    private static @Nullable Object sorted(@Nullable Object plain) {
        if (plain instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> sorted = new TreeMap<>();
            map.forEach((key, value) -> sorted.put(String.valueOf(key), sorted(value)));
            return sorted;
        }
        return plain instanceof List<?> list
                ? list.stream().map(ReferencePage::sorted).toList()
                : plain;
    }

    private String text(Set<String> plants) {
        List<String> blocks =
                tables.keySet().stream().map(ReferencePage::block).distinct().toList();
        List<Heading> headings = new ArrayList<>(tables.keySet());
        headings.sort(Comparator.comparingInt(heading -> blocks.indexOf(block(heading))));
        StringBuilder text = new StringBuilder(INTRODUCTION);
        for (Heading heading : headings) {
            Map<Row, Set<String>> rows = Objects.requireNonNull(tables.get(heading));
            text.append("\n## ").append(heading.text()).append("\n\n");
            if (rows.isEmpty()) {
                text.append("It has no further settings.\n");
                continue;
            }
            Set<String> having = new LinkedHashSet<>();
            rows.values().forEach(having::addAll);
            if (!having.equals(plants) && !block(heading).equals("plant")) {
                text.append("For ").append(some(having, plants)).append(".\n\n");
            }
            text.append("| setting | allowed | default | meaning |\n|---|---|---|---|\n");
            rows.forEach((row, with) -> {
                String only = with.equals(having) ? "" : " *(" + some(with, having) + ")*";
                text.append(Stream.of(row.name(), row.allowed(), row.fallback(), row.doc() + only)
                        .map(cell -> cell.replace("|", "\\|"))
                        .collect(Collectors.joining(" | ", "| ", " |\n")));
            });
        }
        return text.toString();
    }

    private static String some(Set<String> some, Set<String> all) {
        return 2 * some.size() <= all.size() + 1
                ? String.join(", ", some)
                : all.stream()
                        .filter(name -> !some.contains(name))
                        .collect(Collectors.joining(" and ", "every plant but ", ""));
    }

    private static String block(Heading heading) {
        return heading.path().split("\\.", -1)[0];
    }
}
