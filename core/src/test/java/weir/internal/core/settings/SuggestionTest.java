package weir.internal.core.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionTest {
    private static final List<String> NAMES =
            List.of("Q", "SO", "area", "volume", "d.setpoint", "effluent.SNH", "effluent.SO", "tank5.kla");

    @ParameterizedTest
    @CsvSource({"aera,area", "q,Q", "vol,volume", "SNH,effluent.SNH", "effluent.NH,effluent.SNH", "tank6.kla,tank5.kla"
    })
    void aSlipGetsTheNameThatWasMeant(String typed, String meant) {
        assertThat(Formatting.suggest(typed, NAMES)).startsWith("did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BOD5", "rapid_mix.alum", "effluent.PO4", "x", "depth", ""})
    void aNameLikeNoOtherGetsOnlyTheList(String typed) {
        assertThat(Formatting.suggest(typed, NAMES))
                .doesNotContain("did you mean")
                .contains("Allowed: Q, SO");
    }
}
