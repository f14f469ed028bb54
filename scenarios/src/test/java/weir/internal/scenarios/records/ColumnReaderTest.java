package weir.internal.scenarios.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.scenarios.format.Resolver;
import weir.internal.simulator.Input;

/** Dated records, event files and tables of measurements are held to one contract. */
class ColumnReaderTest {
    private static final List<Input> INPUTS = List.of(
            Input.concentration("TSS", "mg/L", "solids").optional(),
            Input.concentration("toc", "mg/L", "organic carbon").optional());

    enum Kind {
        DATED,
        EVENTS,
        MEASUREMENTS;

        /** The first value of TSS in a table of one dated row. */
        double solids(String header, String cells, String columns) {
            InputFiles files = Imports.files("date," + header + "\n2024-03-01," + cells + "\n");
            Settings written = ResolvedScenario.value("{file: a.csv, columns: {" + columns + "}}", "test");
            Settings block = Resolver.resolve(
                    written,
                    switch (this) {
                        case DATED -> new SettingType.Group(Records.KEYS);
                        case EVENTS -> new SettingType.Group(EventFile.KEYS);
                        case MEASUREMENTS -> MeasurementTable.FILE;
                    },
                    "block");
            return switch (this) {
                case DATED ->
                    Records.read(block, INPUTS, files).series().get("TSS").values()[0];
                case EVENTS -> EventFile.read(block, INPUTS, files).column("TSS")[0];
                case MEASUREMENTS ->
                    MeasurementTable.read(block, INPUTS, files).rows().get(0).value("TSS");
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void aValueBelowDetectionIsHalfTheLimitInTheQuantitysUnit(Kind kind) {
        assertThat(kind.solids("Suspended solids (g/L)", "<0.008", "")).isCloseTo(4, within(1e-12));
        assertThat(kind.solids("tss_ug_l", "<8000", "")).isCloseTo(4, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void aColumnIsChosenByNameOrNumberUnderAnyUsualNameOfTheQuantity(Kind kind) {
        assertThat(kind.solids("Line A,Line B", "5,7", "TSS: line_b")).isEqualTo(7);
        assertThat(kind.solids("Line A,Line B", "5,7", "suspended solids: 2")).isEqualTo(5);
        assertThatThrownBy(() -> kind.solids("TSS", "5", "TSS: Line C")).hasMessageContaining("no such column");
        assertThatThrownBy(() -> kind.solids("TSS", "5", "lead: 2"))
                .hasMessageContaining("there is no quantity 'lead'");
    }

    @ParameterizedTest
    @EnumSource
    void twoUsualNamesAreRefusedWithAChoiceThatWorks(Kind kind) {
        assertThatThrownBy(() -> kind.solids("TSS,SS", "5,7", "")).hasMessageContaining("`columns: {TSS: 2}`");
        assertThat(kind.solids("TSS,SS", "5,7", "TSS: 2")).isEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource
    void aUnitOfAnotherKindIsRefusedOnlyIfItsColumnHasAValue(Kind kind) {
        assertThatThrownBy(() -> kind.solids("TSS (kg/d)", "5", ""))
                .hasMessageContainingAll("line 2", "'kg/d', which cannot be converted to mg/L");
        assertThat(kind.solids("TOC (kg/d),TSS", ",5", "")).isEqualTo(5);
    }

    @Test
    void onlyInATableOfMeasurementsMayAColumnGivenToOneQuantityServeAnother() {
        assertThat(Kind.MEASUREMENTS.solids("TSS", "5", "toc: TSS")).isEqualTo(5);
        assertThat(Kind.EVENTS.solids("TSS", "5", "toc: TSS")).isNaN();
    }

    @Test
    void aTableOfMeasurementsPrefersAnotherLetterCaseToOtherPunctuation() {
        assertThat(Kind.MEASUREMENTS.solids("Solids %,Solids (mg/L)", "5,7", "TSS: solids"))
                .isEqualTo(7);
    }
}
