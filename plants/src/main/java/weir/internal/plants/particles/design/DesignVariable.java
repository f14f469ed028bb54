package weir.internal.plants.particles.design;

import java.util.List;
import weir.internal.plants.particles.UnitSizes;

/** A size that the search chooses. */
enum DesignVariable {
    FLOC_VOLUME("flocculator", "flocculation_time", false),
    FLOC_SHEAR("flocculator", "shear", false),
    SETTLER_AREA("settler", "settling_time", false),
    FILTER_AREA("filter", "filter_loading", true);

    final String stage;
    private final String bound;
    /** Whether the bounded quantity falls as the size grows. */
    private final boolean inverse;

    DesignVariable(String stage, String bound, boolean inverse) {
        this.stage = stage;
        this.bound = bound;
        this.inverse = inverse;
    }

    static List<DesignVariable> of(Configuration configuration) {
        return switch (configuration) {
            case CONTACT -> List.of(FILTER_AREA);
            case DIRECT -> List.of(FLOC_VOLUME, FLOC_SHEAR, FILTER_AREA);
            case CONVENTIONAL -> List.of(values());
        };
    }

    SizeRange range(DesignRequirements requirements, Configuration configuration) {
        return switch (this) {
            case FLOC_VOLUME -> requirements.flocVolumes();
            case FLOC_SHEAR -> requirements.shears(configuration);
            case SETTLER_AREA -> requirements.settlerAreas();
            case FILTER_AREA -> requirements.filterAreas();
        };
    }

    double in(UnitSizes sizes) {
        return switch (this) {
            case FLOC_VOLUME -> sizes.flocVolume();
            case FLOC_SHEAR -> sizes.flocShear();
            case SETTLER_AREA -> sizes.settlerArea();
            case FILTER_AREA -> sizes.filterArea();
        };
    }

    UnitSizes set(UnitSizes sizes, double value) {
        return new UnitSizes(
                sizes.mixVolume(),
                this == FLOC_VOLUME ? value : sizes.flocVolume(),
                this == FLOC_SHEAR ? value : sizes.flocShear(),
                this == SETTLER_AREA ? value : sizes.settlerArea(),
                this == FILTER_AREA ? value : sizes.filterArea());
    }

    /** Its key under {@code study.bounds}. */
    String bound(Configuration configuration) {
        return this == FLOC_SHEAR ? configuration.word() + "_" + bound : bound;
    }

    /** The bound that stops this size from growing, or from shrinking. */
    String bound(Configuration configuration, boolean largest) {
        return bound(configuration) + (largest == inverse ? ".min" : ".max");
    }
}
