package weir.internal.scenarios.influent.generate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.report.Section;
import weir.internal.core.report.Warning;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.influent.source.InfluentContext;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.plant.PlantType;
import weir.internal.simulator.results.Metrics;

/** A generator of synthetic influent, chosen by the value of {@code generate}. */
public interface InfluentGenerator {
    /** Whether it can feed this plant. */
    boolean serves(PlantType plant);

    /** Its keys in an influent block. */
    List<Key> settings(PlantType plant);

    /** Whether the members of an ensemble differ under these settings. */
    default boolean isRandom(Settings block) {
        return true;
    }

    /** The settings outside its block, other than the seed, that its series depend on. */
    default Object dependsOn(Settings block, InfluentContext context) {
        return List.of();
    }

    /** One series, as {@code weir generate} writes it. */
    Influent series(Settings block, InfluentContext context, RandomGenerator random);

    /** The same series as the plant takes it: with a column for each of its inputs. */
    default Influent forPlant(Influent series, Settings block, InfluentContext context) {
        return withDefaults(series, block, context.plant());
    }

    /** When each of its events begins, in days, by a name such as "The first storm". */
    default Map<String, Double> events(Settings block) {
        return Map.of();
    }

    /** Its keys that the block's other settings leave nothing to do, with the reasons. */
    default Map<String, String> unusedKeys(Settings block) {
        return Map.of();
    }

    /** A comparison of its series with their record; empty if it has none. */
    default Optional<Review> review(Settings block, InfluentContext context, long seed) {
        return Optional.empty();
    }

    /** How well a generator's series match the record that they come from. */
    record Review(Influent record, List<Section> sections, Metrics metrics, List<Warning> warnings) {}

    /** The plant's inputs in its own order; one that the series lacks is at its default. */
    static Influent withDefaults(Influent series, Settings block, PlantType plant) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Input input : plant.inputs()) {
            double[] column = series.columns().get(input.name());
            if (column == null && input.key().required()) {
                throw block.error("the plant needs " + input.name() + " ("
                        + input.key().doc() + "), which is not generated; give it under `constants` or `derived`");
            }
            if (column == null) {
                column = new double[series.rows()];
                Arrays.fill(column, input.fallback());
            }
            columns.put(input.name(), column);
        }
        return series.with(columns, series.about());
    }

    /** Whether the plant has all these inputs. */
    static boolean takes(PlantType plant, List<String> columns) {
        return plant.inputs().stream().map(Input::name).toList().containsAll(columns);
    }
}
