package weir.internal.plants.particles;

/**
 * What a design chooses. A unit of size 0 is absent.
 *
 * @param mixVolume m3
 * @param flocVolume m3
 * @param flocShear 1/s
 * @param settlerArea m2
 * @param filterArea of the whole bank, m2
 */
public record UnitSizes(double mixVolume, double flocVolume, double flocShear, double settlerArea, double filterArea) {
    UnitSizes withFlocShear(double shear) {
        return new UnitSizes(mixVolume, flocVolume, shear, settlerArea, filterArea);
    }

    public UnitSizes withSettlerArea(double area) {
        return new UnitSizes(mixVolume, flocVolume, flocShear, area, filterArea);
    }

    public UnitSizes withFilterArea(double area) {
        return new UnitSizes(mixVolume, flocVolume, flocShear, settlerArea, area);
    }
}
