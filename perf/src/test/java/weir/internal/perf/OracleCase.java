package weir.internal.perf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.results.Metrics;

/**
 * Settings far from BSM1's defaults, spelled for Weir and for the C baseline.
 *
 * @param settings "PATH=VALUE", separated by spaces
 */
record OracleCase(String name, String example, String settings, String options) {
    static final List<OracleCase> ALL = List.of(
            new OracleCase("the default plant", "bsm1", "", ""),
            new OracleCase(
                    "an overloaded settler",
                    "bsm1",
                    "influent.weather=storm plant.settler.area=500 plant.settler.wastage=200",
                    "--area 500 --Qw 200"),
            new OracleCase(
                    "a settler that fills in the rain",
                    "bsm1-open-loop",
                    "influent.weather=rain plant.settler.v0=250 plant.settler.return_flow=9000 plant.settler.Xt=2000",
                    "--open-loop --v0 250 --Qr 9000 --Xt 2000"),
            new OracleCase(
                    "saturated loops",
                    "bsm1",
                    "influent.weather=rain control.oxygen.setpoint=4 control.oxygen.max=200 control.nitrate.setpoint=4 control.nitrate.max=40000",
                    "--do-setpoint 4 --KLa-max 200 --no-setpoint 4 --Qa-max 40000"),
            new OracleCase("cold water", "bsm1", "plant.temperature=10", "--temp 10"),
            new OracleCase("warm water", "bsm1", "influent.weather=storm plant.temperature=28", "--temp 28"),
            new OracleCase(
                    "other kinetics",
                    "bsm1",
                    "plant.kinetics={muH: 6,KS: 20,KOH: 0.05,bH: 0.62,muA: 0.8,bA: 0.15,KX: 0.03,etah: 0.4,ka: 0.08,YH: 0.6,iXB: 0.086}",
                    "--muH 6 --KS 20 --KOH 0.05 --bH 0.62 --muA 0.8 --bA 0.15 --KX 0.03 --etah 0.4 --ka 0.08 --YH 0.6 --iXB 0.086"),
            new OracleCase(
                    "the gains of 2002",
                    "bsm1",
                    "control.oxygen={gain: 500,integral_time: 0.001d,tracking_time: 0.0002d,setpoint: 0.5,max: 240} control.nitrate={gain: 15000,integral_time: 0.05d,tracking_time: 0.03d}",
                    "--do-K 500 --do-Ti 0.001 --do-Tt 0.0002 --do-setpoint 0.5 --KLa-max 240 --no-K 15000 --no-Ti 0.05 --no-Tt 0.03"),
            new OracleCase(
                    "very high gains",
                    "bsm1",
                    "control.oxygen.gain=3000 control.nitrate.gain=200000",
                    "--do-K 3000 --no-K 200000"),
            new OracleCase(
                    "a tight loop on thick sludge",
                    "bsm1",
                    "control.oxygen.gain=1000 plant.settler.wastage=150",
                    "--do-K 1000 --Qw 150"),
            new OracleCase(
                    "loops that ring",
                    "bsm1",
                    "control.oxygen={gain: 5,integral_time: 0.0002d} control.nitrate.integral_time=0.004d",
                    "--do-K 5 --do-Ti 0.0002 --no-Ti 0.004"),
            new OracleCase(
                    "small tanks",
                    "bsm1",
                    "plant.tanks.tank1.volume=20 plant.tanks.tank5.volume=60",
                    "--V1 20 --V5 60"),
            new OracleCase(
                    "carbon, and no air in the last tank",
                    "bsm1",
                    "plant.tanks.tank1.carbon=3 plant.tanks.tank3.kla=120 control.oxygen.setpoint=0",
                    "--carbon1 3 --KLa3 120 --do-setpoint 0"),
            new OracleCase(
                    "nitrifiers near washout", "bsm1-open-loop", "plant.settler.wastage=700", "--open-loop --Qw 700"),
            new OracleCase(
                    "instrument lags",
                    "bsm1-instruments",
                    "simulation.noise=none influent.weather=rain",
                    "--real-instruments"));

    /** @param allowed the largest difference that passes */
    record Figure(String metric, double oracle, double weir, double allowed) {
        double excess() {
            return Math.abs(weir - oracle) / allowed;
        }
    }

    ResolvedScenario scenario() {
        ResolvedScenario scenario = Harness.load(example);
        for (Matcher pair = Pattern.compile("([\\w.]+)=(\\{[^}]*}|\\S+)").matcher(settings); pair.find(); ) {
            scenario = scenario.with(pair.group(1), ResolvedScenario.value(pair.group(2), name));
        }
        return scenario;
    }

    JsonNode oracle(Baseline baseline) throws IOException {
        AssembledRun assembled = AssembledRun.of(scenario());
        List<String> all = Pattern.compile(" ")
                .splitAsStream(("--tol 1e-7 --sludge-integrals " + options).strip())
                .toList();
        return JsonMapper.shared()
                .readTree(baseline.run(
                        all,
                        baseline.write(assembled.warmupInfluent().orElseThrow()),
                        baseline.write(assembled.influent())));
    }

    /** Steady states to 1e-4, indices 0.1 %, means and percentiles 0.2 %, ISE and IAE 1 %, violations two samples. */
    static List<Figure> compare(JsonNode oracle, Metrics weir) {
        List<Figure> figures = new ArrayList<>();
        for (String place : List.of("tank1", "tank2", "tank3", "tank4", "tank5", "effluent", "underflow")) {
            oracle.at("/steady_state/" + place)
                    .forEachEntry((name, value) -> add(figures, weir, "steady." + place + "." + name, value, 1e-4));
        }
        JsonNode integrals = oracle.get("sludge_integrals");
        oracle.at("/indices_2008")
                .forEachEntry((name, value) ->
                        add(figures, weir, name, integrals.has(name) ? integrals.get(name) : value, 1e-3));
        oracle.at("/effluent_average")
                .forEachEntry((name, value) -> add(figures, weir, "effluent." + name + ".mean", value, 2e-3));
        oracle.at("/limits").forEachEntry((name, limit) -> {
            add(figures, weir, "effluent." + name + ".p95", limit.get("p95"), 2e-3);
            String days = "effluent." + name + ".violation_days";
            figures.add(new Figure(days, limit.get("violation_days").asDouble(), weir.get(days), 2.001 / 96));
        });
        for (String loop : List.of("oxygen", "nitrate")) {
            if (weir.has(loop + ".ise")) {
                add(figures, weir, loop + ".ise", oracle.at("/" + loop + "_loop/ISE"), 0.01);
                add(figures, weir, loop + ".iae", oracle.at("/" + loop + "_loop/IAE"), 0.01);
            }
        }
        return figures;
    }

    /** The 1e-9 lets a true zero be compared. */
    private static void add(List<Figure> figures, Metrics weir, String metric, JsonNode oracle, double relative) {
        figures.add(
                new Figure(metric, oracle.asDouble(), weir.get(metric), relative * Math.abs(oracle.asDouble()) + 1e-9));
    }

    @Override
    public String toString() {
        return name;
    }
}
