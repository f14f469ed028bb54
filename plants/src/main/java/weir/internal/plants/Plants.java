package weir.internal.plants;

import java.util.List;
import weir.internal.plants.activatedsludge.ActivatedSludgeType;
import weir.internal.plants.chemistry.WaterChemistry;
import weir.internal.plants.conventional.Conventional;
import weir.internal.plants.particles.ParticleTrainType;
import weir.internal.plants.stormwater.StormwaterBasin;
import weir.internal.simulator.PlantType;

/** The registry of plants. A new plant adds its line here and touches nothing else. */
public final class Plants {
    private Plants() {}

    public static List<PlantType> all() {
        return List.of(
                new ActivatedSludgeType(),
                new WaterChemistry(),
                new Conventional(),
                new ParticleTrainType(),
                new StormwaterBasin());
    }
}
