package weir.internal.controllers.tuning;

import org.hipparchus.complex.Complex;

/** A linear system, by its gain and phase at each frequency. */
@FunctionalInterface
public interface FrequencyResponse {
    /** @param omega rad/d, above 0 */
    Complex at(double omega);

    /** The response of a pure dead time. */
    static Complex delay(double omega, double days) {
        return new Complex(Math.cos(omega * days), -Math.sin(omega * days));
    }
}
