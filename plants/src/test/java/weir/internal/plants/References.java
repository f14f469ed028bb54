package weir.internal.plants;

import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The figures that the plants are tested against. */
public final class References {
    private References() {}

    /** The test resource {@code reference/NAME.json}. */
    public static JsonNode read(String name) {
        String path = "/reference/" + name + ".json";
        return JsonMapper.shared().readTree(Objects.requireNonNull(References.class.getResourceAsStream(path), path));
    }
}
