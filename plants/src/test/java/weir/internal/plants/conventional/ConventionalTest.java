package weir.internal.plants.conventional;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import weir.internal.core.statistics.Sampling;
import weir.internal.plants.References;
import weir.internal.plants.costs.Costing;
import weir.internal.plants.costs.Prices;
import weir.internal.simulator.results.Scorecard;

class ConventionalTest {
    private static final JsonNode REFERENCE = References.read("conventional-design");
    private static final ConventionalSite BASE = site(REFERENCE.get("evaluate").get("inputs"));

    private static double number(JsonNode node, String name) {
        return node.get(name).asDouble();
    }

    private static SandFilter filter(JsonNode in) {
        boolean us = in.get("filter_constants").asString().equals("us");
        return new SandFilter(
                us ? SandFilter.Constants.US : SandFilter.Constants.KHEZRI, number(in, "d"), number(in, "L"), 2.5, 2);
    }

    private static ConventionalSite site(JsonNode in) {
        return new ConventionalSite(
                new ConventionalRawWater(number(in, "Q"), number(in, "raw_ss"), number(in, "temp")),
                new FlocGrowth(number(in, "alum"), number(in, "K"), number(in, "Ss")),
                new ConventionalSettler(
                        number(in, "n"),
                        in.get("basins").isNull()
                                ? OptionalInt.empty()
                                : OptionalInt.of(in.get("basins").asInt())),
                filter(in),
                new Costing(Prices.OF_1980, number(in, "i"), number(in, "years")));
    }

    private static void assertMatches(double actual, JsonNode expected, String name) {
        assertThat(actual).as(name).isCloseTo(number(expected, name), withinPercentage(1e-3));
    }

    private static void assertMatches(ConventionalSizing sizing, JsonNode expected) {
        Scorecard card = new Scorecard();
        sizing.score(card);
        sizing.costs().score(card);
        Map.of(
                        "cost",
                        "annual_cost",
                        "Gs",
                        "flocculator.shear",
                        "Ts",
                        "flocculator.time",
                        "Vs",
                        "flocculator.settling_velocity",
                        "Ac",
                        "settler.area",
                        "basins",
                        "settler.basins",
                        "t",
                        "filter.run_time",
                        "Fr",
                        "filter.rate",
                        "Af",
                        "filter.area",
                        "B",
                        "filter.recycle_ratio")
                .forEach((name, metric) -> assertMatches(card.get(metric), expected, name));
        assertMatches(sizing.settledSolids(), expected, "SS2");
        assertMatches(sizing.cycle().filtrate(sizing.filterRate()), expected, "SS1");
        JsonNode lines = expected.get("annual_by_line");
        lines.propertyNames().forEach(line -> assertMatches(card.get("cost." + line), lines, line));
        assertThat(sizing.infeasibility()).isEmpty();
    }

    private static double leastCost(ConventionalSite site) {
        return new DynamicProgramme(site).optimum().orElseThrow().costs().annual();
    }

    private static String infeasibility(ConventionalSite site) {
        DynamicProgramme programme = new DynamicProgramme(site);
        assertThat(programme.optimum()).isEmpty();
        return programme.infeasibility().sentence();
    }

    @Test
    void theFilterCorrelationsMatchTheReference() {
        for (JsonNode point : REFERENCE.get("filter_points")) {
            SandFilter.Cycle cycle = filter(point).cycle(number(point, "SS2"), number(point, "t"));
            assertMatches(cycle.filtrate(number(point, "Fr")), point, "SS1");
            assertMatches(cycle.headLoss(number(point, "Fr")), point, "H");
        }
    }

    @Test
    void oneDesignMatchesTheReference() {
        assertMatches(
                ConventionalSizing.of(BASE, new DesignDecisions(700, 30, 22, 1.5, 24)),
                REFERENCE.get("evaluate").get("result"));
    }

