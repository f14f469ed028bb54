package weir.internal.plants.chemistry;

import static weir.internal.plants.chemistry.ByProduct.*;

import java.util.Map;

/** The by-products that form during one stretch of contact with chlorine. */
final class ByProductFormation {
    /**
     * The conditions at the start of the stretch.
     *
     * @param fromHours since the latest chlorination
     */
    record Inlet(double pH, double fromHours, boolean chloramine, boolean inMains) {}

    /** µg/L formed in this stretch, by {@link ByProduct#index}. */
    private final double[] formed = new double[ByProduct.COUNT];

    private ByProductFormation() {}

    /** Adds what formed between the inlet and the water's present contact time, and takes up its bromide. */
    static void apply(ProcessWater water, Inlet inlet, ChemistrySite site) {
        if (water.toc > 0 && water.contactHours > inlet.fromHours()) {
            ByProductFormation formation = new ByProductFormation();
            formation.predict(water, inlet, site.profile());
            formation.adjust(water, inlet, site);
            formation.shareOut();
            formation.addTo(water);
        }
    }

    /** Until {@link #shareOut}, HAA9 holds the three heavy acids only. */
    private void predict(ProcessWater water, Inlet inlet, ChemistryProfile profile) {
        double celsius = Math.max(water.raw.temperature(), 1);
        double toc = Math.max(water.toc, 0.1);
        double reactive = Math.log(toc * Math.max(water.uv, 0.001));
        double chlorine = Math.log(water.chlorination.residual());
        double bromide = Math.log(Math.max(1000 * water.chlorination.bromide(), 1));
        double from = Math.log(inlet.fromHours());
        double to = Math.log(water.contactHours);
        double warmth = Math.log(celsius);
        Regression.Terms terms = new Regression.Terms(reactive, chlorine, bromide, inlet.pH(), celsius - 20, from, to);
        if (water.coagulated) {
            predict(Regressions.COAGULATED, terms);
            multiply(HAA6, profile.coagulatedHaa6);
        } else {
            predict(
                    Regressions.RAW,
                    new Regression.Terms(Math.log(toc), chlorine, bromide, Math.log(inlet.pH()), warmth, from, to));
        }
        predict(Regressions.HEAVY_ACIDS, terms);
        set(HAA9, Math.max(0, Regressions.NINE_ACIDS.increment(terms) - Regressions.SIX_ACIDS.increment(terms)));
        set(TOX, Regressions.HALIDE.increment(new Regression.Terms(reactive, chlorine, 0, 0, warmth, from, to)));
    }

    private void predict(Map<ByProduct, Regression> model, Regression.Terms terms) {
        model.forEach((byProduct, regression) -> set(byProduct, regression.increment(terms)));
    }

    private void adjust(ProcessWater water, Inlet inlet, ChemistrySite site) {
        boolean raw = !water.coagulated;
        set(MCAA, Math.min(get(MCAA), raw ? 11 : 25));
        if (raw) {
            (inlet.inMains() ? Regressions.RAW_IN_MAINS : Regressions.RAW_IN_PLANT)
                    .forEach((byProduct, factor) -> multiply(byProduct, 1 / factor));
        }
        if (inlet.chloramine() && (raw || site.profile().chloramineFormsLess)) {
            Regressions.WITH_CHLORAMINE.forEach(this::multiply);
        }
        if (raw) {
            set(MCAA, Math.max(get(MCAA), -water.formed(MCAA)));
        }
        multiply(TTHM, site.thmBias());
        multiply(HAA6, site.haaBias());
        multiply(HAA9, site.haaBias());
    }

    /** The totals are the better regressions, so those of the species only decide the shares. */
    private void shareOut() {
        scale(CHCl3, CHBr3, get(TTHM));
        scale(MCAA, BCAA, get(HAA6));
        scale(BDCAA, TBAA, get(HAA9));
        set(HAA5, get(HAA6) - get(BCAA));
        set(HAA9, get(HAA6) + get(HAA9));
    }

    private void scale(ByProduct first, ByProduct last, double total) {
        double sum = 0;
        for (int i = first.index; i <= last.index; i++) {
            sum += formed[i];
        }
        double factor = sum == 0 ? 0 : total / sum;
        for (int i = first.index; i <= last.index; i++) {
            formed[i] *= factor;
        }
    }

    private void addTo(ProcessWater water) {
        double bromide = 0;
        for (ByProduct byProduct : ByProduct.ALL) {
            bromide += byProduct.bromide * get(byProduct);
            double sum = water.formed(byProduct) + get(byProduct);
            set(byProduct, byProduct.species() ? Math.max(0, sum) : sum);
        }
        water.byProducts = formed;
        water.bromide = Math.max(0, water.bromide - Math.max(0, bromide));
    }

    private double get(ByProduct byProduct) {
        return formed[byProduct.index];
    }

    private void set(ByProduct byProduct, double value) {
        formed[byProduct.index] = value;
    }

    private void multiply(ByProduct byProduct, double factor) {
        formed[byProduct.index] *= factor;
    }
}
