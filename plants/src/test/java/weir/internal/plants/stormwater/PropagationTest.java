package weir.internal.plants.stormwater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static weir.internal.plants.stormwater.StormwaterReference.assertMatches;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distribution.LogNormal;
import weir.internal.plants.stormwater.Propagation.Method;

class PropagationTest {
    static Stream<JsonNode> points() {
        return StormwaterReference.ALL.get("points").valueStream();
    }

    private static EventModel event(JsonNode point) {
        String uncertain = point.get("uncertain").asString();
        return new RemovalParameters(10, 1.4841, 0.9721, uncertain.equals("c_in") ? 0 : 0.437, 0.01, 5)
                .of(
                        uncertain.equals("k")
                                ? new Distribution.Fixed(point.get("c_in").asDouble())
                                : RemovalParameters.CALIFORNIAN_INFLOW,
                        point.get("q").asDouble());
    }

    private static void assertDistribution(EffluentDistribution effluent, JsonNode expected) {
        assertMatches(effluent.moments().mean(), expected.get("mean"));
        assertMatches(effluent.moments().sd(), expected.get("sd"));
        for (int i = 0; i < Basin.BANDS.size(); i++) {
            assertMatches(
                    effluent.quantile(Basin.BANDS.get(i)),
                    expected.get("quantiles").get(i));
        }
    }

    @ParameterizedTest
    @MethodSource("points")
    void theDerivedDistributionMatchesTheReference(JsonNode point) {
        EffluentDistribution effluent = Propagation.EXACT.through(event(point));
        assertDistribution(effluent, point.get("exact"));
        assertMatches(Math.exp(event(point).exponentAt(0)), point.get("exp_r50"));
        assertMatches(effluent.density(60), point.get("pdf_at_limit"));
        assertThat(effluent.exceedance(60)).isCloseTo(point.get("p_exceed").asDouble(), within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("points")
    void firstOrderSecondMomentMatchesTheReference(JsonNode point) {
        assertDistribution(Propagation.EXACT.by(Method.FOSM).through(event(point)), point.get("fosm"));
    }

    @ParameterizedTest
    @MethodSource("points")
    void theLatinHypercubeAgreesWithTheDerivedDistribution(JsonNode point) {
        EffluentDistribution sampled = new Propagation(Method.LATIN_HYPERCUBE, 10_000, 1).through(event(point));
        assertThat(sampled.moments().mean()).isCloseTo(point.at("/exact/mean").asDouble(), withinPercentage(1.5));
        assertThat(sampled.exceedance(60)).isCloseTo(point.get("p_exceed").asDouble(), within(0.015));
        for (int i = 0; i < Basin.BANDS.size(); i++) {
            assertThat(sampled.quantile(Basin.BANDS.get(i)))
                    .isCloseTo(point.at("/exact/quantiles/" + i).asDouble(), withinPercentage(7));
        }
    }

    @Test
    void withoutUncertaintyEveryMethodGivesTheModelItself() {
        EventModel event = new RemovalParameters(10, 0.5, 0, 0, 0.01, 5).of(new Distribution.Fixed(110), 0.25);
        for (Method method : Method.values()) {
            EffluentDistribution effluent = new Propagation(method, 100, 1).through(event);
            assertThat(effluent.quantile(0.025)).isCloseTo(10 + 100 * Math.exp(-2), within(1e-12));
            assertThat(effluent.exceedance(23)).isEqualTo(1);
            assertThat(effluent.exceedance(24)).isZero();
        }
    }

    @Test
    void completeRemovalLeavesTheBackground() {
        EventModel event =
                new RemovalParameters(10, 1000, 0, 0.437, 0.01, 5).of(RemovalParameters.CALIFORNIAN_INFLOW, 0.01);
        for (Method method : Method.values()) {
            assertThat(new Propagation(method, 100, 1).through(event).quantile(0.975))
                    .isCloseTo(10, within(1e-8));
        }
    }

    @Test
    void aMixtureOfTwoEventsHasThePooledMomentsAndQuantiles() {
        EffluentDistribution any = EffluentDistribution.Any.of(
                List.of(new EffluentDistribution.Certain(20), new EffluentDistribution.Certain(60)));
        assertThat(any.moments()).isEqualTo(new EventModel.Moments(40, 20));
        assertThat(any.quantile(0.25)).isCloseTo(20, within(1e-8));
        assertThat(any.quantile(0.75)).isCloseTo(60, within(1e-8));
    }

    @Test
    void theTabulatedNormalIsTheLibrarys() {
        for (double z = -9; z < 9; z += 0.0037) {
            assertThat(NormalGrid.probability(z)).isCloseTo(Distribution.phi(z), within(1e-10));
        }
    }

    @Property(tries = 150, seed = "8")
    void aQuantileIsWhereTheDistributionReachesItsLevel(
            @ForAll @DoubleRange(min = 0, max = 30) double cStar,
            @ForAll @DoubleRange(min = 0.05, max = 3) double a,
            @ForAll @DoubleRange(min = 0.05, max = 0.8) double sigmaK,
            @ForAll @DoubleRange(min = 1, max = 7) double mu,
            @ForAll boolean known,
            @ForAll @DoubleRange(min = 0.03, max = 0.97) double p) {
        EventModel event =
                new RemovalParameters(cStar, a, 1, sigmaK, 0.01, 5).of(new LogNormal(mu, known ? 0 : 0.6), 1);
        EffluentDistribution effluent = Propagation.EXACT.through(event);
        assertThat(effluent.probability(effluent.quantile(p))).isCloseTo(p, within(1e-5));
    }
}
