package weir.internal.scenarios.influent;

import java.util.List;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.records.EventFile;
import weir.internal.scenarios.records.replay.FileInfluent;
import weir.internal.simulator.Influent;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

/** An influent read from files. */
final class FileSource implements InfluentSource {
    @Override
    public List<Key> settings(PlantType plant) {
        return plant.takesEvents() ? EventFile.KEYS : FileInfluent.keys(plant);
    }

    @Override
    public Object dependsOn(Settings block, ResolvedScenario scenario) {
        return FileInfluent.nitrogenContents(scenario);
    }

    @Override
    public Influent load(Settings block, ResolvedScenario scenario) {
        return scenario.plant().takesEvents()
                ? EventFile.read(block, scenario.plant().inputs(), scenario.files())
                : FileInfluent.load(block, scenario);
    }
}
