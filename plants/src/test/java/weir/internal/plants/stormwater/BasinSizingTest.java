package weir.internal.plants.stormwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weir.internal.plants.stormwater.StormwaterReference.assertMatches;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BasinSizingTest {
    private static BasinSizing matching(RemovalParameters removal, JsonNode expected) {
        BasinSizing sizing = new BasinSizing(
                removal,
                RemovalParameters.CALIFORNIAN_INFLOW,
                expected.get("Q").asDouble(),
                expected.get("limit").asDouble(),
                expected.get("target").asDouble());
        assertThat(sizing.outcome().word()).isEqualTo(expected.get("status").asString());
        assertMatches(sizing.reliability(sizing.smallest()), expected.get("reliability_at_q_max"));
        assertMatches(sizing.reliability(sizing.largest()), expected.get("reliability_at_q_min"));
        if (expected.has("area")) {
            assertMatches(sizing.area(), expected.get("area"));
        } else {
            assertThat(sizing.area()).isNaN();
        }
        if (expected.has("reliability_half_area")) {
            assertMatches(sizing.reliability(sizing.area() / 2), expected.get("reliability_half_area"));
            assertMatches(sizing.reliability(sizing.area() * 2), expected.get("reliability_double_area"));
        }
        return sizing;
    }

    @Test
    void withTheCalifornianParametersAreaBarelyMatters() {
        for (JsonNode expected : StormwaterReference.ALL.get("sizing")) {
            assertThat(matching(RemovalParameters.CALIFORNIA, expected).barelyMatters(1000))
                    .isTrue();
        }
    }

    @Test
    void withATrueRateConstantAreaMatters() {
        BasinSizing sizing = matching(
                new RemovalParameters(10, 0.5, 0, 0.437, 0.01, 5),
                StormwaterReference.ALL.at("/sizing_constant_k/result"));
        assertThat(sizing.barelyMatters(sizing.area())).isFalse();
        assertThat(sizing.barelyMatters(sizing.largest())).isFalse();
    }

    @Test
    void theReachableLimitIsMetWithTheTargetsReliability() {
        BasinSizing asked =
                new BasinSizing(RemovalParameters.CALIFORNIA, RemovalParameters.CALIFORNIAN_INFLOW, 500, 60, 0.9);
        BasinSizing eased = new BasinSizing(
                RemovalParameters.CALIFORNIA, RemovalParameters.CALIFORNIAN_INFLOW, 500, asked.reachableLimit(), 0.9);
        assertThat(eased.reliability(eased.largest())).isCloseTo(0.9, within(1e-8));
    }

    @Test
    void areaDoesNotHelpWhenTheRateConstantGrowsAsFastAsTheLoading() {
        BasinSizing sizing = new BasinSizing(
                new RemovalParameters(10, 1.5, 1, 0.4, 0.01, 5), RemovalParameters.CALIFORNIAN_INFLOW, 500, 60, 0.9);
        assertThat(sizing.outcome()).isEqualTo(BasinSizing.Outcome.AREA_DOES_NOT_HELP);
        assertThat(sizing.reliability(sizing.largest())).isEqualTo(sizing.reliability(sizing.smallest()));
        assertThat(sizing.area()).isNaN();
    }
}
