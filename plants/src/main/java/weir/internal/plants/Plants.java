package weir.internal.plants;

import java.util.List;
import weir.internal.plants.activatedsludge.ActivatedSludgeType;
import weir.internal.plants.chemistry.WaterChemistryType;
import weir.internal.plants.chemistry.dosing.AutoDoseType;
import weir.internal.plants.conventional.ConventionalType;
import weir.internal.plants.particles.ParticleTrainType;
import weir.internal.plants.particles.design.TrainSearch;
import weir.internal.plants.stormwater.StormwaterBasin;
import weir.internal.simulator.plant.PlantType;

/** The registry of plants. A new plant adds its line here and touches nothing else. */
public final class Plants {
    private Plants() {}

    public static List<PlantType> all() {
        return List.of(
                new ActivatedSludgeType(),
                new WaterChemistryType(new AutoDoseType()),
                new ConventionalType(),
                new ParticleTrainType(new TrainSearch()),
                new StormwaterBasin());
    }
}
