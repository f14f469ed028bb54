package weir.internal.plants.particles;

import java.util.ArrayList;
import java.util.List;
import weir.internal.plants.costs.CostCurves;
import weir.internal.plants.costs.CostLine;

/**
 * The constants of the train's processes: everything but its {@link UnitSizes}.
 *
 * @param alpha the share of collisions between suspended particles that stick
 * @param mixShear in the rapid mix, 1/s
 * @param settlingWhileMixed whether differential settling also brings particles together in the stirred tanks
 */
public record TrainConstants(
        double alpha, double mixShear, boolean settlingWhileMixed, ParticleSettler settler, Filter filter) {
    static final double USUAL_MIX_SHEAR = 700;

    /** The seconds that a parcel spends in each unit; 0 in one that is absent. */
    public record Stay(double mix, double flocculator, double settler) {}

    /** One parcel as it enters the train and as it leaves each unit. It passes an absent unit unchanged. */
    public record Stages(Suspension raw, Suspension mixed, Suspension flocculated, Suspension settled) {}

    /** Every other constant at its default. */
    public static TrainConstants of(double alpha, Filter filter) {
        return new TrainConstants(alpha, USUAL_MIX_SHEAR, false, ParticleSettler.DEFAULT, filter);
    }

    TrainConstants withAlpha(double other) {
        return new TrainConstants(other, mixShear, settlingWhileMixed, settler, filter);
    }

    /** Up to the filters, at a steady flow. */
    public Stages treat(ParticleRawWater water, UnitSizes sizes, ColumnArithmetic arithmetic) {
        return treat(water, stay(sizes, water.flow()), sizes.flocShear(), arithmetic);
    }

    /** Chemicals are left out, being the same for every design. */
    public List<CostLine> costLines(UnitSizes sizes, CostCurves curves) {
        List<CostLine> lines = new ArrayList<>();
        lines.add(curves.rapidMix(sizes.mixVolume(), mixShear));
        lines.add(curves.flocculation(sizes.flocVolume(), sizes.flocShear()));
        lines.add(curves.clarifier(sizes.settlerArea(), CostCurves.smoothBasins(sizes.settlerArea())));
        lines.addAll(curves.filters(sizes.filterArea()));
        lines.removeIf(line -> line.capital() == 0);
        return lines;
    }

    public Stay stay(UnitSizes sizes, double flow) {
        return new Stay(
                sizes.mixVolume() / flow, sizes.flocVolume() / flow, sizes.settlerArea() * settler.depth() / flow);
    }

    Stages treat(ParticleRawWater water, Stay stay, double flocShear, ColumnArithmetic arithmetic) {
        Suspension raw = Suspension.of(water);
        Suspension mixed = stir(raw, mixShear, stay.mix());
        Suspension flocculated = stir(mixed, flocShear, stay.flocculator());
        return new Stages(
                raw,
                mixed,
                flocculated,
                settle(flocculated, arithmetic, stay.settler()).get(0));
    }

    Suspension stir(Suspension suspension, double shear, double seconds) {
        return seconds == 0
                ? suspension
                : suspension.mixed(suspension.kernel(alpha, shear, settlingWhileMixed), seconds);
    }

    /** @param seconds rising; a single 0 where there is no settler */
    public List<Suspension> settle(Suspension suspension, ColumnArithmetic arithmetic, double... seconds) {
        return seconds[seconds.length - 1] == 0
                ? List.of(suspension)
                : suspension.settled(settler, alpha, arithmetic, seconds);
    }
}
