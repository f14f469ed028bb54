package weir.internal.plants.particles.design;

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
import weir.internal.core.statistics.Reliability;
import weir.internal.plants.particles.CollectorEfficiency;
import weir.internal.plants.particles.Filter;
import weir.internal.plants.particles.ParticleRawWater;
import weir.internal.plants.particles.ParticleReference;
import weir.internal.plants.particles.ParticleSettler;
import weir.internal.plants.particles.SiUnits;
import weir.internal.plants.particles.TrainConstants;
import weir.internal.plants.particles.UnitSizes;

class CheapestTrainTest {
    private static final List<Configuration> ALL = List.of(Configuration.values());
    private static final DesignBounds BOUNDS = new DesignBounds(
            0.1,
            new SizeRange(900, 3600),
            new SizeRange(10, 75),
            new SizeRange(10, 50),
            new SizeRange(1800, 86_400),
            new SizeRange(1e-4, 8e-3),
            12 * SiUnits.HOUR,
            0.15,
            0.6e-3);

    /** {@code ParticleDesignTest}, among the benchmarks, has the design cases of several samples. */
    static Stream<Named<JsonNode>> deterministicCases() {
        return ParticleReference.cases("design_cases")
                .filter(named -> named.getPayload().get("samples").asInt() == 1);
    }

    @ParameterizedTest
    @MethodSource("deterministicCases")
    void isNoDearerThanTheReferenceAndFeasibleWhenRunAgain(JsonNode given) {
        DesignRequirements requirements =
                requirementsFor(ParticleReference.train(), ParticleReference.water(given.get("influent")));
        List<ConfigurationOptimum> optima = CheapestTrain.rank(requirements, ALL);
        assertThat(optima.get(0).configuration().word())
                .isEqualTo(given.get("least_cost").asString());
        for (ConfigurationOptimum optimum : optima) {
            JsonNode expected =
                    given.get("by_configuration").get(optimum.configuration().word());
            assertThat(optimum instanceof ConfigurationOptimum.Infeasible).isEqualTo(expected.isNull());
            if (optimum instanceof ConfigurationOptimum.Found found) {
                assertThat(found.cost())
                        .isCloseTo(expected.get("annual_cost_usd").asDouble(), withinPercentage(0.2));
                UnitSizes sizes = found.evaluation().sizes();
                assertThat(requirements
                                .evaluate(sizes, requirements.feeds(sizes))
                                .margin())
                        .isGreaterThan(-1e-6);
            }
        }
    }

