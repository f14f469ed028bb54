package weir.internal.plants.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class CheapestTrainTest {
    private static final List<Configuration> ALL = List.of(Configuration.values());

    static Stream<Named<JsonNode>> deterministicCases() {
        return Reference.cases("design_cases")
                .filter(named -> named.getPayload().get("samples").asInt() == 1);
    }

    @ParameterizedTest
    @MethodSource("deterministicCases")
    void isNoDearerThanTheReferenceAndFeasibleWhenRunAgain(JsonNode given) {
        Brief brief = Reference.brief(Reference.train(), Reference.water(given.get("influent")));
        List<Optimum> optima = CheapestTrain.rank(brief, ALL);
        assertThat(optima.get(0).configuration().word())
                .isEqualTo(given.get("least_cost").asString());
        for (Optimum optimum : optima) {
            JsonNode expected =
                    given.get("by_configuration").get(optimum.configuration().word());
            assertThat(optimum instanceof Optimum.Infeasible).isEqualTo(expected.isNull());
            if (optimum instanceof Optimum.Found found) {
                assertThat(found.cost())
                        .isCloseTo(expected.get("annual_cost_usd").asDouble(), withinPercentage(0.2));
                Sizes sizes = found.trial().sizes();
                assertThat(brief.trial(sizes, brief.feeds(sizes)).margin()).isGreaterThan(-1e-6);
            }
        }
    }

    @Test
    void reproducesTheRegionMap() {
        JsonNode map = Reference.FILE.get("region_map");
        for (JsonNode row : map.get("rows")) {
            for (int i = 0; i < map.get("conc_mg_l").size(); i++) {
                RawWater water = Reference.water(
                        map.get("conc_mg_l").get(i).asDouble(),
                        row.get("beta").asDouble(),
                        row.get("d_min_um").asDouble());
                List<Optimum> optima = CheapestTrain.rank(Reference.brief(Reference.train(), water), ALL);
                double margin = row.get("margin_to_runner_up").get(i).asDouble();
                assertThat(optima.get(0).cost())
                        .as("%s", water)
                        .isCloseTo(row.get("annual_cost_usd").get(i).asDouble(), withinPercentage(0.2));
                assertThat(DesignReport.marginPercent(optima)).as("%s", water).isCloseTo(100 * margin, within(0.2));
                if (margin >= 0.005) {
                    assertThat(optima.get(0).configuration().word())
                            .isEqualTo(row.get("least_cost").get(i).asString());
                }
            }
        }
    }

    /** The independent implementation's least costs, in millions, for the other readings of the model. */
    @ParameterizedTest
    @CsvSource({
        "HAPPEL, 1, false, false, 80, 1.83",
        "YAO, 1, false, false, 8, 3.03",
        "RAJAGOPALAN_TIEN, 0.5, false, false, 20, 1.73",
        "RAJAGOPALAN_TIEN, 1, true, false, 80, 1.44",
        "RAJAGOPALAN_TIEN, 1, false, true, 20, 0.86"
    })
    void eachSwitchMovesTheCostAsItShould(
            Collector collector, double surface, boolean settling, boolean runMean, double solids, double millions) {
        Filter filter = new Filter(
                new Filter.Bed(1e-3, 0.36, 0.9, 18, surface, 1e-20, 180),
                collector,
                0.76,
                0.08,
                Filter.Washing.DEFAULT,
                runMean);
        Brief brief = Reference.brief(
                new Train(0.4, 700, settling, Settler.DEFAULT, filter), Reference.water(solids, 4, 0.25));
        assertThat(CheapestTrain.rank(brief, ALL).get(0).cost() / 1e6).isCloseTo(millions, within(0.005));
    }

    @Test
    void theOptimumOnTheRidgeNamesBothConstraints() {
        Optimum optimum = CheapestTrain.of(
                Reference.brief(Reference.train(), Reference.water(24, 4, 0.25)), Configuration.DIRECT);
        assertThat(((Optimum.Found) optimum).activeConstraints())
                .containsExactly("effluent.TSS", "max_recycle_ratio", "direct_shear.max");
    }

    /** Here the effluent is least where the timer takes over, and filters both smaller and larger fail. */
    @Test
    void findsANarrowWindowOfFilterAreas() {
        Brief.Sample cold = new Brief.Sample(
                Train.of(0.5410, Filter.of(0.3419, 0.0305)),
                new RawWater(0.9029, 3.785e-3, 2.75, 3.614, 1137.5, 0.5357e-6));
        Brief usual = Reference.brief(cold.train(), cold.water());
        Brief brief = new Brief(
                cold, List.of(cold), 6, usual.reliability(), usual.bounds(), usual.costing(), Brief.Workers.NONE);
        Sizes byBruteForce = new Sizes(brief.mixVolume(), 3250, 50, 8004, 740);
        assertThat(brief.trial(byBruteForce, brief.feeds(byBruteForce)).feasible())
                .isTrue();
        assertThat(brief.trial(byBruteForce.withFilterArea(1000), brief.feeds(byBruteForce))
                        .feasible())
                .isFalse();
        assertThat(CheapestTrain.of(brief, Configuration.CONVENTIONAL).cost()).isLessThan(brief.cost(byBruteForce));
    }

    @Test
    void anInfeasibleConfigurationNamesItsStageAndBound() {
        Optimum optimum = CheapestTrain.of(
                Reference.brief(Reference.train(), Reference.water(24, 4, 0.25)), Configuration.CONTACT);
        assertThat(((Optimum.Infeasible) optimum).obstacle()).contains("filter", "max_recycle_ratio of 0.15");
    }

    @Test
    void aFlowThatVariesFivefoldLeavesNoFlocculator() {
        RawWater low = Reference.water(4, 4, 0.25);
        RawWater high = new RawWater(5 * low.flow(), low.solids(), 20, 4, 1200, low.smallest());
        Brief brief = Reference.brief(
                Reference.train(),
                low,
                new Brief.Sample(Reference.train(), low),
                new Brief.Sample(Reference.train(), high));
        assertThat(((Optimum.Infeasible) CheapestTrain.of(brief, Configuration.DIRECT)).obstacle())
                .contains("flocculator", "flocculation_time");
    }
}
