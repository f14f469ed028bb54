package weir.internal.plants.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class TrainTest {
    static Stream<Named<JsonNode>> forwardCases() {
        return ParticleReference.cases("forward_cases");
    }

    @ParameterizedTest
    @MethodSource("forwardCases")
    void matchesThePrototype(JsonNode given) {
        ParticleRawWater water = ParticleReference.water(given.get("influent"));
        TrainConstants train = ParticleReference.train(given.get("influent"));
        UnitSizes sizes = ParticleReference.sizes(given.get("design"));
        TrainConstants.Stages stages = train.treat(water, sizes, ColumnArithmetic.VECTOR);
        Filtration filtration =
                new Filtration(train.filter(), stages.settled().feed(), water.flow() / sizes.filterArea());
        int filters = Filter.usualCount(water.flow());
        Filtration.FilterRun run = filtration.run(filters);

        Map<String, Double> found = new HashMap<>();
        found.put("bins", (double) stages.raw().grid().bins());
        found.put("filters", (double) filters);
        found.put("floc_time_min", train.stay(sizes, water.flow()).flocculator() / 60);
        found.put("settling_time_h", train.stay(sizes, water.flow()).settler() / 3600);
        found.put("loading_l_m2_min", water.flow() / sizes.filterArea() * 60_000);
        found.put("dv_influent_um", stages.raw().diameter() * 1e6);
        found.put("dv_mixed_um", stages.flocculated().diameter() * 1e6);
        found.put("filter_influent_mg_l", stages.settled().solids() * 1e3);
        found.put("dv_filter_influent_um", stages.settled().diameter() * 1e6);
        found.put("clean_bed_passage", filtration.cleanPassage());
        found.put("clean_head_m", filtration.headLoss(0));
        found.put("end_head_m", filtration.headLoss(run.seconds()));
        found.put("run_time_h", run.seconds() / 3600);
        found.put("recycle_ratio", run.recycleRatio());
        found.put("effluent_mg_l", run.effluent() * 1e3);
        found.put("run_mean_effluent_mg_l", run.meanEffluent() * 1e3);
        found.put(
                "annual_cost_usd",
                ParticleReference.COSTING.annual(train.costLines(sizes, ParticleReference.COSTING.curves())));
        assertThat(found).hasSize(given.get("expected").size());
        given.get("expected")
                .forEachEntry((name, expected) ->
                        assertThat(found.get(name)).as(name).isCloseTo(expected.asDouble(), withinPercentage(0.01)));
    }

    @Test
    void waterAndSettlingMatchTheReference() {
        for (JsonNode water : ParticleReference.FILE.at("/building_blocks/water")) {
            WaterProperties medium = WaterProperties.of(water.get("temp_c").asDouble(), 1200);
            assertThat(medium.waterDensity())
                    .isCloseTo(water.get("density_kg_m3").asDouble(), withinPercentage(1e-3));
            assertThat(medium.viscosity()).isCloseTo(water.get("viscosity_pa_s").asDouble(), withinPercentage(0.01));
        }
        for (JsonNode particle : ParticleReference.FILE.at("/building_blocks/settling_velocity_20c")) {
            assertThat(WaterProperties.of(20, particle.get("density_g_cm3").asDouble() * 1e3)
                            .settlingVelocity(particle.get("d_um").asDouble() * 1e-6))
                    .isCloseTo(particle.get("m_per_s").asDouble(), withinPercentage(0.01));
        }
    }

    @Test
    void cleanWaterStaysCleanAndItsFiltersRunToTheTimer() {
        ParticleRawWater water = ParticleReference.water(0, 4, 0.25);
        FilterFeed feed = ParticleReference.train()
                .treat(water, new UnitSizes(1, 800, 50, 1200, 400), ColumnArithmetic.VECTOR)
                .settled()
                .feed();
        Filtration.FilterRun run = new Filtration(ParticleReference.train().filter(), feed, 1e-3).run(4);
        assertThat(run.effluent()).isZero();
        assertThat(run.seconds()).isEqualTo(168 * 3600);
    }

    @Test
    void aBedThatIsOverloadedWhenCleanHasNoRun() {
        FilterFeed feed = Suspension.of(ParticleReference.water(4, 4, 0.25)).feed();
        Filtration.FilterRun run = new Filtration(ParticleReference.train().filter(), feed, 70 / SiUnits.HOUR).run(4);
        assertThat(run.seconds()).isZero();
        assertThat(run.recycleRatio()).isEqualTo(1);
    }

    /** O'Melia and Ali's two equations, stepped through depth and time on a fine mesh. */
    @Test
    void theClosedFormOfRipeningSolvesItsEquations() {
        Filter filter = ParticleReference.train().filter();
        FilterFeed feed = new FilterFeed(4e-3, 1e-6, WaterProperties.of(20, 1200));
        double velocity = 5 / SiUnits.HOUR;
        JsonNode rates = ParticleReference.FILE.at("/building_blocks/filter_rates");
        double clean = 0.76 * rates.get("eta").asDouble();
        double perRetained = 0.08 * rates.get("eta_p").asDouble() * 1e-6;
        double arriving = feed.solids() / 1200 / (Math.PI / 6 * 1e-18);
        double[] retained = new double[300];
        double leaving = 0;
        for (int second = 0; second <= 7200; second++) {
            leaving = arriving;
            for (int cell = 0; cell < retained.length; cell++) {
                double half = Math.exp(
                        -1.5 * 0.64 / 1e-3 * (clean + retained[cell] * perRetained) * 0.9 / retained.length / 2);
                retained[cell] += clean * Math.PI / 4 * 1e-6 * velocity * leaving * half;
                leaving *= half * half;
            }
        }
        assertThat(new Filtration(filter, feed, velocity).effluent(7200))
                .isCloseTo(feed.solids() * leaving / arriving, withinPercentage(0.05));
    }

    /** Tests run over all forward and design cases, but {@link FilterReplayTest} is written for its one case. */
    @Test
    void theReferenceHasNoCaseThatNoTestReads() {
        assertThat(ParticleReference.FILE.propertyNames())
                .filteredOn(name -> name.endsWith("cases"))
                .containsExactlyInAnyOrder("forward_cases", "design_cases", "replay_cases");
        assertThat(ParticleReference.cases("replay_cases").map(Named::getName)).containsExactly("storm-48h");
    }
}
