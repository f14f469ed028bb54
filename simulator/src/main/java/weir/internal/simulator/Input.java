package weir.internal.simulator;

import weir.internal.core.report.Phrases;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;

/**
 * One column of a plant's influent.
 *
 * @param key its name, meaning and default, and what {@code influent.constant} accepts for it. Where it is optional
 *     and absent, or is given as something other than a number, its value is NaN.
 * @param flowWeighted whether it is a concentration, whose mean is weighted by the column {@code Q}
 * @param standIn the key under {@code plant} whose value it has wherever an influent does not give it; empty for none
 */
public record Input(Key key, String unit, Range range, boolean flowWeighted, String standIn) {
    public Input(Key key, String unit, Range range, boolean flowWeighted) {
        this(key, unit, range, flowWeighted, "");
    }

    public static Input of(String name, String unit, Range range, String meaning) {
        return new Input(Key.number(name, unit, range, meaning), unit, range, false);
    }

    public static Input concentration(String name, String unit, String meaning) {
        return new Input(Key.number(name, unit, Range.NON_NEGATIVE, meaning), unit, Range.NON_NEGATIVE, true);
    }

    public Input orElse(double value) {
        return new Input(key.orElse(value), unit, range, flowWeighted);
    }

    public Input optional() {
        return new Input(key.optional(), unit, range, flowWeighted);
    }

    public Input orPlantSetting(String setting) {
        return new Input(key.optional(), unit, range, flowWeighted, setting);
    }

    public boolean hasStandIn() {
        return !standIn.isEmpty();
    }

    public String name() {
        return key.name();
    }

    /** Its value where an influent does not give it: the default, or else NaN. */
    public double fallback() {
        return key.fallback() instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public Signal signal() {
        return new Signal(
                        "influent." + name(),
                        unit,
                        key.doc().startsWith("of ")
                                ? name() + " " + key.doc()
                                : Phrases.placed(key.doc(), "in the influent"),
                        flowWeighted ? "influent.Q" : "")
                .orBlank();
    }
}