    @Test
    void optimaAndTheirSensitivitiesMatchTheReference() {
        for (int i = 0; i < 3; i++) {
            JsonNode expected = REFERENCE.get("cases").get(i);
            ConventionalSite site = site(expected.get("inputs"));
            DynamicProgramme programme = new DynamicProgramme(site);
            assertMatches(programme.optimum().orElseThrow(), expected.get("optimum"));
            assertMatches(
                    programme.filtering().get(10).cost(),
                    expected.get("optimum").get("f1").get(1),
                    "cost");
            double least = leastCost(site);
            for (String step : List.of("+10%", "+20%", "-10%", "-20%")) {
                double by = 1 + Double.parseDouble(step.replace("%", "")) / 100;
                Map.of(
                                "Q",
                                site.withWater(6250 * by, 142.2),
                                "alum",
                                site.withAlum(30 * by),
                                "H_max",
                                site.withMaxHeadLoss(2.5 * by))
                        .forEach((input, changed) -> assertThat(100 * (leastCost(changed) / least - 1))
                                .isCloseTo(
                                        number(
                                                expected.get("sensitivity_percent")
                                                        .get(input),
                                                step),
                                        within(0.05)));
            }
        }
    }

    @Test
    void finerGridsMatchTheReference() {
        JsonNode oneBasin = REFERENCE.get("cases").get(1);
        ConventionalSizing optimum =
                new DynamicProgramme(site(oneBasin.get("inputs")), 4).optimum().orElseThrow();
        assertMatches(optimum.costs().annual(), oneBasin, "cost_on_grids_4x_finer");
    }

    @Property(seed = "1", tries = 10)
    void theOptimumIsFeasibleAndNoRandomDesignBeatsItByMoreThanTheGrid(
            @ForAll @DoubleRange(min = 0, max = 240) double solids,
            @ForAll @DoubleRange(min = 15, max = 60) double alum) {
        ConventionalSite site = BASE.withWater(6250, solids).withAlum(alum);
        ConventionalSizing optimum = new DynamicProgramme(site).optimum().orElseThrow();
        assertThat(optimum.infeasibility()).isEmpty();
        double cheapest = Stream.of(Sampling.SOBOL.points(1000, 3, 1))
                .map(u -> ConventionalSizing.of(
                        site, new DesignDecisions(400, 10, 20 + 15 * u[0], 0.9 + 1.1 * u[1], 8 + 30 * u[2])))
                .filter(sizing -> sizing.infeasibility().isEmpty())
                .mapToDouble(sizing -> sizing.costs().annual())
                .min()
                .orElseThrow();
        assertThat(cheapest).isGreaterThan(0.996 * optimum.costs().annual());
    }

    @Test
    void theBaseOptimumListsItsActiveBounds() {
        assertThat(new DynamicProgramme(BASE).optimum().orElseThrow().activeBounds())
                .containsExactly(
                        "rapid mix shear rate 400 1/s",
                        "rapid mix time 10 s",
                        "settler overflow rate 2 m/h",
                        "filter run time 8 h",
                        "settler removal 95 %",
                        "filter head loss 2.5 m");
    }

    @Test
    void aTightFiltrateLimitSlowsTheFilter() {
        SandFilter.Cycle cycle = new SandFilter(SandFilter.Constants.KHEZRI, 0.6, 0.75, 2.5, 0.03).cycle(7.5, 8);
        assertThat(cycle.filtrate(cycle.fastestRate())).isBetween(0.03 - 1e-9, 0.03);
        assertThat(cycle.activeLimits(cycle.fastestRate())).containsExactly("filtrate solids 0.03 mg/L");
    }

    @Test
    void infeasibilityNamesTheStageAndTheBound() {
        assertThat(new DynamicProgramme(BASE.withWater(6250, 270)).optimum()).isPresent();
        assertThat(infeasibility(BASE.withWater(6250, 280))).contains("filter", "wash water", "15 %");
        assertThat(infeasibility(BASE.withWater(6250, 450))).contains("settler", "458 mg/L", "20 mg/L");
        assertThat(infeasibility(BASE.withAlum(0.2))).contains("flocculator", "60 min");
        assertThat(infeasibility(BASE.withAlum(1))).contains("settler", "overflow rate", "0.9 m/h");
        assertThat(infeasibility(BASE.withMaxHeadLoss(0.1))).contains("filter", "head loss", "0.1 m");
    }
}
