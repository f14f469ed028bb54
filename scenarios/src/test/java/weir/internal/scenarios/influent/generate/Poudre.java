package weir.internal.scenarios.influent.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.core.SharedData;

/** The Cache la Poudre's monthly record, and the figures of the project's prototype for it. */
final class Poudre {
    static final JsonNode REFERENCE =
            JsonMapper.shared().readTree(Poudre.class.getResourceAsStream("/reference/influent-generation.json"));
    static final List<String> VARIABLES = List.of("alk", "hard", "pH", "temp", "toc");

    private Poudre() {}

    static CalendarSeries record() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path("data/poudre/poudre-monthly.csv"));
        double[][] values = new double[VARIABLES.size()][];
        Arrays.setAll(values, v -> lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[v + 1]))
                .toArray());
        return CalendarSeries.of(AnnualCycle.MONTHS, 2007, VARIABLES, values);
    }
}
