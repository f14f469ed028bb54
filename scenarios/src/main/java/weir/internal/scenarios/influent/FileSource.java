package weir.internal.scenarios.influent;

import java.nio.file.Path;
import java.util.List;
import weir.internal.scenarios.Scenario;
import weir.internal.scenarios.records.BenchmarkInfluent;
import weir.internal.simulator.Influent;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** An influent read from a file. */
final class FileSource implements InfluentSource {
    @Override
    public List<Key> settings(PlantType plant) {
        return List.of(Key.of("file", Shape.FILE, "a benchmark influent file"));
    }

    @Override
    public Influent load(Settings block, Scenario scenario) {
        Settings file = block.get("file");
        String name = String.valueOf(Path.of(file.text()).getFileName());
        return BenchmarkInfluent.read(
                name, scenario.files().read(file), scenario.plant().inputs());
    }
}
