package weir.internal.scenarios.influent.generate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.format.Resolver;
import weir.internal.scenarios.influent.source.InfluentContext;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.PlantType;

/** {@code generate: municipal}: a synthetic stand-in for the BSM1 influent files, for a town of any size. */
public final class MunicipalGenerator implements InfluentGenerator {
    private static final int FORTNIGHT = 14;
    private static final int MAX_DAYS = 20 * 366;
    private static final int ROWS_PER_DAY = 96;
    private static final String RANDOM = "random";

    @Override
    public boolean serves(PlantType plant) {
        return InfluentGenerator.takes(plant, MunicipalSewage.COLUMNS);
    }

    @Override
    public List<Key> settings(PlantType plant) {
        return List.of(
                Key.of(
                                "weather",
                                SettingType.choice("dry", "rain", "storm", RANDOM),
                                "rain and storm are BSM1's, between days 8 and 12; random has showers throughout")
                        .orElse("dry"),
                Key.whole("days", 1, MAX_DAYS, "its length; 14, or the duration of the run if that is longer")
                        .optional(),
                Key.number("flow", "m3/d", Range.POSITIVE, "the mean in dry weather; BSM1's 18446 if left out")
                        .optional(),
                Key.number("cod_load", "kg/d", Range.NON_NEGATIVE, "in dry weather; at BSM1's strength if left out")
                        .optional(),
                Key.number("nitrogen_load", "kg/d", Range.NON_NEGATIVE, "of SNH, SND and XND together, likewise")
                        .optional(),
                RandomRain.KEY);
    }

    @Override
    public boolean isRandom(Settings block) {
        return block.text("weather").equals(RANDOM);
    }

    @Override
    public Map<String, Double> events(Settings block) {
        Map<String, Double> events = new LinkedHashMap<>();
        if (!isRandom(block)) {
            weather(block)
                    .events()
                    .forEach((event, day) -> events.put(
                            "The " + event + " of " + block.get("weather").path(), day));
        }
        return events;
    }

    private static MunicipalSewage.Weather weather(Settings block) {
        return MunicipalSewage.Weather.valueOf(block.text("weather").toUpperCase(Locale.ROOT));
    }

    @Override
    public Object dependsOn(Settings block, InfluentContext context) {
        return days(block, context);
    }

    private static int days(Settings block, InfluentContext context) {
        double wanted = Math.ceil(context.daysWanted(block).orElse(0));
        return (int) block.number("days", Math.min(MAX_DAYS, Math.max(FORTNIGHT, wanted)));
    }

    @Override
    public Influent series(Settings block, InfluentContext context, RandomGenerator random) {
        int days = days(block, context);
        int rows = ROWS_PER_DAY * days;
        List<MunicipalSewage.Runoff> runoff = runoff(block, rows, random);
        double[] factors = factors(block);
        double[][] values = new double[factors.length][rows];
        for (int row = 0; row < rows; row++) {
            double[] sewage = MunicipalSewage.at(row / (double) ROWS_PER_DAY, runoff.get(row));
            for (int i = 0; i < factors.length; i++) {
                values[i][row] = factors[i] * sewage[i];
            }
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        MunicipalSewage.COLUMNS.forEach(name -> columns.put(name, values[columns.size()]));
        long[] times = LongStream.range(0, rows)
                .map(row -> row * Time.DAY / ROWS_PER_DAY)
                .toArray();
        String label = "synthetic municipal sewage, " + block.text("weather") + " weather";
        return InfluentGenerator.withDefaults(
                new Influent(times, days * Time.DAY, columns, Influent.About.of(label)), block, context.plant());
    }

    private List<MunicipalSewage.Runoff> runoff(Settings block, int rows, RandomGenerator random) {
        if (isRandom(block)) {
            Settings rain = block.find(RandomRain.KEY.name())
                    .orElseGet(() ->
                            Resolver.resolve(Settings.of(Map.of(), block.origin()), RandomRain.KEY.settingType(), ""));
            return RandomRain.draw(rain, rows, ROWS_PER_DAY, random);
        }
        if (block.has(RandomRain.KEY.name())) {
            throw block.get(RandomRain.KEY.name()).error("it goes with `weather: random`; set that, or remove it");
        }
        MunicipalSewage.Weather weather = weather(block);
        return IntStream.range(0, rows)
                .mapToObj(row -> weather.at(row / (double) ROWS_PER_DAY))
                .toList();
    }

    /** What each column is multiplied by to give the flow and the loads asked for. */
    private static double[] factors(Settings block) {
        double size = block.number("flow", MunicipalSewage.MEAN_FLOW) / MunicipalSewage.MEAN_FLOW;
        double cod = strength(block, "cod_load", size, MunicipalSewage.COD);
        double nitrogen = strength(block, "nitrogen_load", size, MunicipalSewage.NITROGEN);
        return MunicipalSewage.COLUMNS.stream()
                .mapToDouble(name -> MunicipalSewage.COD.contains(name)
                        ? cod
                        : MunicipalSewage.NITROGEN.contains(name) ? nitrogen : size)
                .toArray();
    }

    private static double strength(Settings block, String key, double size, List<String> columns) {
        if (!block.has(key)) {
            return 1;
        }
        double grams = 0;
        for (int row = 0; row < 7 * ROWS_PER_DAY; row++) {
            double[] sewage = MunicipalSewage.at(row / (double) ROWS_PER_DAY, MunicipalSewage.Runoff.NONE);
            for (String name : columns) {
                grams += sewage[0] * sewage[MunicipalSewage.COLUMNS.indexOf(name)] / ROWS_PER_DAY;
            }
        }
        return block.number(key) / (size * grams / 7 / 1000);
    }
}
