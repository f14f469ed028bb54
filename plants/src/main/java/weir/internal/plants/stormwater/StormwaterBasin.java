package weir.internal.plants.stormwater;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distribution.LogNormal;
import weir.internal.core.statistics.Distributions;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.plant.Plant;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.SettingReview;

/** The {@code stormwater-basin} plant. Each row of its influent is one storm. */
public final class StormwaterBasin implements PlantType {
    @Override
    public String name() {
        return "stormwater-basin";
    }

    @Override
    public String example() {
        return "stormwater";
    }

    @Override
    public boolean continuous() {
        return false;
    }

    @Override
    public boolean takesEvents() {
        return true;
    }

    @Override
    public List<Key> settings() {
        RemovalParameters usual = RemovalParameters.CALIFORNIA;
        LogNormal inflow = RemovalParameters.CALIFORNIAN_INFLOW;
        Range spread = Range.between(0, 10);
        return List.of(
                Key.number("area", "m2", Range.POSITIVE, "surface area"),
                Key.number("c_star", "mg/L", Range.NON_NEGATIVE, "background solids")
                        .orElse(usual.cStar()),
                Key.number("a", "", Range.POSITIVE, "median rate constant, m/d, at a loading of 1 m/d")
                        .orElse(usual.a()),
                Key.number("b", "", Range.between(-10, 10), "power of the loading in the rate constant")
                        .orElse(usual.b()),
                Key.number("sigma_k", "", spread, "standard deviation of ln k").orElse(usual.sigmaK()),
                Key.number("mu_c", "", Range.between(-20, 20), "mean of ln TSS, for events without a TSS")
                        .orElse(inflow.mu()),
                Key.number("sigma_c", "", spread, "standard deviation of that ln TSS")
                        .orElse(inflow.sigma()),
                Key.number("q_min", "m/d", Range.POSITIVE, "least loading that a and b hold for")
                        .orElse(usual.qMin()),
                Key.number("q_max", "m/d", Range.POSITIVE, "greatest loading that they hold for")
                        .orElse(usual.qMax()));
    }

    @Override
    public List<Key> evaluationSettings() {
        String[] methods = Stream.of(Propagation.Method.values())
                .map(method -> method.word)
                .toArray(String[]::new);
        return List.of(
                Key.of("propagation", SettingType.choice(methods), "how uncertainty is carried to the effluent")
                        .orElse("exact"),
                Key.whole("samples", 10, 1_000_000, "size of the Latin hypercube")
                        .orElse(10_000),
                Key.number(
                                "reliability",
                                "",
                                Range.above(0).upTo(0.999999),
                                "find the area at which this share of events meets the limit")
                        .optional());
    }

    @Override
    public List<Input> inputs() {
        return Storm.INPUTS;
    }

    @Override
    public Plant build(Settings scenario) {
        Settings plant = scenario.get("plant");
        Settings evaluation = scenario.get("evaluation");
        RemovalParameters removal = new RemovalParameters(
                plant.number("c_star"),
                plant.number("a"),
                plant.number("b"),
                plant.number("sigma_k"),
                plant.number("q_min"),
                plant.number("q_max"));
        if (removal.qMax() <= removal.qMin()) {
            throw plant.get("q_max").error("it must be above q_min, " + plant.get("q_min"));
        }
        double limit = limit(scenario);

        if (evaluation.has("reliability") && !(limit > removal.cStar())) {
            throw evaluation
                    .get("reliability")
                    .error("sizing needs a limit on " + Basin.SOLIDS + " above the background c_star, "
                            + plant.get("c_star"));
        }
        return new Basin(
                plant.number("area"),
                removal,
                inflow(scenario),
                new Propagation(
                        Propagation.Method.named(evaluation.text("propagation")), evaluation.whole("samples"), (long)
                                scenario.get("simulation").number("seed")),
                limit,
                evaluation.number("reliability", Double.NaN));
    }

    @Override
    public void review(SettingReview review) {
        Settings scenario = review.scenario();
        Settings propagation = scenario.get("evaluation").get("propagation");
        if (Propagation.Method.named(propagation.text()) == Propagation.Method.LATIN_HYPERCUBE) {
            review.usesSeed();
        } else {
            review.unused(
                    scenario.get("evaluation").get("samples"),
                    propagation,
                    "the metrics are sampled only with `propagation: latin-hypercube`");
        }
        Influent influent = review.run().influent();
        boolean sampled = scenario.get("influent").has("file")
                && !scenario.get("evaluation").has("reliability")
                && review.run().rows().noneMatch(row -> Double.isNaN(Storm.cell(influent, "TSS", row)));
        for (String key : List.of("mu_c", "sigma_c")) {
            Settings setting = scenario.get("plant").get(key);
            describedSolids(scenario)
                    .ifPresent(solids -> review.unused(setting, solids, "the solids are those of " + solids.path()));
            if (sampled) {
                review.replaced(
                        setting, scenario.get("influent").get("file"), "every event of the record has its own TSS");
            }
        }
        Storm.review(review);
    }

    /** NaN if there is none. */
    private static double limit(Settings scenario) {
        scenario.at("evaluation.limits." + Basin.SOLIDS).ifPresent(given -> {
            if (Limit.of(given, "mg/L").stream().anyMatch(one -> one.over() != null || Double.isFinite(one.min()))) {
                throw given.error("a basin is judged event by event, so it must be one upper limit");
            }
        });
        return Limit.upper(scenario, Basin.SOLIDS, "mg/L").orElse(Double.NaN);
    }

    /** The solids of an event that was not sampled: those that the influent describes, or else the plant's. */
    private static Distribution inflow(Settings scenario) {
        Settings plant = scenario.get("plant");
        Settings given = describedSolids(scenario).orElse(null);
        if (given == null) {
            return new LogNormal(plant.number("mu_c"), plant.number("sigma_c"));
        }
        Distribution solids = given.isNumber() ? new Distribution.Fixed(given.number()) : Distributions.read(given);
        if (given.isNumber() || solids instanceof LogNormal) {
            return solids;
        }
        if (scenario.get("influent").has("constant")) {
            throw given.error("the basin takes a number or a lognormal here; a study with"
                    + " `method: uncertainty` takes any distribution");
        }
        // Generated storms are all sampled, so this serves only the event that stands for them.
        return LogNormal.matching(solids.mean(), solids.sd());
    }

    private static Optional<Settings> describedSolids(Settings scenario) {
        return scenario.at("influent.constant.TSS").or(() -> scenario.at("influent.TSS"));
    }
}
