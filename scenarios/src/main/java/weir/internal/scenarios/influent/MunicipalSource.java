package weir.internal.scenarios.influent;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import weir.internal.scenarios.Scenario;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.PlantType;
import weir.internal.simulator.Time;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** {@code generate: municipal}: a synthetic stand-in for the BSM1 influent files. */
final class MunicipalSource implements InfluentSource {
    private static final int FORTNIGHT = 14;
    private static final int MOST_DAYS = 20 * 366;

    @Override
    public boolean serves(PlantType plant) {
        return plant.inputs().stream().map(Input::name).toList().containsAll(Municipal.COLUMNS);
    }

    @Override
    public List<Key> settings(PlantType plant) {
        return List.of(
                Key.of("weather", Shape.choice("dry", "rain", "storm"), "rain and storms fall between days 8 and 12")
                        .orElse("dry"),
                Key.whole("days", 1, MOST_DAYS, "its length; 14, or the duration of the run if that is longer")
                        .optional());
    }

    @Override
    public Object dependsOn(Settings block, Scenario scenario) {
        return days(block, scenario);
    }

    private static int days(Settings block, Scenario scenario) {
        double wanted = Math.ceil(Influents.daysWanted(block, scenario).orElse(0));
        return (int) block.number("days", Math.min(MOST_DAYS, Math.max(FORTNIGHT, wanted)));
    }

    @Override
    public Influent load(Settings block, Scenario scenario) {
        int days = days(block, scenario);
        long[] times = LongStream.range(0, 96L * days)
                .map(row -> row * 15 * Time.MINUTE)
                .toArray();
        Municipal.Weather weather =
                Municipal.Weather.valueOf(block.text("weather").toUpperCase(Locale.ROOT));
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Input input : scenario.plant().inputs()) {
            double[] column = new double[times.length];
            Arrays.fill(column, input.key().fallback() instanceof Number usual ? usual.doubleValue() : Double.NaN);
            columns.put(input.name(), column);
        }
        for (int row = 0; row < times.length; row++) {
            double[] values = Municipal.at(row / 96.0, weather);
            for (int i = 0; i < values.length; i++) {
                Objects.requireNonNull(columns.get(Municipal.COLUMNS.get(i)))[row] = values[i];
            }
        }
        String label = "synthetic municipal sewage, " + block.text("weather") + " weather";
        return new Influent(times, days * Time.DAY, columns, Influent.About.of(label));
    }
}
