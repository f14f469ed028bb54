package weir.internal.cli.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.internal.benchmarks.Harness;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.HeatMap;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.QuantityKind;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/** The expected values follow from the definitions: a gallon is 3.785411784 L, a foot 0.3048 m and a pound 453.59237 g. */
class PageUnitsTest {
    private static final ResolvedScenario SCENARIO =
            Harness.load("bsm1").with(Map.of("output.units", "us", "name", "Basin of 20 m3"));
    private final PageUnits units = new PageUnits(SCENARIO, Metrics.NONE);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            it reaches 37850 m3/d.                      | it reaches 10 MGD.
            about 160 to 31,500 m3/h                    | about 1.014 to 200 MGD
            flow 18446 against 37854 m3/d               | flow 4.873 against 10 MGD
            overflow rate 2 m/h; filter rate 10 m/h     | overflow rate 1178 gpd/ft2; filter rate 4.09 gpm/ft2
            loses 3.048 m of head over 100 m2           | loses 10 ft of head over 1076 ft2
            2.5 t of solids and 45.36 kg/d              | 5512 lb of solids and 100 lb/d
            0.1 $/m3                                    | 0.3785 $/kgal
            outside the range (15 to 25 °C)             | outside the range (59 to 77 °F)
            it is 5 °C colder, or off by 10 °C          | it is 9 °F colder, or off by 18 °F
            t.max_error is 5 °C                         | t.max_error is 9 °F
            its limit of 45424.9 m3/d: it is 45426 m3/d | its limit of 12 MGD: it is 12.0003 MGD
            5 mg/L, 3 min, 2 mm, 7 mol/m3 and 4 tanks   | 5 mg/L, 3 min, 2 mm, 7 mol/m3 and 4 tanks
            Basin of 20 m3 holds 3.785 m3               | Basin of 20 m3 holds 1000 gal
            """)
    void sentences(String own, String shown) {
        assertThat(units.facts(List.of(own)).get(0)).isEqualTo(shown);
    }

    /** 3449.96 kg is 7605.9 lb, and 3591.9 kg is 7918.8 lb. */
    @Test
    void aSentenceGivesAnOptionsValueAsTheTableDoes() {
        List<Metrics> each = Stream.of(3557.84, 3449.96, 3591.9)
                .map(value -> new Metrics.Builder()
                        .add(Metrics.Metric.headline("EQ", "kg/d", ""), value)
                        .build())
                .toList();

        assertThat(new PageUnits(SCENARIO, each.get(0), each).facts(List.of("EQ ranges from 3450 kg/d to 3592 kg/d")))
                .first()
                .isEqualTo("EQ ranges from 7606 lb/d to 7919 lb/d");
    }

    @Test
    void chartsHaveTheirAxesLevelsAndBandsConverted() {
        Chart chart = (Chart) converted(Chart.of(
                        "x",
                        Chart.Axis.log("area, m2"),
                        Chart.Axis.linear("°C"),
                        Chart.Series.band("b", new double[] {0.3048 * 0.3048}, new double[] {0}, new double[] {100}))
                .withLevel("limit", 10));
        assertThat(List.of(chart.x().label(), chart.y().label())).containsExactly("area, ft2", "°F");
        Chart.Series band = chart.series().get(0);
        assertThat(new double[] {
                    band.x()[0],
                    band.y()[0],
                    band.upper()[0],
                    chart.levels().get(0).value()
                })
                .containsExactly(new double[] {1, 32, 212, 50}, within(1e-9));
    }

    @Test
    void aHeatMapTakesItsUnitFromItsTitle() {
        Chart.Axis axis = Chart.Axis.categories("a", List.of("1"));
        HeatMap map = (HeatMap) converted(new HeatMap("EQ, kg/d", axis, axis, List.of(List.of(453.59237)), List.of()));
        assertThat(map.title()).isEqualTo("EQ, lb/d");
        assertThat(map.values().get(0).get(0)).isCloseTo(1000, within(1e-9));
    }

    @Test
    void aSquaredUnitIsConvertedTwiceAndASpreadHasNoZero() {
        Table table = (Table) converted(new Table(
                "",
                List.of("metric", "unit", "mean", "sd"),
                List.of(List.of("t.ise", "(°C)2 d", 1.0, 1.0), List.of("t", "°C", 10.0, 10.0))));
        assertThat(table.rows().stream()
                        .flatMap(List::stream)
                        .map(cell -> cell instanceof Double number ? Formatting.number(number) : cell))
                .containsExactly("t.ise", "(°F)2 d", "3.24", "3.24", "t", "°F", "50", "18");
    }

    @Test
    void aRowWithAnUnknownNumberKeepsItsUnit() {
        Table table =
                new Table("", List.of("metric", "unit", "mean", "weight"), List.of(List.of("EQ", "kg/d", 1.0, 0.5)));
        assertThat(converted(table)).isEqualTo(table);
    }

    @Test
    void everyUnitShownCanBeWrittenBack() {
        assertThat(QuantityKind.values()).allMatch(kind -> kind.takes(kind.usUnit()));
    }

    @Test
    void theSettingsShownLoadAsTheSameScenario() {
        ResolvedScenario again =
                ResolvedScenario.parse(units.settings(), Path.of("shown.yaml"), SCENARIO.catalog(), SCENARIO.files());
        assertThat(units.settings()).contains("1333 m3", "59 °F");
        assertThat(again.settings()).isEqualTo(SCENARIO.settings());
    }

    private Element converted(Element element) {
        return units.sections(List.of(Section.of("", element)))
                .get(0)
                .elements()
                .get(0);
    }
}
