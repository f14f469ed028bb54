package weir.internal.benchmarks.hardening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Status;

/** A valid plant of any layout runs to its end, with finite numbers or a named verdict. */
class RandomLayoutsTest {
    private static final List<String> BASINS =
            List.of("rapid_mix", "flocculation", "settling", "filter", "contact_tank");

    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void activatedSludge(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(8);
        List<Object> tanks = new ArrayList<>();
        List<Object> recycles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<String, Object> tank = new HashMap<>(Map.of(
                    "name",
                    "t" + i,
                    "volume",
                    between(100, 5000, random),
                    "kla",
                    random.nextInt(3) * between(5, 180, random),
                    "carbon",
                    random.nextInt(4) == 0 ? random.nextDouble(3) : 0));
            if (i > 0 && random.nextBoolean()) {
                tank.put("influent_share", random.nextDouble(1.0 / count));
            }
            if (i > 0 && random.nextBoolean()) {
                String to = "t" + random.nextInt(i);
                recycles.add(Map.of("name", "r" + i, "from", "t" + i, "to", to, "flow", between(100, 1e5, random)));
            }
            tanks.add(tank);
        }
        int layers = 3 + random.nextInt(18);
        Map<String, Object> changes = new LinkedHashMap<>();
        changes.put("plant.tanks", null);
        changes.put("plant.recycles", null);
        changes.put("plant", Map.of("tanks", tanks, "recycles", recycles, "temperature", random.nextDouble(6, 28)));
        changes.put("plant.settler.area", between(300, 5000, random));
        changes.put("plant.settler.layers", layers);
        changes.put("plant.settler.feed_layer", 1 + random.nextInt(layers));
        changes.put("plant.settler.return_to", "t0");
        changes.put("plant.settler.return_flow", between(2000, 40_000, random));
        changes.put("plant.settler.wastage", between(30, 3000, random));
        runs("bsm1-open-loop", changes);
    }

    @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
    void waterChemistry(@ForAll long seed) {
        Random random = new Random(seed);
        List<Object> train = new ArrayList<>();
        addUnits(
                List.of("alum", "ferric", "lime", "caustic", "co2", "sulfuric_acid", "rapid_mix"),
                random.nextInt(5),
                train,
                random);
        addUnits(List.of("flocculation", "settling"), 1, train, random);
        addUnits(
                List.of(
                        "lime",
                        "soda_ash",
                        "co2",
                        "hypochlorite",
                        "chlorine_gas",
                        "ammonia",
                        "settling",
                        "filter",
                        "contact_tank"),
                random.nextInt(9),
                train,
                random);
        Map<String, Object> changes = new LinkedHashMap<>();
        changes.put("control", null);
        changes.put("evaluation.limits", null);
        changes.put("plant.train", null);
        changes.put("plant", Map.of("train", train));
        runs("dosing", changes);
    }

    @Property(seed = "3", tries = 30, shrinking = ShrinkingMode.OFF)
    void particleTrain(@ForAll long seed) {
        Random random = new Random(seed);
        int stages = random.nextInt(3);
        Map<String, Object> changes = new LinkedHashMap<>();
        changes.put(
                "plant.flocculator",
                stages < 1 ? null : Map.of("volume", between(50, 5000, random), "shear", between(10, 75, random)));
        changes.put("plant.settler", stages < 2 ? null : Map.of("area", between(200, 8000, random)));
        changes.put("plant.filter.area", between(100, 5000, random));
        changes.put("influent.constant.TSS", between(0.5, 300, random));
        runs("particle-train", changes);
    }

    private static void addUnits(List<String> types, int count, List<Object> train, Random random) {
        for (int i = 0; i < count; i++) {
            String type = types.get(random.nextInt(types.size()));
            String name = "u" + train.size();
            train.add(
                    BASINS.contains(type)
                            ? Map.of("name", name, "type", type, "volume", between(10, 5000, random))
                            : Map.of("name", name, "type", type, "dose", between(0.1, 80, random)));
        }
    }

    private static void runs(String example, Map<String, Object> changes) {
        ScenarioResult result = assertTimeoutPreemptively(
                Attempts.HANG,
                () -> Protocol.simulate(Attempts.shortened(example).with(changes), Cancellation.NEVER));
        assertThat(UndefinedValues.unexplainedIn(result)).as("%s", changes).isEmpty();
        if (result.status() != Status.OK) {
            assertThat(result.outcome()).as("%s", changes).isNotEmpty();
        }
    }

    /** Evenly spread on a logarithmic scale. */
    private static double between(double low, double high, Random random) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
