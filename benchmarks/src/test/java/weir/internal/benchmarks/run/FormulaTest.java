package weir.internal.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.core.expression.Formula;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;

class FormulaTest {
    private static final Map<String, Double> METRICS =
            Map.of("IQ", 200.0, "EQ", 50.0, "effluent.SNH.p95", 9.0, "do-5.ise", 2.0, "e", 7.0, "gap", Double.NaN);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    100 * (IQ - EQ) / IQ           | 75
                    IQ-EQ-10                       | 140
                    IQ / EQ / 2                    | 2
                    -2^2                           | -4
                    2^3^2                          | 512
                    2^-1                           | 0.5
                    1.5e2 + .5 + e                 | 157.5
                    sqrt(effluent.SNH.p95)         | 3
                    max(0, EQ - 60, min(1, 2))     | 1
                    log10(1000) + ln(exp(0))       | 3
                    3 * 'do-5.ise'                 | 6
                    max(gap, 1)                    | NaN
                    """)
    void arithmeticFollowsTheUsualRules(String text, double value) {
        assertThat(value(text)).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    2 EQ      | expected one of + - * / ^ at character 3
                    (IQ - EQ  | expected ) at the end
                    IQ * * 2  | expected a number, a metric or ( at character 6
                    1,5 * EQ  | at character 2
                    sqr(EQ)   | did you mean 'sqrt'
                    """)
    void aMistakeIsPlaced(String text, String message) {
        assertThatThrownBy(() -> value(text))
                .hasMessageStartingWith("plant.yaml, line 4")
                .hasMessageContaining(message);
    }

    @Test
    void nestingIsBoundedByTheLengthAllowed() {
        assertThat(value("(".repeat(499) + "1" + ")".repeat(499))).isEqualTo(1);
        assertThatThrownBy(() -> value("(".repeat(100_000))).hasMessageContaining("may have 1000");
    }

    @Property(seed = "3")
    void anyTextThatParsesMeansTheSameInBrackets(
            @ForAll @Chars({'1', '2', '.', 'e', '(', ')', '+', '-', '*', '/', '^', ' ', ','}) @StringLength(max = 7)
                    String text) {
        Double plain;
        try {
            plain = value(text);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("plant.yaml, line 4");
            return;
        }
        assertThat(value(" ( " + text + " ) ")).isEqualTo(plain);
    }

    private static double value(String text) {
        return Formula.parse(Settings.of(text, new Origin("plant.yaml", 4, "")))
                .value(name -> METRICS.getOrDefault(name, 1.0));
    }
}
