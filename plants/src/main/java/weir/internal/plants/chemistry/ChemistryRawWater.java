package weir.internal.plants.chemistry;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Range;
import weir.internal.simulator.Input;

/**
 * One sample of source water. Concentrations are in mg/L, with alkalinity and hardness as CaCO3 and ammonia as N.
 *
 * @param temperature °C
 * @param uv254 1/cm
 * @param turbidity NTU
 */
public record ChemistryRawWater(
        double pH,
        double temperature,
        double toc,
        double uv254,
        double bromide,
        double alkalinity,
        double calciumHardness,
        double totalHardness,
        double ammonia,
        double turbidity) {

    /** The influent's columns, in the order of the components. */
    static final List<Input> INPUTS = List.of(
            Input.of("pH", "", Range.between(Ions.MIN_PH, Ions.MAX_PH), "pH"),
            Input.of("temperature", "°C", Range.between(0, 50), "water temperature"),
            Input.of("toc", "mg/L", Range.NON_NEGATIVE, "total organic carbon"),
            Input.of("uv254", "1/cm", Range.NON_NEGATIVE, "UV absorbance at 254 nm"),
            Input.of("bromide", "mg/L", Range.NON_NEGATIVE, "bromide"),
            Input.of("alkalinity", "mg/L", Range.NON_NEGATIVE, "alkalinity, as CaCO3"),
            Input.of("calcium_hardness", "mg/L", Range.NON_NEGATIVE, "calcium hardness, as CaCO3"),
            Input.of("total_hardness", "mg/L", Range.NON_NEGATIVE, "total hardness, as CaCO3"),
            Input.of("ammonia", "mg/L", Range.NON_NEGATIVE, "ammonia, as N"),
            Input.of("turbidity", "NTU", Range.NON_NEGATIVE, "turbidity"));

    /** @param column gives the value at each position of {@link #INPUTS} */
    public static ChemistryRawWater of(IntToDoubleFunction column) {
        return new ChemistryRawWater(
                column.applyAsDouble(0),
                column.applyAsDouble(1),
                column.applyAsDouble(2),
                column.applyAsDouble(3),
                column.applyAsDouble(4),
                column.applyAsDouble(5),
                column.applyAsDouble(6),
                column.applyAsDouble(7),
                column.applyAsDouble(8),
                column.applyAsDouble(9));
    }

    /** @param column gives the value of each column by its name */
    public static ChemistryRawWater named(ToDoubleFunction<String> column) {
        return of(i -> column.applyAsDouble(INPUTS.get(i).name()));
    }

    /**
     * Why no such water can exist, if that is so. It is returned and not thrown, since one bad sample must not end the
     * run.
     */
    public Optional<String> flaw() {
        double[] values = {
            pH, temperature, toc, uv254, bromide, alkalinity, calciumHardness, totalHardness, ammonia, turbidity
        };
        for (int i = 0; i < values.length; i++) {
            Input input = INPUTS.get(i);
            if (!input.range().contains(values[i])) {
                return Optional.of(input.name() + " is " + Formatting.quantity(values[i], input.unit())
                        + "; it must be " + input.range().describe(input.unit()));
            }
        }
        if (calciumHardness > totalHardness) {
            return Optional.of("calcium_hardness (" + Formatting.quantity(calciumHardness, "mg/L")
                    + ") is above total_hardness (" + Formatting.quantity(totalHardness, "mg/L") + ")");
        }
        double ofWaterAlone =
                Ions.CACO3_PER_EQUIVALENT * Equilibria.at(temperature).hydroxide(Equilibria.protons(pH));
        if (alkalinity < ofWaterAlone) {
            return Optional.of("alkalinity is " + Formatting.quantity(alkalinity, "mg/L") + ", but at pH "
                    + Formatting.number(pH) + " hydroxide alone gives " + Formatting.number(ofWaterAlone, 3) + " mg/L");
        }
        return Optional.empty();
    }
}
