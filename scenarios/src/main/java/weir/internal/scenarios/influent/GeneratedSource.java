package weir.internal.scenarios.influent;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.generate.InfluentGenerator;
import weir.internal.scenarios.generate.RandomStream;
import weir.internal.simulator.Influent;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;

/** A generator as a source: one member of the ensemble that a seed stands for. */
public record GeneratedSource(InfluentGenerator generator) implements InfluentSource {
    /** The highest member. */
    public static final int MAX_MEMBERS = 1_000_000;

    @Override
    public boolean serves(PlantType plant) {
        return generator.serves(plant);
    }

    @Override
    public List<Key> settings(PlantType plant) {
        List<Key> keys = new ArrayList<>(generator.settings(plant));
        keys.add(Key.whole("seed", 0, 0x1p53, "of its random numbers; simulation.seed if left out")
                .optional());
        keys.add(Key.whole("member", 1, MAX_MEMBERS, "which of that seed's series it is; 1 if left out")
                .optional());
        return keys;
    }

    @Override
    public Object dependsOn(Settings block, ResolvedScenario scenario) {
        return List.of(generator.dependsOn(block, scenario), generator.isRandom(block) ? seed(block, scenario) : 0L);
    }

    @Override
    public Influent load(Settings block, ResolvedScenario scenario) {
        return generator.forPlant(series(block, scenario, member(block)), block, scenario);
    }

    /** A member as it is generated, before it is completed for the plant. */
    public Influent series(Settings block, ResolvedScenario scenario, int member) {
        RandomGenerator random = RandomStream.of(seed(block, scenario), member);
        return generator.series(block, scenario, random);
    }

    public static long seed(Settings block, ResolvedScenario scenario) {
        return block.has("seed") ? (long) block.number("seed") : scenario.seed();
    }

    public static int member(Settings block) {
        return (int) block.number("member", 1);
    }
}
