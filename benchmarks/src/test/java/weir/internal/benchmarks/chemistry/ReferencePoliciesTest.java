package weir.internal.benchmarks.chemistry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.core.SharedData;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;

/** Two policies on two scenarios of eleven years, as the program of Raseman et al. (2020) and a prototype score them. */
class ReferencePoliciesTest {
    private static final List<String> SETPOINTS = List.of("alkalinity", "pH", "safety_factor");

    @Test
    void objectivesAndConstraintsMatchUnderBothRules(@TempDir Path folder) throws IOException {
        JsonNode reference = JsonMapper.shared()
                .readTree(SharedData.checkout().resolve("plants/src/test/resources/reference/water-chemistry.json"))
                .get("policy");
        List<Path> rivers = new ArrayList<>();
        for (JsonNode scenario : reference.get("scenarios")) {
            List<String> rows = scenario.valueStream()
                    .map(row -> row.valueStream().map(JsonNode::toString).collect(Collectors.joining(",")))
                    .toList();
            rivers.add(DosingRunTest.record(folder.resolve(rivers.size() + ".csv"), 3, rows));
        }
        for (JsonNode policy : reference.get("policies")) {
            double[] variables = numbers(policy.get("variables"));
            check(policy, variables, rivers);
            check(policy.get("computed").get(0), variables, rivers);
        }
    }

    private static void check(JsonNode expected, double[] variables, List<Path> rivers) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("control.dosing.rule", expected.get("rule").asString());
        for (int i = 0; i < SETPOINTS.size(); i++) {
            settings.put(
                    "control.dosing." + SETPOINTS.get(i),
                    Map.of("q1", variables[i], "q2", variables[3 + i], "q3", variables[6 + i], "q4", variables[9 + i]));
        }
        ResolvedScenario policy = DosingRunTest.dosing("{plant: {profile: published, bias: {haa: 1}}}")
                .with(settings);
        List<Metrics> runs = rivers.stream()
                .map(river -> Protocol.simulate(
                                policy.with("influent", Map.of("file", river.toString())), Cancellation.NEVER)
                        .metrics())
                .toList();
        Function<String, DoubleStream> across = metric -> runs.stream().mapToDouble(run -> run.get(metric));

        double[] objectives = numbers(expected.get("objectives"));
        assertEquals(
                objectives[0], across.apply("compliance.TTHM.exceedance").max().orElseThrow(), 1e-4);
        assertEquals(
                objectives[1], across.apply("compliance.HAA5.exceedance").max().orElseThrow(), 1e-4);
        List<String> amounts = List.of("effluent.solids.mean", "chemicals.lime", "chemicals.co2");
        for (int i = 0; i < amounts.size(); i++) {
            double mean = across.apply(amounts.get(i)).average().orElseThrow();
            assertEquals(objectives[2 + i], mean, 0.005 * objectives[2 + i], amounts.get(i));
        }
        assertArrayEquals(
                numbers(expected.get("constraints")),
                Stream.of("running_average", "toc_removal", "ct")
                        .mapToDouble(rule -> across.apply("compliance." + rule + ".violations")
                                .sum())
                        .toArray());
    }

    private static double[] numbers(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
