package weir.internal.plants.activatedsludge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.State;

/** A saved state holds concentrations, so a plant of other sizes starts from it with more sludge or less. */
final class SludgeInventory {
    private static final String TANKS = "plant.solids";
    private static final String SETTLER = "settler.solids";

    /** A smaller share is the rounding of a size that was rewritten in other units. */
    private static final double ROUNDING = 1e-4;

    private SludgeInventory() {}

    static Optional<String> change(TankLayout layout, Map<String, Double> saved, State start) {
        double inTanks = saved.getOrDefault(TANKS, start.get(TANKS));
        double inSettler = saved.getOrDefault(SETTLER, start.get(SETTLER));
        // These agree if the volumes are the same and only a tank's biomass was edited.
        double atSavedConcentrations = layout.tanks().stream()
                .mapToDouble(tank -> tank.volume() * saved.getOrDefault(tank.name() + ".TSS", Double.NaN) / 1000)
                .sum();
        List<String> parts = new ArrayList<>();
        if (!same(inTanks, start.get(TANKS)) && !same(inTanks, atSavedConcentrations)) {
            parts.add(part("tanks", inTanks, start.get(TANKS)));
        }
        if (!same(inSettler, start.get(SETTLER))) {
            parts.add(part("settler", inSettler, start.get(SETTLER)));
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(String.join(", and ", parts)
                + ". A state holds concentrations, so other volumes or layers hold another mass, and the plant takes"
                + " a few sludge ages to make up for it.");
    }

    private static boolean same(double saved, double now) {
        return Math.abs(now - saved) <= ROUNDING * Math.abs(saved);
    }

    private static String part(String place, double savedKg, double nowKg) {
        double change = Math.abs(nowKg - savedKg);
        return tonnes(change) + " of sludge"
                + (savedKg > 0 ? " (" + Formatting.quantity(100 * change / savedKg, 3, "%") + ")" : "")
                + (nowKg > savedKg ? " is made" : " is lost") + " in the " + place + ", from " + tonnes(savedKg)
                + " to " + tonnes(nowKg);
    }

    private static String tonnes(double kilograms) {
        return Formatting.quantity(kilograms / 1000, 3, "t");
    }
}
