package weir.internal.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.internal.core.report.Warning.Code;

class WarningTest {
    @Test
    void duplicatesAreJudgedByTextAlone() {
        Warning washout = new Warning(Code.WASHOUT, "XBA", "Washout");
        Warning gap = new Warning(Code.RECORD_GAP, "Q", "A gap");
        assertThat(Warning.distinct(List.of(washout, gap, new Warning(Code.GENERAL, "", "Washout"))))
                .containsExactly(washout, gap);
    }
}
