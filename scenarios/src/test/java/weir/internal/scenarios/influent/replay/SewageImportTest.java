package weir.internal.scenarios.influent.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.records.Imports;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

class SewageImportTest {
    private static String rows(String header, int count, int minutes, IntFunction<String> cells) {
        return IntStream.range(0, count)
                .mapToObj(i -> LocalDateTime.of(2024, 3, 1, 0, 0).plusMinutes((long) i * minutes) + "," + cells.apply(i)
                        + "\n")
                .collect(Collectors.joining("", "Time," + header + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            COD | 381.19 | 30.00 69.50 51.20 202.32 28.17 31.56 6.95 10.59
            BOD5 | 193.529 | 30.00 69.50 51.20 202.32 28.17 31.56 6.95 10.59
            TSS | 211.2675 | 30.00 69.50 51.20 202.32 28.17 31.56 6.95 10.59
            COD,TSS | 407,166 | 32.03 153.64 40.23 158.97 22.13 33.70 8.02 12.21
            COD,NH4-N,TN | 730,27,60.378 | 57.45 133.10 98.05 387.45 53.95 27.00 9.18 13.99
            COD,TSS,NH4-N,TKN | 300,400,40,38 | 23.61 6.39 49.08 193.92 27.00 40.00 0 0
            """)
    void theWorkedSamplesGiveTheirStates(String header, String cells, String states) {
        Influent influent = Imports.sewage(rows("Q," + header, 2, 60, i -> "1000," + cells), "");
        assertThat(Stream.of("SI", "SS", "XI", "XS", "XBH", "SNH", "SND", "XND")
                        .mapToDouble(name -> influent.column(name)[0])
                        .toArray())
                .containsExactly(
                        Arrays.stream(states.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.0051));
    }

    @Property(tries = 300, seed = "3")
    void noStateIsNegativeAndCodAndBookedNitrogenAreKept(
            @ForAll @DoubleRange(min = 1, max = 2000) double cod,
            @ForAll @DoubleRange(max = 2000) double tss,
            @ForAll @DoubleRange(max = 100) double tkn,
            @ForAll @DoubleRange(min = -50, max = 100) double ammonium) {
        Fractionation.Split split = new Fractionation(Settings.of(Map.of(), Origin.of("")), 0.086, 0.05)
                .split(cod, Double.NaN, tss, tkn, ammonium < 0 ? Double.NaN : ammonium);
        assertThat(Arrays.stream(split.states()).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(split.states(), 0, 5).sum()).isCloseTo(cod, within(1e-9));
        assertThat(split.snh() + split.snd() + split.xnd() + 0.086 * split.xbh() + 0.05 * split.xi())
                .isCloseTo(tkn + split.nitrogenAdded(), within(1e-9));
    }

    @Test
    void shortGapsAreBridgedAndLongOnesTakeTheMedianDay() {
        Influent influent = Imports.sewage(
                rows(
                        "Q,COD",
                        96,
                        60,
                        i -> (i == 30 ? "Bad" : 1000 + 10 * i) + "," + (i >= 50 && i < 56 ? 0 : 300 + i % 24)),
                "");
        assertThat(influent.column("Q")[30]).isEqualTo(1300);
        assertThat(Imports.cod(influent)[53]).isCloseTo(305, within(1e-9));
        assertThat(Imports.counts(influent, "COD")).containsExactly(90L, 0L, 6L, 0L, 6L);
        assertThat(influent.about().unmeasured().get("COD"))
                .containsExactly(new Chart.Shade("COD", 50 / 24.0, 56 / 24.0));
    }

    @Test
    void betweenLaboratorySamplesTheLoadIsInterpolatedSoThatRainDilutes() {
        Influent influent = Imports.sewage(
                "Date,Q,COD\n2024-03-01,1000,400\n2024-03-02,4000,\n2024-03-03,1000,600\n",
                ", diurnal: {amplitude: 0}");
        assertThat(Imports.cod(influent)[influent.rowAt(36 * Time.HOUR)]).isCloseTo(500 * 1000 / 4000.0, within(1e-9));
    }

    @Test
    void aHoleTakesTheRecordsOwnRatioToCod() {
        Influent influent = Imports.sewage(
                rows("Q,COD,NH4", 3, 1440, i -> i < 2 ? "1000,400,20" : "1000,600,"), ", diurnal: {amplitude: 0}");
        assertThat(influent.column("SNH")[influent.rows() - 1]).isCloseTo(30, within(1e-9));
    }

    @Test
    void aLongGapIsRefusedFilledOrSplitAsTheUserChooses() {
        String text =
                "Date,Q,COD\n2024-03-01,1000,400\n2024-03-12,1000,400\n2024-03-13,1000,400\n2024-03-14,1000,400\n";
        assertThatThrownBy(() -> Imports.sewage(text, ""))
                .hasMessageContainingAll("gap of 11 d", "2024-03-01 to 2024-03-12", "long_gaps: fill");
        assertThat(Imports.sewage(text, ", long_gaps: fill").end()).isEqualTo(14 * Time.DAY);
        assertThat(Imports.sewage(text, ", long_gaps: split").end()).isEqualTo(3 * Time.DAY);
        assertThat(Imports.sewage(text, ", from: 2024-03-13, to: 2024-03-14").end())
                .isEqualTo(Time.DAY);
    }

    @Property(tries = 30, seed = "5")
    void compositesKeepEachDaysVolumeAndLoads(
            @ForAll long seed,
            @ForAll @DoubleRange(max = 2) double amplitude,
            @ForAll @DoubleRange(min = -12, max = 12) double shift) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] days = Stream.generate(() ->
                        new double[] {random.nextInt(100, 90_000), random.nextInt(100, 900), random.nextInt(60, 90)})
                .limit(4)
                .toArray(double[][]::new);
        Influent influent = Imports.sewage(
                rows("Q,COD,TKN", 4, 1440, i -> days[i][0] + "," + days[i][1] + "," + days[i][2]),
                ", composite_start: 7 h, diurnal: {amplitude: " + amplitude + ", shift: " + shift + " h}");
        assertThat(influent.about().start().getHour()).isEqualTo(7);
        double[] ones = DoubleStream.generate(() -> 1).limit(influent.rows()).toArray();
        List<double[]> carried = List.of(ones, Imports.cod(influent), Imports.nitrogen(influent));
        for (int day = 0; day < 4; day++) {
            for (int i = 0; i < 3; i++) {
                assertThat(Imports.mass(influent, carried.get(i), day * Time.DAY, (day + 1) * Time.DAY))
                        .isCloseTo(days[day][0] * (i == 0 ? 1 : days[day][i]), withinPercentage(1e-3));
            }
        }
    }

    @Test
    void aCompositeUnderMeasuredFlowIsDilutedByAStormAndKeepsItsMean() {
        Influent influent = Imports.sewage(
                rows("Q,COD", 72, 60, i -> (i == 35 ? 5000 : 1000) + "," + (i % 24 == 0 ? "400" : "")), "");
        double[] cod = Imports.cod(influent);
        assertThat(influent.column("Q")[influent.rowAt(35 * Time.HOUR)]).isEqualTo(5000);
        assertThat(cod[influent.rowAt(35 * Time.HOUR)] / cod[influent.rowAt(37 * Time.HOUR)])
                .isCloseTo(1.15 / 5 / 1.27, within(1e-9));
        assertThat(Imports.mass(influent, cod, Time.DAY, 2 * Time.DAY))
                .isCloseTo(400 * (1000 + 4000 / 24.0), withinPercentage(1e-5));
    }

    @Test
    void doubtfulValuesAreWarnedOfAndKept() {
        Influent influent = Imports.sewage(
                rows(
                        "Q,COD,BOD",
                        200,
                        5,
                        i -> (1000 + Math.min(3 * i, 540)) + "," + (i < 80 ? 400 : 400 + i) + ","
                                + (i == 0 ? 500 : 200 + i)),
                "");
        assertThat(String.join("\n", Warning.texts(influent.about().warnings())))
                .contains(
                        "COD did not move for 6.583 h",
                        "BOD5 is above COD in 1 of 200",
                        "Q sits at its greatest value in 21 rows");
        assertThat(influent.about().warnings())
                .extracting(Warning::code, Warning::subject)
                .contains(
                        tuple(Code.DEAD_SENSOR, "COD"),
                        tuple(Code.DEAD_SENSOR, "Q"),
                        tuple(Code.IMPLAUSIBLE_VALUE, "BOD5, COD"));
        assertThat(Imports.cod(influent)[0]).isCloseTo(400, within(1e-9));
    }

    @Test
    void flowIsNeverAssumedNorTakenInAnUnlikelyUnit() {
        assertThatThrownBy(() -> Imports.sewage("Date,COD\n2024-03-01,400\n", ""))
                .hasMessageContaining("flow, which is never assumed");
        assertThatThrownBy(() -> Imports.sewage("Date,Flow\n2024-03-01,2.5\n", ""))
                .hasMessageContainingAll("has no unit", "m3/s");
    }

    @Test
    void fahrenheitIsNotTakenForCelsius() {
        String text = "Date,Flow,Temp\n2024-03-01,2500,48\n2024-03-02,2500,53\n";
        assertThatThrownBy(() -> Imports.sewage(text, "")).hasMessageContainingAll("has no unit", "unit: °F");
        assertThat(Imports.sewage(text, ", columns: {temperature: {unit: °F}}").column("temperature")[0])
                .isCloseTo(80 / 9.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0", "9"})
    void aDayBetweenSamplesIsTheSameAloneAsInTheWholeRecord(int hourOfSample) {
        String text = rows(
                "Q,COD",
                24 * 15,
                60,
                i -> (1000 + 10 * (i % 24) + i) + "," + (i % 168 == hourOfSample ? String.valueOf(600 + i) : ""));
        Influent whole = Imports.sewage(text, "");
        Influent day = Imports.sewage(text, ", from: 2024-03-04, to: 2024-03-05");
        // The flow of the day's last hour is held, where the whole record's moves on to the next day's.
        assertThat(Imports.cod(day)[day.rowAt(12 * Time.HOUR)])
                .isCloseTo(Imports.cod(whole)[whole.rowAt(3 * Time.DAY + 12 * Time.HOUR)], within(1.0));
        assertThat(day.about().warnings().get(0).text()).contains("from the days around it");
        assertThat(Imports.counts(day, "COD").get(0)).isEqualTo(0L);
    }
}
