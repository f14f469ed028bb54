package weir.internal.plants.stormwater;

import static org.assertj.core.api.Assertions.assertThat;
import static weir.internal.plants.stormwater.StormwaterReference.assertMatches;
import static weir.internal.plants.stormwater.StormwaterReference.numbers;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import weir.internal.core.statistics.Spacing;

class RemovalFitTest {
    private static final JsonNode EVENTS = StormwaterReference.ALL.get("regression");

    @Test
    void theRegressionMatchesTheReference() {
        double[] in = numbers(EVENTS.get("c_in"));
        double[] out = numbers(EVENTS.get("c_out"));
        double[] q = numbers(EVENTS.get("q"));
        RemovalFit fit = new RemovalFit(
                IntStream.range(0, q.length)
                        .mapToObj(i -> new RemovalFit.Pair(in[i], out[i], q[i]))
                        .toList(),
                10);
        JsonNode expected = EVENTS.get("fit");
        RemovalParameters removal = fit.removal(RemovalParameters.CALIFORNIA);
        assertMatches(fit.atBackground, expected.get("dropped_at_background"));
        assertMatches(fit.withoutRemoval, expected.get("dropped_no_removal"));
        assertMatches(fit.used.size(), expected.get("n"));
        assertMatches(fit.inflow().mu(), expected.get("mu_c"));
        assertMatches(fit.inflow().sigma(), expected.get("sigma_c"));
        assertMatches(removal.a(), expected.get("a"));
        assertMatches(removal.b(), expected.get("b"));
        assertMatches(removal.sigmaK(), expected.get("sigma_k"));
        assertMatches(fit.r2(), expected.get("r2"));
        assertMatches(removal.b() + fit.marginOfB(), expected.at("/b_95/1"));
        assertThat(fit.allowsNoEffectOfArea()).isFalse();
        for (String loading : List.of("0.1", "1")) {
            JsonNode interval = expected.get("k_prediction_95").get(loading);
            assertMatches(fit.predicted(Double.parseDouble(loading), -1), interval.get(0));
            assertMatches(fit.predicted(Double.parseDouble(loading), 1), interval.get(1));
        }
    }

    @Test
    void aBasinWhoseAreaHasNoEffectStillGivesAHighR2() {
        Random random = new Random(1);
        RemovalFit fit = new RemovalFit(
                IntStream.range(0, 40)
                        .mapToObj(
                                i -> new RemovalFit.Pair(200, 30 + 40 * random.nextDouble(), 0.01 * Math.pow(1.17, i)))
                        .toList(),
                10);
        assertThat(fit.r2()).isGreaterThan(0.95);
        assertThat(fit.allowsNoEffectOfArea()).isTrue();
    }

    @Test
    void theThreeTestsMatchTheReference() {
        for (String side : List.of("c_in", "c_out")) {
            JsonNode expected = EVENTS.get("gof_" + side);
            List<Lognormality.Verdict> verdicts = Lognormality.test(numbers(EVENTS.get(side)));
            List<List<String>> keys =
                    List.of(List.of("D", "D_mod"), List.of("A2", "A2_mod"), List.of("chi2", "chi2_p"));
            for (int i = 0; i < keys.size(); i++) {
                Lognormality.Verdict verdict = verdicts.get(i);
                assertMatches(verdict.statistic(), expected.get(keys.get(i).get(0)));
                assertMatches(verdict.judged(), expected.get(keys.get(i).get(1)));
                assertThat(verdict.rejected())
                        .isEqualTo(expected.get(verdict.key() + "_reject").asBoolean());
            }
        }
    }

    @Test
    void eachTestRejectsAboutATenthOfTrulyLogNormalSamples() {
        Random random = new Random(1);
        Map<String, Double> rejected = IntStream.range(0, 2000)
                .mapToObj(i -> DoubleStream.generate(() -> Math.exp(random.nextGaussian()))
                        .limit(36)
                        .toArray())
                .flatMap(sample -> Lognormality.test(sample).stream())
                .collect(Collectors.groupingBy(
                        Lognormality.Verdict::key, Collectors.averagingDouble(one -> one.rejected() ? 1 : 0)));
        assertThat(rejected.values()).hasSize(3).allSatisfy(share -> assertThat(share)
                .isBetween(0.07, 0.15));
    }

    @Test
    void smallSamplesGetOnlyTheTestsThatTheyAllow() {
        assertThat(Lognormality.test(Spacing.linear(1, 7, 7))).isEmpty();
        assertThat(Lognormality.test(Spacing.linear(1, 19, 19))).hasSize(2);
    }
}
