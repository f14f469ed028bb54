package weir.internal.plants.stormwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import tools.jackson.databind.JsonNode;
import weir.internal.plants.References;

/** Figures from the project's prototype. */
final class StormwaterReference {
    static final JsonNode ALL = References.read("stormwater");

    private StormwaterReference() {}

    static void assertMatches(double actual, JsonNode expected) {
        assertThat(actual).isCloseTo(expected.asDouble(), withinPercentage(0.01));
    }

    static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
