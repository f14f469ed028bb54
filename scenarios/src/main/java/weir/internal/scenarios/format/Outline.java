package weir.internal.scenarios.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** One setting as {@code describe} and the manual list it. */
public record Outline(String path, String value, String unit, String allowed, String doc) {

    /** Every setting of a resolved tree, and those that it could have but leaves out. */
    public static List<Outline> of(Settings resolved, Shape shape) {
        List<Outline> lines = new ArrayList<>();
        add(resolved, shape, "", lines);
        return lines;
    }

    private static void add(Settings value, Shape shape, String doc, List<Outline> lines) {
        Shape map = value.isMap() ? Shapes.chosen(shape, value.entries()).orElse(null) : null;
        if (map instanceof Shape.MapOf free && !value.entries().isEmpty()) {
            value.entries().values().forEach(entry -> add(entry, free.value(), doc, lines));
        } else if (map != null && !(map instanceof Shape.MapOf)) {
            for (Key key : Shapes.keys(map, value.entries())) {
                if (value.has(key.name())) {
                    add(value.get(key.name()), key.shape(), key.doc(), lines);
                } else if (!key.name().equals("extends")) {
                    String path = value.path().isEmpty() ? key.name() : value.path() + "." + key.name();
                    lines.add(new Outline(path, "", unit(key.shape()), Shapes.expected(key.shape()), key.doc()));
                }
            }
        } else if (value.isList()
                && value.items().stream().anyMatch(Settings::isMap)
                && !shape.equals(Shape.ANYTHING)) {
            value.items().forEach(item -> add(item, Shapes.item(shape), doc, lines));
        } else {
            String written = SettingsWriter.inline(SettingsWriter.plain(value, shape));
            lines.add(new Outline(value.path(), written, unit(shape), Shapes.expected(shape), doc));
        }
    }

    private static String unit(Shape shape) {
        return Shapes.alternatives(shape).stream()
                .flatMap(one -> one instanceof Shape.Quantity quantity ? Stream.of(quantity.unit()) : Stream.empty())
                .findFirst()
                .orElse("");
    }
}
