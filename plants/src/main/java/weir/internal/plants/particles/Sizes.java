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
public record Sizes(double mixVolume, double flocVolume, double flocShear, double settlerArea, double filterArea) {
    Sizes withSettlerArea(double area) {
        return new Sizes(mixVolume, flocVolume, flocShear, area, filterArea);
    }

    Sizes withFilterArea(double area) {
        return new Sizes(mixVolume, flocVolume, flocShear, settlerArea, area);
    }
}
