package weir.internal.scenarios.records;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.internal.core.SharedData;
import weir.internal.core.report.Table;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.scenarios.format.Resolver;
import weir.internal.scenarios.influent.Influents;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;

/** Loads influent blocks on files held in memory or on disk. */
public final class Imports {
    static final String PLANT =
            "plant: {type: activated-sludge, tanks: [{name: a, volume: 1}], settler: {area: 1, depth: 1, return_flow: 1, wastage: 1}}\n";

    private Imports() {}

    /** The files are a.csv, b.csv and so on. */
    static InputFiles files(byte[]... contents) {
        Map<String, byte[]> files = new HashMap<>();
        for (byte[] content : contents) {
            files.put(
                    Path.of((char) ('a' + files.size()) + ".csv")
                            .toAbsolutePath()
                            .toString(),
                    content);
        }
        return new InputFiles(files);
    }

    static InputFiles files(String... texts) {
        return files(Arrays.stream(texts)
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new));
    }

    static Settings block(String yaml) {
        return Resolver.resolve(
                ResolvedScenario.value("{" + yaml + "}", "test"), new SettingType.Group(Records.KEYS), "influent");
    }

    /** @param options further entries of the block, each after a comma */
    public static Influent sewage(String text, String options) {
        return sewage(text.getBytes(StandardCharsets.UTF_8), options);
    }

    public static Influent sewage(byte[] bytes, String options) {
        return load(PLANT + "influent: {file: a.csv" + options + "}", files(bytes));
    }

    public static Influent shared(String file, String options) {
        return load(
                PLANT + "influent: {file: '" + SharedData.path("data/" + file) + "'" + options + "}", new InputFiles());
    }

    static Influent load(String yaml, InputFiles files) {
        ResolvedScenario scenario = ResolvedScenario.of(
                ResolvedScenario.value(yaml, "test"), new Catalog(List.of(), List.of(), List.of()), files);
        return Influents.load(scenario.settings().get("influent"), scenario.influentContext());
    }

    public static double[] cod(Influent influent) {
        return weighted(influent, Map.of("SI", 1.0, "SS", 1.0, "XI", 1.0, "XS", 1.0, "XBH", 1.0));
    }

    public static double[] nitrogen(Influent influent) {
        return weighted(influent, Map.of("SNH", 1.0, "SND", 1.0, "XND", 1.0, "SNO", 1.0, "XBH", 0.08, "XI", 0.06));
    }

    private static double[] weighted(Influent influent, Map<String, Double> weights) {
        return IntStream.range(0, influent.rows())
                .mapToDouble(row -> weights.keySet().stream()
                        .mapToDouble(name -> weights.get(name) * influent.column(name)[row])
                        .sum())
                .toArray();
    }

    /** Grams that enter between two instants that are rows, by Simpson's rule, which is exact for two straight lines. */
    public static double mass(Influent influent, double[] concentration, long from, long to) {
        double[] flow = influent.column("Q");
        double sum = 0;
        for (int row = influent.rowAt(from); row < influent.rows() && influent.time(row) < to; row++) {
            int next = Math.min(row + 1, influent.rows() - 1);
            double middle = (flow[row] + flow[next]) * (concentration[row] + concentration[next]);
            sum += Time.days(influent.timeAfter(row) - influent.time(row))
                    * (flow[row] * concentration[row] + middle + flow[next] * concentration[next])
                    / 6;
        }
        return sum;
    }

    /** The measured, estimated, filled, assumed and repaired values of a quantity, as the report counts them. */
    public static List<Object> counts(Influent influent, String quantity) {
        return influent.about().sections().get(0).elements().stream()
                .filter(Table.class::isInstance)
                .flatMap(table -> ((Table) table).rows().stream())
                .filter(row -> row.get(0).equals(quantity))
                .findFirst()
                .orElseThrow()
                .subList(2, 7);
    }
}
