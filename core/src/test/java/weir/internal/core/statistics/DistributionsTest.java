package weir.internal.core.statistics;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;

class DistributionsTest {
    private static Distribution read(String family, double nominal, Map<String, Object> keys) {
        Map<String, Object> all = new HashMap<>(keys);
        all.put("distribution", family);
        return Distributions.read(Settings.of(all, Origin.of("test")), OptionalDouble.of(nominal));
    }

    @Test
    void everyFamilyHasTheMomentsItStates() {
        for (Distribution distribution : List.of(
                read("normal", 5, Map.of("cov", 0.2)),
                read("lognormal", 5, Map.of("sd", 1)),
                read("lognormal", 5, Map.of("cov", 0.2)),
                read("uniform", 0, Map.of("min", 5 - Math.sqrt(3), "max", 5 + Math.sqrt(3))),
                read("triangular", 5, Map.of("min", 5 - Math.sqrt(6), "max", 5 + Math.sqrt(6))),
                read("beta", 5, Map.of("min", 3, "max", 12, "sd", 1)))) {
            double[] values = IntStream.range(0, 4000)
                    .mapToDouble(i -> distribution.quantile((i + 0.5) / 4000))
                    .toArray();
            assertThat(new double[] {distribution.mean(), distribution.sd()})
                    .containsExactly(new double[] {5, 1}, within(1e-12));
            assertThat(new double[] {StatUtils.mean(values), Math.sqrt(StatUtils.populationVariance(values))})
                    .as(distribution.describe())
                    .containsExactly(new double[] {5, 1}, within(1e-3));
        }
    }

    @Test
    void betaSamplesMatchTheReference() {
        Distribution density = read("beta", 1.2, Map.of("min", 1.05, "max", 2.4, "cov", 0.081));
        assertThat(density.quantile(1 / 11.0)).isCloseTo(1.09061144, within(1e-8));
        Distribution ripening = read("beta", 0.08, Map.of("min", 0, "max", 1, "cov", 0.081));
        assertThat(ripening.quantile(1 / 19.0)).isCloseTo(0.0697693261, within(1e-10));
    }

    @Test
    void aLogNormalMayBeGivenByItsLogarithmOrItsMedian() {
        assertThat(read("lognormal", 1, Map.of("median", 150, "sigma", 0.6)))
                .isEqualTo(read("lognormal", 1, Map.of("mu", Math.log(150), "sigma", 0.6)));
    }

    @Test
    void noSpreadGivesTheMeanItself() {
        assertThat(read("beta", 0.4, Map.of("min", 0, "max", 1, "cov", 0)).quantile(0.9))
                .isEqualTo(0.4);
    }

    @Test
    void impossibleOrAmbiguousParametersAreExplained() {
        assertThatThrownBy(() -> read("beta", 0.5, Map.of("min", 0, "max", 1, "sd", 0.6)))
                .hasMessageContaining("sd must be below 0.5");
        assertThatThrownBy(() -> read("normal", 1, Map.of("sd", 1, "cov", 1)))
                .hasMessageContaining("only one of sd and cov");
        assertThatThrownBy(() -> read("normal", 1, Map.of())).hasMessageContaining("sd or cov");
        assertThatThrownBy(() -> read("normal", 0, Map.of("cov", 0.1))).hasMessageContaining("give sd");
        assertThatThrownBy(() -> read("lognormal", -1, Map.of("cov", 0.1))).hasMessageContaining("above 0");
        assertThatThrownBy(() -> read("uniform", 0, Map.of("min", 2, "max", 1))).hasMessageContaining("above min");
        assertThatThrownBy(() -> read("triangular", 3, Map.of("min", 1, "max", 2)))
                .hasMessageContaining("its mode, 3");
    }
}
