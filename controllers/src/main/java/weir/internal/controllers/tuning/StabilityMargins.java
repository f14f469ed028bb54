package weir.internal.controllers.tuning;

/**
 * How far a loop is from instability.
 *
 * @param gainMargin the factor by which its gain may rise; infinite if the phase never reaches -180 degrees
 * @param phaseMargin degrees; NaN if the loop's gain never crosses 1
 * @param peakSensitivity Ms, the largest |1 / (1 + L)|; infinite for an unstable loop
 */
public record StabilityMargins(double gainMargin, double phaseMargin, double peakSensitivity) {
    public boolean stable() {
        return Double.isFinite(peakSensitivity);
    }
}
