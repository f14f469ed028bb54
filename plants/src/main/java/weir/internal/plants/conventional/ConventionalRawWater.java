package weir.internal.plants.conventional;

import java.util.List;
import weir.internal.core.settings.Range;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;

/**
 * The raw water.
 *
 * @param flow m3/h
 * @param solids mg/L
 * @param temperature degrees Celsius
 */
record ConventionalRawWater(double flow, double solids, double temperature) {
    static final List<Input> INPUTS = List.of(
            Input.of("Q", "m3/d", Range.POSITIVE, "flow"),
            Input.concentration("TSS", "mg/L", "suspended solids"),
            Input.of("temperature", "°C", Range.between(0, 40), "water temperature")
                    .orElse(20));

    static ConventionalRawWater at(Influent influent, int row) {
        return new ConventionalRawWater(
                influent.column("Q")[row] / 24, influent.column("TSS")[row], influent.column("temperature")[row]);
    }

    /** The water that a plant is sized for. */
    static ConventionalRawWater meanOf(Influent influent) {
        return at(influent.mean(INPUTS), 0);
    }

    /** Poiseuille's formula, m2/s. */
    double kinematicViscosity() {
        return 1.78e-6 / (1 + 0.0337 * temperature + 0.000221 * temperature * temperature);
    }
}
