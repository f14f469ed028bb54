package weir.internal.plants.particles;

import weir.internal.simulator.Influent;

/**
 * The water that reaches the filters in the middle of a step, followed back through the plug-flow units.
 *
 * @param entry the row during which it entered the rapid mix; 0 if that was before the start
 */
record Parcel(int entry, Train.Stay stay) {
    static Parcel arrivingIn(int row, Influent influent, Sizes sizes, Settler settler) {
        double[] flows = influent.column("Q");
        double[] volumes = {sizes.settlerArea() * settler.depth(), sizes.flocVolume(), sizes.mixVolume()};
        double[] seconds = new double[volumes.length];
        int at = row;
        double unused = Replay.volume(influent, row) / 2;
        for (int unit = 0; unit < volumes.length; unit++) {
            double left = volumes[unit];
            // The first row's flow is taken to have run for ever.
            while (left > unused && at > 0) {
                seconds[unit] += unused / flows[at] * Si.DAY;
                left -= unused;
                unused = Replay.volume(influent, --at);
            }
            seconds[unit] += left / flows[at] * Si.DAY;
            unused -= left;
        }
        return new Parcel(at, new Train.Stay(seconds[2], seconds[1], seconds[0]));
    }
}
