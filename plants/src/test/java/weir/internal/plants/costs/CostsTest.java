package weir.internal.plants.costs;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Scorecard;

class CostsTest {
    /** 6250 m3/h: 20 s of mixing, 30 mg/L of alum, 20 min of flocculation, 8 basins and 625 m2 of filter. */
    private static List<CostLine> plant(Prices prices) {
        CostCurves curves = new CostCurves(prices);
        List<CostLine> lines = new ArrayList<>(List.of(
                curves.rapidMix(6250 * 20 / 3600.0, 400),
                curves.feed("alum", 187.5),
                curves.flocculation(6250 / 3.0, 24),
                curves.clarifier(3125, CostCurves.basins(3125))));
        lines.addAll(curves.filters(625));
        lines.add(curves.purchase("alum", 187.5, prices.alum()));
        return lines;
    }

    private static double annual(Prices prices) {
        return new Costing(prices, 0.08, 20).annual(plant(prices));
    }

    @Test
    void everyLineMatchesItsCheckValueToTheDollar() {
        assertThat(plant(Prices.OF_1980).stream().mapToDouble(CostLine::capital).toArray())
                .containsExactly(
                        new double[] {37641, 166882, 447451, 3170053, 3211428, 94061, 43785, 313953, 0}, within(0.5));
        assertThat(plant(Prices.OF_1980).stream()
                        .mapToDouble(CostLine::operating)
                        .toArray())
                .containsExactly(new double[] {7759, 11705, 5557, 51251, 99136, 0, 46748, 7977, 229950}, within(0.5));
        assertThat(plant(Prices.OF_1997).stream().mapToDouble(CostLine::capital).toArray())
                .containsExactly(
                        new double[] {62390, 277455, 743164, 5267780, 5325627, 156545, 71761, 518779, 0}, within(0.5));
        assertThat(plant(Prices.OF_1997).stream()
                        .mapToDouble(CostLine::operating)
                        .toArray())
                .containsExactly(new double[] {9491, 19550, 6843, 90102, 161490, 0, 59650, 10404, 348210}, within(0.5));
    }

    @Test
    void theAnnualCostMatchesAtEveryPriceSet() {
        assertThat(annual(Prices.OF_1980)).isCloseTo(1222473.5, within(0.1));
        assertThat(annual(new Prices("Table 6", 6.5, 7.19, 15.23, 0.07, 140))).isCloseTo(2120070.1, within(0.1));
        assertThat(annual(Prices.OF_1997)).isCloseTo(1971101.8, within(0.1));
        assertThat(annual(Prices.OF_2024)).isCloseTo(4258609.5, within(0.1));
    }

    @Property(seed = "1", tries = 100)
    void theYearlyPaymentsRepayTheLoan(
            @ForAll @DoubleRange(min = 0, max = 0.3) double interest, @ForAll @IntRange(min = 1, max = 50) int years) {
        double payment = new Costing(Prices.OF_1980, interest, years).recoveryFactor();
        double owed = 1;
        for (int year = 0; year < years; year++) {
            owed = owed * (1 + interest) - payment;
        }
        assertThat(owed).isCloseTo(0, within(1e-8));
    }

    @Test
    void anAbsentUnitIsFreeAndANegativeOneIsRefused() {
        CostCurves curves = new CostCurves(Prices.OF_1980);
        assertThat(curves.clarifier(0, CostCurves.smoothBasins(0))).isEqualTo(new CostLine("clarifier", 0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> curves.filters(-1));
    }

    @Test
    void anOverrideChangesOnePriceAndIsNamedInTheReport() {
        Costing costing = Costing.read(Settings.of(
                Map.of("prices", "1980", "price_overrides", Map.of("alum", 280), "interest", 0.08, "years", 20),
                Origin.of("test")));
        CostEstimate estimate = costing.estimate(plant(costing.prices()), 6250 * 24);
        assertThat(estimate.annual() - annual(Prices.OF_1980)).isCloseTo(229950, within(1e-6));
        assertThat(estimate.section().elements().get(0).toString()).contains("1980 with your own alum", "land");
    }

    @Test
    void aFlowOffTheCurvesIsWarnedOf() {
        Costing costing = new Costing(Prices.OF_1980, 0.08, 20);
        Scorecard card = new Scorecard();
        costing.estimate(plant(Prices.OF_1980), 6250 * 24).score(card);
        assertThat(card.warnings()).isEmpty();
        assertThat(card.get("unit_cost")).isCloseTo(1222473.5 / (8760 * 6250), within(1e-8));
        costing.estimate(plant(Prices.OF_1980), 100 * 24).score(card);
        assertThat(card.warnings())
                .singleElement()
                .extracting(Warning::text)
                .asString()
                .contains("100 m3/h");
    }
}
