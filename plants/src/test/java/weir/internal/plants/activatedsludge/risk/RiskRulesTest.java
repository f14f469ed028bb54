package weir.internal.plants.activatedsludge.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import weir.internal.plants.References;

class RiskRulesTest {
    private static final Map<String, RuleBase> BASES = Map.of(
            "n_deficiency", RiskRules.N_DEFICIENCY,
            "low_do", RiskRules.LOW_DO,
            "low_substrate", RiskRules.LOW_SUBSTRATE,
            "low_fm", RiskRules.LOW_FM,
            "foam_low_fm", RiskRules.FOAM_LOW_FM,
            "foam_ratio_fm", RiskRules.FOAM_RATIO_FM,
            "foam_ratio_srt", RiskRules.FOAM_RATIO_SRT,
            "rising", RiskRules.RISING);

    @Test
    void everyRuleBaseMatchesThePrototype() {
        JsonNode points = References.read("decision-study").get("rule_base_points");
        BASES.forEach((name, base) -> {
            assertThat(points.get(name)).hasSize(8);
            for (JsonNode point : points.get(name)) {
                JsonNode inputs = point.get("inputs");
                assertThat(risk(base, inputs.get(0).asDouble(), inputs.path(1).asDouble(0)))
                        .as("%s at %s", name, inputs)
                        .isCloseTo(point.get("risk").asDouble(), within(1e-6));
            }
        });
    }

    @Property(seed = "3")
    void theTabulatedCentroidIsTheSumOver101Points(
            @ForAll @DoubleRange(max = 1) @Scale(6) double low,
            @ForAll @DoubleRange(max = 1) @Scale(6) double medium,
            @ForAll @DoubleRange(max = 1) @Scale(6) double high) {
        double area = 0;
        double moment = 0;
        for (int j = 0; j <= 100; j++) {
            double y = -0.2 + 0.014 * j;
            double height = DoubleStream.of(
                            0,
                            Math.min(low, 1 - Math.abs(y) / 0.2),
                            Math.min(medium, 1 - Math.abs(y - 0.5) / 0.3),
                            Math.min(high, 1 - Math.abs(y - 1) / 0.2))
                    .max()
                    .orElseThrow();
            area += height;
            moment += y * height;
        }
        assertThat(Centroid.of(new double[] {low, medium, high}))
                .isCloseTo(area > 0 ? moment / area : 0.5, within(1e-9));
    }

    @Test
    void aBlanketThatNeverDenitrifiesHasThePublishedLowestRisk() {
        assertThat(risk(RiskRules.RISING, 20, Double.POSITIVE_INFINITY)).isCloseTo(0.00011765, within(1e-8));
    }

    @Test
    void anUndefinedInputFiresNoRule() {
        assertThat(risk(RiskRules.LOW_DO, Double.NaN, 2)).isEqualTo(0.5);
    }

    private static double risk(RuleBase base, double first, double second) {
        return base.risks(new double[] {first}, new double[] {second})[0];
    }
}
