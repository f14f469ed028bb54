package weir.internal.plants.stormwater;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distributions;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.results.SettingReview;

/**
 * One row of the influent as an event. What was not given is NaN.
 *
 * @param volume m3
 * @param flow m3/d
 * @param loading m/d
 * @param solidsIn mg/L
 * @param solidsOut as measured, mg/L
 * @param solidsChange what the scenario's changes do to its influent solids; {@code solidsIn} includes it
 */
record Storm(
        double volume,
        double flow,
        double loading,
        double solidsIn,
        double solidsOut,
        Influent.Rescaling solidsChange) {
    /** For events with no flow: the loading at which k is simply a. */
    static final double ASSUMED_LOADING = 1;

    static final List<Input> INPUTS = List.of(
            optional("Q", "m3/d", "mean inflow during the event"),
            new Input(
                    Key.of(
                                    "TSS",
                                    SettingType.oneOf(
                                            SettingType.number("mg/L", Range.NON_NEGATIVE),
                                            Distributions.settingType("mg/L")),
                                    "event mean solids: a number or a log-normal; if left out, plant.mu_c and sigma_c")
                            .optional(),
                    "mg/L",
                    Range.NON_NEGATIVE,
                    false),
            optional("volume", "m3", "volume of the event"),
            optional("hours", "h", "time in which that volume passes through"),
            optional("loading", "m/d", "hydraulic loading, in place of a flow"),
            optional("area", "m2", "area of the basin where the event was measured, if not plant.area"),
            optional("TSS_out", "mg/L", "measured event mean solids of the effluent"));

    /** @param plantArea m2 */
    static Storm of(Influent influent, int row, double plantArea) {
        ToDoubleFunction<String> cell = name -> cell(influent, name, row);
        double volume = cell.applyAsDouble("volume");
        double flow = either(volume / (cell.applyAsDouble("hours") / 24), cell.applyAsDouble("Q"));
        double loading = either(cell.applyAsDouble("loading"), flow / either(cell.applyAsDouble("area"), plantArea));
        return new Storm(
                either(volume, flow * cell.applyAsDouble("hours") / 24),
                either(flow, loading * plantArea),
                loading,
                cell.applyAsDouble("TSS"),
                cell.applyAsDouble("TSS_out"),
                influent.rescaling("TSS", row));
    }

    static double cell(Influent influent, String column, int row) {
        return influent.columns().containsKey(column) ? influent.column(column)[row] : Double.NaN;
    }

    /** Tells the review of the columns that {@link #of} passes over in every event. */
    static void review(SettingReview review) {
        Influent influent = review.run().influent();
        Predicate<String> always =
                column -> review.run().rows().noneMatch(row -> Double.isNaN(cell(influent, column, row)));
        Predicate<String> never =
                column -> review.run().rows().allMatch(row -> Double.isNaN(cell(influent, column, row)));
        if (always.test("volume") && always.test("hours")) {
            review.ignoresColumn("Q", "the flow of each event is its volume over its hours");
        }
        if (always.test("loading")) {
            review.ignoresColumn("area", "each event has its own loading");
        }
        Settings scenario = review.scenario();
        if ((always.test("loading") || always.test("area"))
                && !scenario.get("evaluation").has("reliability")) {
            // The area is a required key, so it is no mistake beside such a record.
            review.replaced(
                    scenario.get("plant").get("area"),
                    scenario.get("influent").find("file").orElse(scenario.get("influent")),
                    "each event has its own " + (always.test("loading") ? "loading" : "area"));
        }
        if (never.test("volume") && never.test("Q")) {
            review.ignoresColumn("hours", "no event has a volume or a Q");
        }
        INPUTS.stream()
                .map(Input::name)
                .filter(column -> !column.equals("TSS")
                        && never.test(column)
                        && review.whyIgnored(column).isEmpty())
                .forEach(column -> review.ignoresColumn(column, "no event has a value there"));
    }

    double loadingOrAssumed() {
        return either(loading, ASSUMED_LOADING);
    }

    boolean isObserved() {
        return solidsOut > 0;
    }

    boolean isPaired() {
        return solidsIn > 0 && isObserved();
    }

    /** @param usual the influent of an event that was not sampled, before any change: fixed or log-normal */
    Distribution inflow(Distribution usual) {
        if (!Double.isNaN(solidsIn)) {
            return new Distribution.Fixed(solidsIn);
        }
        if (!(usual instanceof Distribution.LogNormal solids) || solidsChange.scale() == 0) {
            return new Distribution.Fixed(solidsChange.of(usual.mean()));
        }
        Distribution.LogNormal scaled =
                new Distribution.LogNormal(solids.mu() + Math.log(solidsChange.scale()), solids.sigma());
        return solidsChange.add() == 0 ? scaled : new Distribution.ShiftedLogNormal(scaled, solidsChange.add());
    }

    /** The solids, kg, that the event's volume carries at a concentration in mg/L. */
    double load(double solids) {
        return volume * solids / 1000;
    }

    private static double either(double given, double otherwise) {
        return Double.isNaN(given) ? otherwise : given;
    }

    private static Input optional(String name, String unit, String meaning) {
        return Input.of(name, unit, Range.POSITIVE, meaning).optional();
    }
}
