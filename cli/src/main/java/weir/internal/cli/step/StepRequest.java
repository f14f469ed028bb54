package weir.internal.cli.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.format.Resolver;
import weir.internal.simulator.Time;

/** Reads one line of the protocol, and checks it as a scenario is checked. */
final class StepRequest {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(8).build())
            .build();
    private static final SettingType SHAPE = settingType();

    private StepRequest() {}

    private static SettingType settingType() {
        Key values = Key.of("values", SettingType.mapOf(SettingType.NUMBER), "by actuator");
        Key signals = Key.of("signals", SettingType.listOf(SettingType.TEXT), "to read")
                .optional();
        Key name = Key.text("name", "of the saved state").orElse("default");
        Map<String, List<Key>> ops = new LinkedHashMap<>();
        ops.put(
                "reset",
                List.of(
                        Key.of("take", SettingType.listOf(SettingType.TEXT), "loops to take over")
                                .optional(),
                        Key.of("warmup", SettingType.FLAG, "whether to drive the warm-up too")
                                .orElse(false),
                        Key.whole("seed", 0, 0x1p53, "of everything random").optional()));
        ops.put("set", List.of(values));
        ops.put(
                "advance",
                List.of(
                        Key.duration("by", Range.between(Time.days(1), Time.MAX_DAYS), "how far")
                                .optional(),
                        Key.duration("to", Range.between(-Time.MAX_DAYS, Time.MAX_DAYS), "when")
                                .optional(),
                        values.optional(),
                        signals));
        ops.put("read", List.of(signals));
        ops.put("save", List.of(name));
        ops.put("restore", List.of(name));
        ops.put("finish", List.of());
        return new SettingType.Variants("op", ops, null);
    }

    /** @throws BadInputException if the line is not a request */
    static Settings read(String line, Origin origin) {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), line)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(origin, "a request is a JSON object, such as {\"op\": \"read\"}");
            }
            Settings request = Settings.of(value(json, origin), origin);
            if (json.nextToken() != null) {
                throw new BadInputException(origin, "a line may hold only one request");
            }
            return Resolver.resolve(request, SHAPE, "");
        } catch (JacksonException e) {
            String cause =
                    String.valueOf(e.getOriginalMessage()).replaceFirst(" \\((start marker|for \\w+ starting).*", "");
            throw new BadInputException(origin, "that is not JSON: " + cause);
        }
    }

    private static Object value(JsonParser json, Origin origin) {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String name = json.nextName(); name != null; name = json.nextName()) {
                if (json.nextToken() == JsonToken.VALUE_NULL) {
                    throw new BadInputException(origin, name + " is null; give it a value or leave it out");
                }
                map.put(name, value(json, origin));
            }
            return map;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(json, origin));
            }
            return list;
        }
        if (token.isNumeric()) {
            return json.getDoubleValue();
        }
        return token.isBoolean() ? json.getBooleanValue() : json.getString();
    }
}
