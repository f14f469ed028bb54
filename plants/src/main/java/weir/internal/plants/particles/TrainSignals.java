package weir.internal.plants.particles;

import weir.internal.simulator.Signal;

/** The signals of the train. */
public final class TrainSignals {
    public static final Signal EFFLUENT = Signal.of(
                    "effluent.TSS",
                    "mg/L",
                    "solids after the filters: a step's mean, or on a constant influent the design value")
            .weightedBy("influent.Q");
    static final Signal FEED_SOLIDS =
            Signal.of("filter_feed.TSS", "mg/L", "solids reaching the filters").weightedBy("influent.Q");
    static final Signal FEED_DIAMETER = Signal.of(
            "filter_feed.diameter", "um", "diameter of the particles reaching the filters: their volume average");
    static final Signal FEED_DENSITY =
            Signal.of("filter_feed.density", "g/cm3", "density of the particles reaching the filters");
    static final Signal FEED_TEMPERATURE =
            Signal.of("filter_feed.temperature", "°C", "temperature of the water reaching the filters");
    static final Signal LOADING = Signal.of("filter.loading", "m/h", "flow over the filters' area");
    static final Signal HEAD_LOSS = Signal.of(
            "filter.head_loss",
            "m",
            "head loss of the filters: the greatest in the bank as the step ends; on a constant influent, as a run ends");
    static final Signal AGE = Signal.of("filter.age", "h", "the longest that any filter has run as the step ends");

    static final Signal ALPHA = Signal.of("alpha", "", "the share of collisions that stick, in the water now entering");
    static final Signal SHEAR = Signal.of(
            "flocculator.shear", "1/s", "shear in the flocculator: the mixing that the water now entering will get");
    static final Signal WASH = Signal.of(
            "filter.wash",
            "",
            "call for a wash: at 0.5 or more, the filter that has run longest is washed as each step begins");

    private TrainSignals() {}
}
