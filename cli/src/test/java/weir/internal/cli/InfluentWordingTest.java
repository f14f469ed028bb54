package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfluentWordingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            influent={constant: {Q: 18000, BOD5: 200}}              | BOD5 | SS, XS and XBH
            simulation.warmup={constant: {Q: 18000, cod: 400}}      | cod  | SI, SS, XI, XS and XBH
            simulation.steady_state.constant={Q: 18000, TSS: 200}   | TSS  | XI, XS and XBH
            influent.changes=[{of: [NH4], scale: 2}]                | NH4  | SNH
            """)
    void aLaboratoryMeasureIsSaidToComeOnlyFromAFile(String change, String name, String states) {
        assertThat(Cases.weir(folder, "run", Cases.file("usage/plant.yaml"), "--set", change)
                        .command()
                        .err())
                .contains(name + " is taken only from a file", "use " + states)
                .doesNotContain("did you mean");
    }

    @Test
    void anInfluentIsLabelledWithItsChanges() {
        assertThat(Cases.weir(folder, "run", "particle-storm")
                        .json()
                        .get("influent")
                        .asString())
                .isEqualTo("constant, with TSS × 7 from 18 h until 30 h and Q × 1.2 from 20 h until 36 h");
    }

    @Test
    void aChangeThatChangesNothingIsNotInTheLabel() {
        Cases.Outcome run = Cases.weir(folder, "run", "dosing", "--set", "influent.changes=[{of: [toc], scale: 1}]");
        assertThat(run.json().get("influent").asString()).isEqualTo("constant");
    }
}
