package weir.internal.plants.particles;

import weir.internal.simulator.Influent;

/**
 * The water that reaches the filters in the middle of a step, followed back through the plug-flow units.
 *
 * @param entry the row during which it entered the rapid mix; 0 if that was before the start
 */
record Parcel(int entry, TrainConstants.Stay stay) {
    static Parcel arrivingIn(int row, Influent influent, UnitSizes sizes, ParticleSettler settler) {
        double[] flows = influent.column("Q");
        double[] volumes = {sizes.settlerArea() * settler.depth(), sizes.flocVolume(), sizes.mixVolume()};
        double[] seconds = new double[volumes.length];
        int at = row;
        double unused = FilterReplay.volume(influent, row) / 2;
        for (int unit = 0; unit < volumes.length; unit++) {
            double left = volumes[unit];
            // The first row's flow is taken to have run for ever.
            while (left > unused && at > 0) {
                seconds[unit] += unused / flows[at] * SiUnits.DAY;
                left -= unused;
                unused = FilterReplay.volume(influent, --at);
            }
            seconds[unit] += left / flows[at] * SiUnits.DAY;
            unused -= left;
        }
        return new Parcel(at, new TrainConstants.Stay(seconds[2], seconds[1], seconds[0]));
    }
}
