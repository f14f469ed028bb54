package weir.internal.plants.costs;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/**
 * The price levels that the cost lines take. Costs are escalated by changing these, never by scaling a total.
 *
 * @param name as a report shows it
 * @param construction the construction cost index, as a multiple of 1967's
 * @param producer the producer price index, as a multiple of 1967's
 * @param wage $/h
 * @param power $/kWh
 * @param alum $/t
 */
public record Prices(String name, double construction, double producer, double wage, double power, double alum) {
    /** Khezri et al. (2011), Table 5. */
    public static final Prices OF_1980 = new Prices("1980", 3.25, 2.44, 11, 0.04, 140);

    /** From recalled indices, not checked against a source. */
    public static final Prices OF_1997 = new Prices("1997", 5.42, 3.70, 21, 0.045, 212);

    /** From recalled indices, not checked against a source. */
    public static final Prices OF_2024 = new Prices("2024", 12.6, 7.2, 42, 0.081, 413);

    private static final List<Prices> SETS = List.of(OF_1980, OF_1997, OF_2024);

    public Prices {
        if (!DoubleStream.of(construction, producer, wage, power, alum).allMatch(Range.POSITIVE::contains)) {
            throw new IllegalArgumentException("every price of set " + name + " must be above 0");
        }
    }

    static List<Key> keys(Prices fallback) {
        SettingType sets = SettingType.choice(SETS.stream().map(Prices::name).toArray(String[]::new));
        return List.of(
                Key.of("prices", sets, "the price set").orElse(fallback.name()),
                Key.group(
                                "price_overrides",
                                "prices to use in place of the set's",
                                List.of(
                                        price("construction_index", "", "construction costs, as a multiple of 1967's"),
                                        price("producer_index", "", "producer prices, as a multiple of 1967's"),
                                        price("wage", "$/h", "the cost of labour"),
                                        price("power", "$/kWh", "the price of electricity"),
                                        price("alum", "$/t", "the price of alum")))
                        .orElse(Map.of()));
    }

    static Prices read(Settings evaluation) {
        String name = evaluation.get("prices").toString();
        Prices set = SETS.stream()
                .filter(known -> known.name.equals(name))
                .findFirst()
                .orElseThrow();
        Settings own = evaluation.get("price_overrides");
        return new Prices(
                own.entries().isEmpty()
                        ? name
                        : name + " with your own "
                                + String.join(", ", own.entries().keySet()),
                own.number("construction_index", set.construction),
                own.number("producer_index", set.producer),
                own.number("wage", set.wage),
                own.number("power", set.power),
                own.number("alum", set.alum));
    }

    private static Key price(String name, String unit, String doc) {
        return Key.number(name, unit, Range.POSITIVE, doc).optional();
    }
}