    @Test
    void reproducesTheRegionMap() {
        JsonNode map = ParticleReference.FILE.get("region_map");
        for (JsonNode row : map.get("rows")) {
            for (int i = 0; i < map.get("conc_mg_l").size(); i++) {
                ParticleRawWater water = ParticleReference.water(
                        map.get("conc_mg_l").get(i).asDouble(),
                        row.get("beta").asDouble(),
                        row.get("d_min_um").asDouble());
                List<ConfigurationOptimum> optima =
                        CheapestTrain.rank(requirementsFor(ParticleReference.train(), water), ALL);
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

    /** The prototype's least costs, in millions, for the other readings of the model. */
    @ParameterizedTest
    @CsvSource({
        "HAPPEL, 1, false, false, 80, 1.83",
        "YAO, 1, false, false, 8, 3.03",
        "RAJAGOPALAN_TIEN, 0.5, false, false, 20, 1.73",
        "RAJAGOPALAN_TIEN, 1, true, false, 80, 1.44",
        "RAJAGOPALAN_TIEN, 1, false, true, 20, 0.86"
    })
    void eachSwitchMovesTheCostAsItShould(
            CollectorEfficiency collector,
            double surface,
            boolean settling,
            boolean runMean,
            double solids,
            double millions) {
        Filter filter = new Filter(
                new Filter.Bed(1e-3, 0.36, 0.9, 18, surface, 1e-20, 180),
                collector,
                0.76,
                0.08,
                Filter.Washing.DEFAULT,
                runMean);
        DesignRequirements requirements = requirementsFor(
                new TrainConstants(0.4, 700, settling, ParticleSettler.DEFAULT, filter),
                ParticleReference.water(solids, 4, 0.25));
        assertThat(CheapestTrain.rank(requirements, ALL).get(0).cost() / 1e6).isCloseTo(millions, within(0.005));
    }

    @Test
    void theOptimumOnTheRidgeNamesBothConstraints() {
        ConfigurationOptimum optimum = CheapestTrain.of(
                requirementsFor(ParticleReference.train(), ParticleReference.water(24, 4, 0.25)), Configuration.DIRECT);
        assertThat(((ConfigurationOptimum.Found) optimum).activeConstraints())
                .containsExactly("effluent.TSS", "max_recycle_ratio", "direct_shear.max");
    }

    /** Here the effluent is least where the timer takes over, and filters both smaller and larger fail. */
    @Test
    void findsANarrowWindowOfFilterAreas() {
        DesignRequirements.Sample cold = new DesignRequirements.Sample(
                TrainConstants.of(0.5410, Filter.of(0.3419, 0.0305)),
                new ParticleRawWater(0.9029, 3.785e-3, 2.75, 3.614, 1137.5, 0.5357e-6));
        DesignRequirements usual = requirementsFor(cold.train(), cold.water());
        DesignRequirements requirements = new DesignRequirements(
                cold,
                List.of(cold),
                6,
                usual.reliability(),
                usual.bounds(),
                usual.costing(),
                DesignRequirements.Workers.NONE);
        UnitSizes byBruteForce = new UnitSizes(requirements.mixVolume(), 3250, 50, 8004, 740);
        assertThat(requirements
                        .evaluate(byBruteForce, requirements.feeds(byBruteForce))
                        .feasible())
                .isTrue();
        assertThat(requirements
                        .evaluate(byBruteForce.withFilterArea(1000), requirements.feeds(byBruteForce))
                        .feasible())
                .isFalse();
        assertThat(CheapestTrain.of(requirements, Configuration.CONVENTIONAL).cost())
                .isLessThan(requirements.cost(byBruteForce));
    }

    @Test
    void anInfeasibleConfigurationNamesItsStageAndBound() {
        ConfigurationOptimum optimum = CheapestTrain.of(
                requirementsFor(ParticleReference.train(), ParticleReference.water(24, 4, 0.25)),
                Configuration.CONTACT);
        assertThat(((ConfigurationOptimum.Infeasible) optimum).infeasibility())
                .contains("filter", "max_recycle_ratio of 0.15");
    }

    @Test
    void aFlowThatVariesFivefoldLeavesNoFlocculator() {
        ParticleRawWater low = ParticleReference.water(4, 4, 0.25);
        ParticleRawWater high = new ParticleRawWater(5 * low.flow(), low.solids(), 20, 4, 1200, low.smallest());
        DesignRequirements requirements = requirementsFor(
                ParticleReference.train(),
                low,
                new DesignRequirements.Sample(ParticleReference.train(), low),
                new DesignRequirements.Sample(ParticleReference.train(), high));
        assertThat(((ConfigurationOptimum.Infeasible) CheapestTrain.of(requirements, Configuration.DIRECT))
                        .infeasibility())
                .contains("flocculator", "flocculation_time");
    }

    /** With the default bounds; deterministic unless samples are given. */
    private static DesignRequirements requirementsFor(
            TrainConstants train, ParticleRawWater water, DesignRequirements.Sample... samples) {
        DesignRequirements.Sample nominal = new DesignRequirements.Sample(train, water);
        return new DesignRequirements(
                nominal,
                samples.length == 0 ? List.of(nominal) : List.of(samples),
                4,
                new Reliability(0.95),
                BOUNDS,
                ParticleReference.COSTING,
                DesignRequirements.Workers.NONE);
    }
}
