package weir.internal.cli.output;

import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;

/** Writes plain values as JSON. It streams, because a data-binding mapper takes long to start. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private Json() {}

    /**
     * @param value maps, lists, numbers, text and flags; also {@link Settings}, {@link Metrics} and lazy streams. A
     *     number that is not finite is written as null.
     */
    public static void write(@Nullable Object value, Writer to) {
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter(
                                Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(new DefaultIndenter(" ", "\n"));
            }
        };
        try (JsonGenerator json = FACTORY.createGenerator(indented, to)) {
            write(value, json);
            json.writeRaw('\n');
        }
    }

    /** As {@link #write}, on one line. */
    public static void writeLine(@Nullable Object value, Writer to) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), to)) {
            write(value, json);
            json.writeRaw('\n');
        }
    }

    /** A table as one map for each row. */
    public static List<Map<String, Object>> rows(Table table) {
        return table.rows().stream()
                .map(row -> {
                    Map<String, Object> named = new LinkedHashMap<>();
                    table.columns().forEach(column -> named.put(column, row.get(named.size())));
                    return named;
                })
                .toList();
    }

    private static void write(@Nullable Object value, JsonGenerator json) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((key, item) -> write(item, json.writeName(String.valueOf(key))));
            json.writeEndObject();
        } else if (value instanceof Metrics metrics) {
            json.writeStartObject();
            for (int i = 0; i < metrics.list().size(); i++) {
                number(metrics.value(i), json.writeName(metrics.list().get(i).name()));
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            write(items.stream(), json);
        } else if (value instanceof Stream<?> items) {
            json.writeStartArray();
            items.forEachOrdered(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof Settings settings) {
            write(settings.plain(), json);
        } else if (value instanceof Number number) {
            number(number.doubleValue(), json);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value == null) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }

    private static void number(double value, JsonGenerator json) {
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }
}
