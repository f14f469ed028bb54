package weir.internal.scenarios.influent.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.internal.controllers.Controllers;
import weir.internal.core.SharedData;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.scenarios.format.YamlReader;
import weir.internal.scenarios.influent.Influents;
import weir.internal.simulator.Influent;
import weir.internal.simulator.results.Limit;

class GeneratedInfluentTest {
    private static final Catalog CATALOG =
            new Catalog(Controllers.all(Controllers.class.getClassLoader()), List.of(Limit.KEY), List.of());

    /** @param folder where the block's files are */
    private static ResolvedScenario scenario(String example, String influent, Path folder) {
        Settings block = YamlReader.read(influent, new Origin("test", 1, folder.toString()));
        return ResolvedScenario.load(example, List.of(Map.entry("influent", block)), CATALOG, new InputFiles());
    }

    private static Influent load(String example, String influent, Path folder) {
        ResolvedScenario scenario = scenario(example, influent, folder);
        return Influents.load(scenario.settings().get("influent"), scenario.influentContext());
    }

    private static Influent load(String example, String influent) {
        return load(example, influent, Path.of(""));
    }

    private static InfluentGenerator.Review review(String influent, Path folder) {
        ResolvedScenario scenario = scenario("dosing", influent, folder);
        return new BootstrapGenerator()
                .review(scenario.settings().get("influent"), scenario.influentContext(), 1)
                .orElseThrow();
    }

    /** The mean load of some columns, kg/d. */
    private static double load(Influent influent, List<String> columns) {
        return columns.stream()
                        .mapToDouble(name -> Statistics.mean(influent.column(name), influent.column("Q")))
                        .sum()
                * Statistics.mean(influent.column("Q"))
                / 1000;
    }

    @Test
    void theUtilitysRawFilesGiveItsMonthlyRecord() throws IOException {
        Influent record = review(
                        """
                        generate: bootstrap
                        record:
                          file:
                            - raw/Poudre @ Plant Alk.csv
                            - raw/Poudre @ Plant TOC.csv
                            - {file: raw/Hardness.xlsx, where: {SAMP_NAME_CODE: "PRW [331]"}}
                        """,
                        SharedData.path("data/poudre"))
                .record();
        CalendarSeries expected = Poudre.record();
        assertThat(record.column("alkalinity")).containsExactly(expected.column("alk"), within(1e-3));
        assertThat(record.column("total_hardness")).containsExactly(expected.column("hard"), within(1e-3));
        assertThat(record.column("toc")).containsExactly(expected.column("toc"), within(1e-3));
    }

    @Test
    void sparseAndUndetectedQuantitiesAreDerivedOrHeld(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,toc,uv254,bromide,pH\n");
        for (int month = 0; month < 72; month++) {
            double toc = 2 + 4 * random.nextDouble();
            csv.append(LocalDate.of(2010, 1, 15).plusMonths(month) + "," + toc + "," + (month < 9 ? 0.025 * toc : "")
                    + "," + (month % 10 == 0 ? "0.05" : "<0.03") + "," + (month == 30 ? 3 : 7 + random.nextDouble())
                    + "\n");
        }
        Files.writeString(folder.resolve("lab.csv"), csv);
        String block =
                "{generate: bootstrap, record: {file: lab.csv, columns: {pH: {min: 6}}}, derived: {uv254: {from: toc}}}";
        InfluentGenerator.Review review = review(block, folder);
        assertThat(review.record().column("bromide")).containsOnly(0.015);
        assertThat(review.record().column("uv254")[50])
                .isCloseTo(0.025 * review.record().column("toc")[50], within(1e-12));
        assertThat(review.record().column("pH")[30]).isBetween(6.5, 8.5);
        assertThat(review.warnings()).anyMatch(warning -> warning.text().contains("pH: 1 values outside"));
        assertThatThrownBy(() -> load("dosing", block, folder))
                .hasMessageContainingAll("needs temperature", "`constants`");
    }

