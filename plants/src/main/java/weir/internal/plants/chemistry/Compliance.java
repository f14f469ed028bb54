package weir.internal.plants.chemistry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/**
 * How a run stands against the rules on by-products, TOC removal and disinfection.
 *
 * @param finished the name of the unit that gives the finished water
 */
record Compliance(String finished, List<Limit> limits) {
    /** A by-product held this near its limit, in µg/L, counts as exceeding it (Raseman et al. 2020). */
    private static final double AT_LIMIT = 0.01;

    /**
     * @param value µg/L
     * @param own whether it is the scenario's own, which is then judged as written too
     */
    record Limit(ByProduct byProduct, String signal, double value, boolean own) {
        String metric(String what) {
            return "compliance." + byProduct + "." + what;
        }

        String runningAverage() {
            return metric("running_average");
        }
    }

    /** The limits are the scenario's own for those signals, or else the US ones. */
    static Compliance of(ChemistryTrain train, Settings scenario) {
        String farthest = train.units().get(train.farthest()).name();
        return new Compliance(
                train.units().get(train.finished()).name(),
                List.of(
                        limit(ByProduct.TTHM, farthest, ByProduct.TTHM_LIMIT, scenario),
                        limit(ByProduct.HAA5, farthest, ByProduct.HAA5_LIMIT, scenario)));
    }

    private static Limit limit(ByProduct byProduct, String unit, double usual, Settings scenario) {
        String signal = unit + "." + byProduct;
        OptionalDouble own = weir.internal.simulator.results.Limit.upper(scenario, signal, "ug/L");

        return new Limit(byProduct, signal, own.orElse(usual), own.isPresent());
    }

    /** To be wired after the plant's own rule, whose results it reads. */
    void wire(Wiring wiring) {
        for (Limit limit : limits) {
            Signal signal = Signal.of(
                            limit.runningAverage(),
                            "µg/L",
                            "running annual average of " + limit.signal() + ", at a quarter's end")
                    .orBlank();
            wiring.advance(new RunningAverage(wiring, signal, wiring.slot(limit.signal())));
        }
    }

    void score(Run run, Scorecard card) {
        long averages = 0;
        long highAverages = 0;
        for (Limit limit : limits) {
            double[] exceeds = Arrays.stream(run.window(limit.signal()))
                    .filter(value -> !Double.isNaN(value))
                    .map(value -> value > limit.value() - AT_LIMIT ? 1 : 0)
                    .toArray();
            card.put(
                    limit.metric("exceedance"),
                    "",
                    "share of samples with " + limit.signal() + " at or over its limit",
                    Statistics.mean(exceeds));
            double[] annual = run.window(limit.runningAverage());
            averages +=
                    Arrays.stream(annual).filter(mean -> !Double.isNaN(mean)).count();
            highAverages +=
                    Arrays.stream(annual).filter(mean -> mean > limit.value()).count();
            card.put(
                    limit.runningAverage() + ".max",
                    "µg/L",
                    "highest running annual average of " + limit.signal(),
                    Statistics.spread(annual).max());
        }
        card.put(
                "compliance.running_average.violations",
                "",
                "running annual averages of TTHM or HAA5 over the limit",
                averages == 0 ? Double.NaN : highAverages);
        // A rule that judged nothing has no count, which a constraint would take for a rule kept.
        boolean judged = treated(run) > 0;
        card.put(
                "compliance.toc_removal.violations",
                "",
                "samples with too little TOC removed: they neither meet Enhanced Coagulation nor are exempt",
                judged ? tocViolations(run).cardinality() : Double.NaN);
        card.put(
                "compliance.ct.violations",
                "",
                "samples with too little disinfection: a Giardia, virus or Cryptosporidium ratio below 1",
                judged ? ctViolations(run).cardinality() : Double.NaN);
    }

    /** The samples of the evaluation window that gave a finished water, and so could be judged. */
    long treated(Run run) {
        return Arrays.stream(run.window(finished + ".pH"))
                .filter(value -> !Double.isNaN(value))
                .count();
    }

    /** By position in the evaluation window. */
    BitSet tocViolations(Run run) {
        BitSet violations = belowOne(run, "ec_met");
        violations.and(belowOne(run, "ec_exempt"));
        return violations;
    }

    BitSet ctViolations(Run run) {
        BitSet violations = belowOne(run, "giardia_ratio");
        violations.or(belowOne(run, "virus_ratio"));
        violations.or(belowOne(run, "crypto_ratio"));
        return violations;
    }

    private BitSet belowOne(Run run, String quantity) {
        double[] values = run.window(finished + "." + quantity);
        BitSet below = new BitSet();
        for (int i = 0; i < values.length; i++) {
            below.set(i, values[i] < 1);
        }
        return below;
    }
}
