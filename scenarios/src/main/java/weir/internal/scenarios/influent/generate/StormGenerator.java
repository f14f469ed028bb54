package weir.internal.scenarios.influent.generate;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.math3.random.RandomGenerator;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distributions;
import weir.internal.scenarios.influent.source.InfluentContext;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;
import weir.internal.simulator.plant.PlantType;

/** {@code generate: storms}: independent events at random times. The default sizes are an illustration only. */
public final class StormGenerator implements InfluentGenerator {
    private static final int MAX_STORMS = 10_000;
    private static final List<String> COLUMNS = List.of("volume", "hours", "TSS");

    @Override
    public boolean serves(PlantType plant) {
        return InfluentGenerator.takes(plant, COLUMNS);
    }

    @Override
    public List<Key> settings(PlantType plant) {
        return List.of(
                GeneratedCalendar.key("its length").orElse(1),
                Key.whole("per_year", 1, 365, "the number of storms in each year")
                        .orElse(30),
                drawn("volume", "m3", "of a storm; log-normal with median 200 m3 and sigma 1 if left out"),
                drawn("hours", "h", "in which it passes; log-normal with median 24 h and sigma 0.5 if left out"),
                drawn("TSS", "mg/L", "its solids; log-normal by plant.mu_c and sigma_c if left out"),
                GeneratedCalendar.START);
    }

    private static Key drawn(String name, String unit, String doc) {
        return Key.of(
                        name,
                        SettingType.oneOf(SettingType.number(unit, Range.POSITIVE), Distributions.settingType(unit)),
                        doc)
                .optional();
    }

    @Override
    public Distribution dependsOn(Settings block, InfluentContext context) {
        Settings plant = context.plantSettings();
        return new Distribution.LogNormal(plant.number("mu_c"), plant.number("sigma_c"));
    }

    @Override
    public Influent series(Settings block, InfluentContext context, RandomGenerator random) {
        int perYear = block.whole("per_year");
        int count = block.whole("years") * perYear;
        if (count > MAX_STORMS) {
            throw block.error("that is " + count + " storms, and there may be at most " + MAX_STORMS);
        }
        LocalDate newYear = LocalDate.of(block.whole(GeneratedCalendar.START.name()), 1, 1);
        TreeSet<Long> instants = new TreeSet<>();
        while (instants.size() < count) {
            LocalDate year = newYear.plusYears(instants.size() / perYear);
            instants.add(GeneratedCalendar.millisBetween(newYear, year)
                    + Time.HOUR * random.nextInt(24 * year.lengthOfYear()));
        }
        List<Distribution> usual = List.of(
                new Distribution.LogNormal(Math.log(200), 1),
                new Distribution.LogNormal(Math.log(24), 0.5),
                dependsOn(block, context));
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : COLUMNS) {
            columns.put(name, draw(block, name, usual.get(columns.size()), count, random));
        }
        long first = instants.first();
        return new Influent(
                instants.stream().mapToLong(instant -> instant - first).toArray(),
                GeneratedCalendar.millisBetween(newYear, newYear.plusYears(block.whole("years"))) - first,
                columns,
                new Influent.About(
                        count + " synthetic storms",
                        newYear.atStartOfDay(ZoneOffset.UTC).plusHours(first / Time.HOUR),
                        List.of(),
                        List.of(),
                        Map.of()));
    }

    private static double[] draw(Settings block, String name, Distribution usual, int count, RandomGenerator random) {
        Distribution distribution = block.find(name)
                .map(given -> given.isNumber() ? new Distribution.Fixed(given.number()) : Distributions.read(given))
                .orElse(usual);
        double[] values = new double[count];
        for (int storm = 0; storm < count; storm++) {
            values[storm] = distribution.quantile(Math.max(0x1p-53, random.nextDouble()));
            if (!Range.POSITIVE.contains(values[storm])) {
                throw block.find(name)
                        .orElse(block)
                        .error("storm " + (storm + 1) + " drew " + Formatting.number(values[storm])
                                + ", and it must be above 0; a lognormal always is");
            }
        }
        return values;
    }
}