    @Test
    void quartersAreTheMeansOfTheSameMembersMonths() {
        for (String generator : List.of("river", "bootstrap")) {
            Influent months = load("dosing", "{generate: " + generator + ", years: 3, member: 4}");
            Influent quarters = load("dosing", "{generate: " + generator + ", years: 3, member: 4, step: quarter}");
            assertThat(quarters.rows()).isEqualTo(12);
            assertThat(quarters.dateAt(quarters.time(5)).orElseThrow().toLocalDate())
                    .hasToString("2002-04-01");
            assertThat(quarters.column("toc")[5])
                    .isCloseTo(Arrays.stream(months.column("toc"), 15, 18).sum() / 3, within(1e-12));
            assertThat(quarters.column("uv254")[5]).isCloseTo(0.03 * quarters.column("toc")[5], within(1e-12));
            assertThat(quarters.about().label()).contains("synthetic");
        }
    }

    @Test
    void hourlySewageKeepsItsDailyRhythmAndItsQuietWeekends(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("time,Q (m3/d),COD,NH4\n");
        for (int hour = 0; hour < 24 * 731; hour += 3) {
            LocalDateTime time = LocalDateTime.of(2015, 1, 1, 0, 0).plusHours(hour);
            double flow = (time.getDayOfWeek().getValue() > 5 ? 14000 : 20000) * (time.getHour() < 12 ? 0.7 : 1.3);
            csv.append(time + "," + (flow + random.nextInt(300)) + "," + (400 + random.nextInt(80)) + ","
                    + (25 + random.nextInt(9)) + "\n");
        }
        Files.writeString(folder.resolve("scada.csv"), csv);
        Influent influent = load("bsm1", "{generate: bootstrap, record: scada.csv, step: 3 h, years: 1}", folder);
        Map<String, Double> means = IntStream.range(0, influent.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> influent.dateAt(influent.time(row))
                                .map(time -> (time.getDayOfWeek().getValue() > 5 ? "weekend " : "working ")
                                        + (time.getHour() < 12 ? "am" : "pm"))
                                .orElseThrow(),
                        Collectors.averagingDouble(row -> influent.column("Q")[row])));
        Map.of("working am", 14150, "working pm", 26150, "weekend am", 9950, "weekend pm", 18350)
                .forEach((when, flow) -> assertThat(means.get(when)).isCloseTo(flow, withinPercentage(3)));
        assertThat(Statistics.mean(influent.column("SNH"))).isCloseTo(29, withinPercentage(3));
    }

    @Test
    void municipalSewageHasTheFlowAndLoadsAskedFor() {
        Influent town = load("bsm1", "{generate: municipal, flow: 100 m3/h, cod_load: 1500, nitrogen_load: 120}");
        assertThat(Statistics.mean(town.column("Q"))).isCloseTo(2400, withinPercentage(1e-7));
        assertThat(load(town, List.of("SI", "SS", "XI", "XS", "XBH"))).isCloseTo(1500, withinPercentage(1e-7));
        assertThat(load(town, List.of("SNH", "SND", "XND"))).isCloseTo(120, withinPercentage(1e-7));
    }

    @Test
    void randomRainAddsItsExpectedWaterAndNoAmmonium() {
        Influent dry = load("bsm1", "{generate: municipal, days: 2100}");
        Influent wet =
                load("bsm1", "{generate: municipal, days: 2100, weather: random, rain: {per_year: 200, max: 100}}");
        // The product of the rate and the two log-normal means.
        double share = 200 / 365.25 * Math.exp(0.32) / 3 * Math.exp(0.18);
        assertThat(Statistics.mean(wet.column("Q")) / Statistics.mean(dry.column("Q")) - 1)
                .isCloseTo(share, withinPercentage(12));
        assertThat(load(wet, List.of("SNH"))).isCloseTo(load(dry, List.of("SNH")), withinPercentage(1e-7));
        assertThat(load(wet, List.of("XS"))).isGreaterThan(load(dry, List.of("XS")));
    }

    @Test
    void settingsThatWouldBeIgnoredOrImpossibleAreRefused() {
        assertThatThrownBy(() -> load("bsm1", "{generate: municipal, rain: {per_year: 3}}"))
                .hasMessageContaining("weather: random");
        assertThatThrownBy(() -> load("dosing", "{generate: bootstrap, step: day}"))
                .hasMessageContaining("is monthly");
        assertThatThrownBy(
                        () -> load("stormwater", "{generate: storms, volume: {distribution: normal, mean: 1, sd: 9}}"))
                .hasMessageContainingAll("influent.volume", "must be above 0");
    }
}
