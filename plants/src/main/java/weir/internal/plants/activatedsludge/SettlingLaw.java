package weir.internal.plants.activatedsludge;

import java.util.List;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.Settings;

/**
 * The double-exponential settling law of Takács et al. (1991).
 *
 * @param vesilindVelocity v0, m/d
 * @param maxVelocity v0max, m/d
 * @param hindered rh, m3/g
 * @param flocculant rp, m3/g
 * @param unsettleable fns, the share of the feed's solids that does not settle
 * @param threshold Xt, the concentration above which a layer holds back the one over it, g/m3
 */
record SettlingLaw(
        double vesilindVelocity,
        double maxVelocity,
        double hindered,
        double flocculant,
        double unsettleable,
        double threshold) {

    static final List<Key> KEYS = List.of(
            Key.number("v0", "m/d", Range.NON_NEGATIVE, "Vesilind settling velocity")
                    .orElse(474),
            Key.number("v0max", "m/d", Range.NON_NEGATIVE, "highest settling velocity")
                    .orElse(250),
            Key.number("rh", "m3/g", Range.POSITIVE, "hindered settling parameter")
                    .orElse(0.000576),
            Key.number("rp", "m3/g", Range.POSITIVE, "flocculant settling parameter")
                    .orElse(0.00286),
            Key.number("fns", "", Range.FRACTION, "share of the feed that does not settle")
                    .orElse(0.00228),
            Key.number("Xt", "mg/L", Range.NON_NEGATIVE, "threshold of the clarification zone")
                    .orElse(3000));

    static SettlingLaw of(Settings settler) {
        if (settler.number("rp") <= settler.number("rh")) {
            throw settler.get("rp").error("it must exceed rh, " + settler.get("rh") + ", or nothing settles");
        }
        return new SettlingLaw(
                settler.number("v0"),
                settler.number("v0max"),
                settler.number("rh"),
                settler.number("rp"),
                settler.number("fns"),
                settler.number("Xt"));
    }

    /** m/d, for solids this far above the unsettleable floor, g/m3. */
    double velocity(double settleable) {
        double excess = ReproducibleMath.positive(settleable);
        double velocity = vesilindVelocity * (decay(hindered * excess) - decay(flocculant * excess));
        return maxVelocity < velocity ? maxVelocity : velocity;
    }

    private static double decay(double exponent) {
        return ReproducibleMath.expOfMinus(
                ReproducibleMath.MAX_EXPONENT < exponent ? ReproducibleMath.MAX_EXPONENT : exponent);
    }
}
