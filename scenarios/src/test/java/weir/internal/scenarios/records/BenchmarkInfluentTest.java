package weir.internal.scenarios.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.core.SharedData;
import weir.internal.core.report.Warning;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

class BenchmarkInfluentTest {
    private static final String HEADER = "t\tS_S\tX_S\tS_ALK%s\tQ\n0\t60\t200\t%s\t18000\n0.25\t60\t200\t%<s\t19000\n";

    @ParameterizedTest
    @ValueSource(strings = {"Inf_dry_2006.txt", "Inf_dry_2006.xlsx", "dryinfluent.csv", "inf_dry_2006.tsv"})
    void everyPublishedLayoutGivesTheSameFortnight(String variant) {
        Influent official = Imports.shared("bsm1/dryinfluent.ascii", "");
        Influent other = Imports.shared("bsm1/variants/" + variant, "");
        assertThat(other.end()).isEqualTo(official.end()).isEqualTo(14 * Time.DAY);
        assertThat(other.time(1343)).isEqualTo(1343 * 15 * Time.MINUTE);
        official.columns().forEach((name, values) -> assertThat(Arrays.copyOf(other.column(name), 1344))
                .as(name)
                .containsExactly(values, within(1e-9)));
    }

    @Test
    void theCorruptFileIsRefusedWithItsLineAndTheReason() throws IOException {
        // Outside the assertion, which would catch the skip.
        byte[] file = Files.readAllBytes(SharedData.path("data/bsm1/variants/raininfluent.csv"));
        assertThatThrownBy(() -> Imports.sewage(file, ""))
                .hasMessageContainingAll("line 998", "30.044.50", "thousands separator");
    }

    @Test
    void alkalinityInAnotherUnitIsConvertedWithAWarningOrRefused() {
        Influent named = Imports.sewage(HEADER.formatted(" [mg CaCO3/L]", 250), "");
        assertThat(named.column("SALK")).containsOnly(5);
        assertThat(named.about().warnings())
                .singleElement()
                .extracting(Warning::text)
                .asString()
                .contains("converted to 5 mol/m3");
        assertThat(named.end()).isEqualTo(Time.DAY / 2);
        assertThatThrownBy(() -> Imports.sewage(HEADER.formatted("", 250), ""))
                .hasMessageContaining("does not look like mol/m3");
    }

    @Test
    void aNumberTableMayHaveNoGaps() {
        assertThat(NumberTable.columns("n", "0 -0.5\n1 1.25\n".getBytes(StandardCharsets.UTF_8))
                        .get(1))
                .containsExactly(-0.5, 1.25);
        assertThatThrownBy(() -> NumberTable.columns("n", "0 -0.5\n1 NaN\n2 1\n".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("line 2");
    }
}
