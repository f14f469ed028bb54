package weir.internal.scenarios.influent.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.core.SharedData;
import weir.internal.core.report.Warning;
import weir.internal.scenarios.records.Imports;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

/** The loads are summed again here from the files' own cells. */
class RealRecordsTest {
    private static List<String[]> cells(String file, String delimiter, int skip) throws IOException {
        return Files.readAllLines(SharedData.path("data/plant-records/" + file)).stream()
                .skip(skip)
                .filter(line -> !line.isBlank())
                .map(line -> line.split(delimiter, -1))
                .toList();
    }

    private static double number(String[] row, int column) {
        return row[column - 1].matches("\\?|Bad") ? Double.NaN : Double.parseDouble(row[column - 1]);
    }

    private static double onDay(Influent influent, double[] concentration, LocalDate day) {
        long from = (day.toEpochDay() - influent.about().start().toLocalDate().toEpochDay()) * Time.DAY;
        return Imports.mass(influent, concentration, from, from + Time.DAY);
    }

    /** The two loads that the report states, kg/d, must be what the influent carries. */
    private static void assertReportedLoads(Influent influent, double percent) {
        Matcher loads = Pattern.compile("COD load: (\\S+) kg/d.*Nitrogen load: (\\S+) kg/d")
                .matcher(influent.about().sections().get(0).toString());
        Matcher added = Pattern.compile("TKN: (\\S+) kg/d on top")
                .matcher(Warning.texts(influent.about().warnings()).toString());
        assertThat(loads.find()).isTrue();
        ToDoubleFunction<double[]> carried =
                values -> Imports.mass(influent, values, 0, influent.end()) / Time.days(influent.end()) / 1000;
        assertThat(carried.applyAsDouble(Imports.cod(influent)))
                .isCloseTo(Double.parseDouble(loads.group(1)), withinPercentage(percent));
        assertThat(carried.applyAsDouble(Imports.nitrogen(influent)))
                .isCloseTo(
                        Double.parseDouble(loads.group(2)) + (added.find() ? Double.parseDouble(added.group(1)) : 0),
                        withinPercentage(percent));
    }

    @Test
    void theSpanishLaboratorySheetNeedsTheKnownRepairsAndKeepsEachDaysCod() throws IOException {
        Influent influent = Imports.shared(
                "plant-records/uci-water-treatment.data",
                ", long_gaps: fill, columns: {Q: 2, BOD5: 5, COD: 6, TSS: 7}");
        assertThat(Warning.texts(influent.about().warnings()).toString())
                .contains("of COD in 102 of 527 samples", "BOD5 is above COD in 4 of", "gap of 32 d");
        assertThat(Imports.counts(influent, "COD")).startsWith(521L, 6L);
        double[] cod = Imports.cod(influent);
        for (String[] row : cells("uci-water-treatment.data", ",", 0)) {
            int[] date = Arrays.stream(row[0].substring(2).split("/", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            double load = number(row, 2) * number(row, 6);
            if (!Double.isNaN(load)) {
                assertThat(onDay(influent, cod, LocalDate.of(1900 + date[2], date[1], date[0])))
                        .isCloseTo(load, withinPercentage(1e-5));
            }
        }
        assertReportedLoads(influent, 1e-3);
    }

    @Test
    void melbourneHasNitrogenAddedOn61DaysAndKeepsItOnTheRest() throws IOException {
        Influent influent = Imports.shared(
                "plant-records/melbourne-eastern-daily.csv", ", long_gaps: fill, columns: {Q: {unit: m3/s}}");
        assertThat(Warning.texts(influent.about().warnings()).toString())
                .contains("Nitrogen was added in 61 of 1382 samples");
        assertThat(influent.column("temperature"))
                .as("the file's temperatures are of the air")
                .containsOnly(15);
        double[] cod = Imports.cod(influent);
        double[] nitrogen = Imports.nitrogen(influent);
        int above = 0;
        for (String[] row : cells("melbourne-eastern-daily.csv", ",", 1)) {
            LocalDate day = LocalDate.of((int) number(row, 17), (int) number(row, 18), (int) number(row, 19));
            double volume = 86_400 * number(row, 2);
            assertThat(onDay(influent, cod, day)).isCloseTo(volume * number(row, 6), withinPercentage(1e-5));
            double ratio = onDay(influent, nitrogen, day) / (volume * number(row, 7));
            assertThat(ratio).isGreaterThan(1 - 1e-6);
            above += ratio > 1 + 1e-6 ? 1 : 0;
        }
        assertThat(above).isEqualTo(61);
        assertReportedLoads(influent, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"wwdata-scada-jan01-05.txt, false", "wwdata-scada-jan22-28.txt, true"})
    void aScadaExportKeepsEveryLiveValueAndSaysFirstIfItIsMostlyDead(String file, boolean dead) throws IOException {
        Influent influent = Imports.shared(
                "plant-records/" + file,
                ", time: {order: day-month-year}, columns: {Q: {column: Flow_line2, unit: m3/h}, COD: CODtot_line2, TSS: TSS_line2}");
        List<String[]> rows = cells(file, "\t", 1);
        double[] cod = Imports.cod(influent);
        for (int i = 0; i < influent.rows(); i++) {
            if (number(rows.get(i), 8) > 0 && number(rows.get(i), 21) > 0) {
                assertThat(cod[i]).isCloseTo(number(rows.get(i), 8), within(1e-9));
                assertThat(influent.column("SNH")[i]).isEqualTo(number(rows.get(i), 21));
            }
        }
        assertThat(influent.rows()).isEqualTo(rows.size());
        assertThat(Warning.texts(influent.about().warnings()).toString().contains("NH4 sits at its greatest value"))
                .isEqualTo(dead);
        assertThat(influent.about()
                        .warnings()
                        .get(0)
                        .text()
                        .matches("This record is mostly dead probe.*COD on 6[78].*"))
                .isEqualTo(dead);
        assertReportedLoads(influent, 0.1);
    }

    @Test
    void aRecordOfFlowAloneSaysThatItsConcentrationsAreAssumed() throws IOException {
        Influent influent = Imports.shared("plant-records/zurich-werdhoelzli-daily.csv", "");
        double volume = cells("zurich-werdhoelzli-daily.csv", ";", 1).stream()
                .mapToDouble(row -> number(row, 7))
                .sum();
        assertThat(influent.about().warnings().get(0).text()).contains("concentrations are assumed");
        assertThat(Imports.mass(influent, Imports.cod(influent), 0, influent.end()))
                .isCloseTo(381.19 * volume, withinPercentage(1e-5));
        assertReportedLoads(influent, 1e-3);
    }
}
