package weir.internal.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;

/** options.csv: a row for each option, with its settings, verdict, score, criteria and every metric. */
final class OptionsCsv {
    private OptionsCsv() {}

    static void write(List<EvaluatedOption> options, Writer to) throws IOException {
        Set<String> paths = new LinkedHashSet<>();
        Set<String> criteria = new LinkedHashSet<>();
        Set<String> metrics = new LinkedHashSet<>();
        Set<Metrics.Names> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (EvaluatedOption option : options) {
            paths.addAll(option.settings().keySet());
            criteria.addAll(option.criteria().keySet());
            if (seen.add(option.metrics().names())) {
                option.metrics().list().forEach(metric -> metrics.add(metric.name()));
            }
        }
        // A criterion may be named after its metric, and no two columns may share a name.
        Stream<String> criterionColumns =
                criteria.stream().map(name -> metrics.contains(name) ? "criteria." + name : name);
        boolean designs =
                options.stream().anyMatch(option -> !option.configuration().isEmpty());
        to.write(designs ? "configuration," : "");
        to.write(Stream.of(paths.stream(), Stream.of("status", "outcome", "score"), criterionColumns, metrics.stream())
                .flatMap(names -> names)
                .map(Csv::text)
                .collect(Collectors.joining(",", "", "\n")));
        StringBuilder row = new StringBuilder();
        for (EvaluatedOption option : options) {
            row.setLength(0);
            row.append(designs ? Csv.text(option.configuration()) + "," : "");
            paths.forEach(path -> row.append(cell(option.settings().get(path))).append(','));
            row.append(option.status().word()).append(',').append(Csv.text(option.outcome()));
            Csv.number(option.score(), row.append(','));
            criteria.forEach(name -> Csv.number(option.criteria().getOrDefault(name, Double.NaN), row.append(',')));
            metrics.forEach(name -> Csv.number(option.value(name), row.append(',')));
            to.append(row.append('\n'));
        }
    }

    private static String cell(@Nullable Settings value) {
        return value == null
                ? ""
                : value.isNumber() ? Formatting.number(value.number(), 12) : Csv.text(value.toString());
    }
}
