package weir.internal.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Warning;
import weir.internal.core.statistics.KeptShare;
import weir.internal.core.statistics.Reliability;
import weir.internal.core.statistics.Statistics;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** Every count over trials equals what the same runs give one by one. */
class TrialCountsTest {
    private static final String LOAD = "storms.load_out";
    private static final String SOLIDS = "effluent.TSS.mean";
    private static final ResolvedScenario STORMS =
            Harness.load("stormwater-year").with(Map.of("influent.per_year", 6, "evaluation.propagation", "fosm"));

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static ScenarioResult study(ResolvedScenario scenario, String yaml, Object... values) {
        return Harness.run(
                scenario.with("study", ResolvedScenario.value(yaml.formatted(values), "test")), RunContext.local(2));
    }

    /** Each member with each replicate's seed, run alone. */
    private static List<Metrics> alone(ResolvedScenario scenario, int members, int replicates) {
        return IntStream.range(0, members * replicates)
                .mapToObj(i -> scenario.with(Map.of(
                        "influent.member", 1 + i / replicates, "simulation.seed", scenario.seed() + i % replicates)))
                .map(one -> Protocol.simulate(one, Cancellation.NEVER).metrics())
                .toList();
    }

    private static double[] sorted(List<Metrics> runs, String metric) {
        return runs.stream().mapToDouble(run -> run.get(metric)).sorted().toArray();
    }

    private static double percent(List<Metrics> runs, Predicate<Metrics> kept) {
        return 100.0 * runs.stream().filter(kept).count() / runs.size();
    }

    @Property(seed = "14", tries = 8)
    void anEnsembleCountsWhatItsMembersGiveAlone(
            @ForAll @IntRange(min = 1, max = 9999) int seed,
            @ForAll @IntRange(min = 2, max = 7) int members,
            @ForAll @IntRange(min = 1, max = 2) int replicates) {
        ResolvedScenario scenario = STORMS.with("simulation.seed", seed);
        List<Metrics> runs = alone(scenario, members, replicates);
        double most = sorted(runs, LOAD)[(runs.size() - 1) * 2 / 3];
        double least = sorted(runs, "storms.load_in")[runs.size() / 4];

        Metrics found = study(
                        scenario,
                        "{method: ensemble, ensemble: {members: %s}, replicates: %s, constraints: [{metric: %s, max: %s}, {metric: storms.load_in, min: %s}]}",
                        members,
                        replicates,
                        LOAD,
                        most,
                        least)
                .metrics();

        assertThat(found.get("chance." + LOAD + ".met_percent")).isEqualTo(percent(runs, run -> run.get(LOAD) <= most));
        assertThat(found.get("reliability.percent"))
                .isEqualTo(percent(runs, run -> run.get(LOAD) <= most && run.get("storms.load_in") >= least));
    }

    @Property(seed = "14", tries = 5)
    void samplesCrossedWithMembersCountEveryPair(
            @ForAll @IntRange(min = 1, max = 9999) int seed, @ForAll @IntRange(min = 2, max = 4) int members) {
        ResolvedScenario scenario = STORMS.with("simulation.seed", seed);
        double most = sorted(alone(scenario, members, 1), LOAD)[members / 2];
        String trials =
                "uncertain: {plant.a: {distribution: lognormal, cov: 0.4}}, samples: 5, sampling: halton, ensemble: {members: %s}, constraints: [{metric: %s, max: %s}]"
                        .formatted(members, LOAD, most);

        ScenarioResult result = study(scenario, "{method: uncertainty, %s}", trials);
        List<Metrics> runs = result.options().stream()
                .flatMap(sample -> alone(scenario.with(sample.settings()), members, 1).stream())
                .toList();
        double kept = percent(runs, run -> run.get(LOAD) <= most);

        assertThat(result.metrics().get("reliability.percent")).isEqualTo(kept);
        assertThat(result.metrics().get("uncertainty." + LOAD + ".met_percent")).isCloseTo(kept, within(1e-9));
        EvaluatedOption searched = study(
                        scenario,
                        "{method: optimize, minimize: %s, vary: {plant.c_star: [%s]}, evaluations: 1, reliability: 0.8, %s}",
                        LOAD,
                        scenario.settings().get("plant").number("c_star"),
                        trials)
                .options()
                .get(0);
        assertThat(searched.value("chance." + LOAD + ".met_percent")).isEqualTo(kept);
        assertThat(searched.value("chance." + LOAD + ".upper")).isEqualTo(sorted(runs, LOAD)[4 * members - 1]);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: grid, vary: {plant.area: [300, 900, 2700]}, minimize: basin.loading.mean",
                "method: compare, strategies: {300: {plant.area: 300}, 900: {plant.area: 900}, 2700: {plant.area: 2700}}",
                "method: optimize, vary: {plant.area: [300, 900, 2700]}, maximize: basin.loading.mean, evaluations: 16",
                "method: pareto, vary: {plant.area: [300, 900, 2700]}, population: 8, evaluations: 16, objectives:"
                        + " [{maximize: basin.loading.mean, epsilon: 0.001}, {minimize: storms.load_out, epsilon: 0.001}]"
            })
    void anOptionIsFeasibleIfEnoughOfItsTrialsAre(String method) {
        // The middle area keeps it in exactly six trials of eight.
        double most = sorted(alone(STORMS.with("plant.area", 900), 4, 2), LOAD)[5];

        for (double reliability : new double[] {0.75, 0.8}) {
            ScenarioResult result = study(
                    STORMS,
                    "{%s, ensemble: {members: 4}, replicates: 2, reliability: %s, constraints: [{metric: %s, max: %s}]}",
                    method,
                    reliability,
                    LOAD,
                    most);

            assertThat(result.options()).isNotEmpty().allSatisfy(option -> {
                List<Metrics> runs = alone(STORMS.with("plant.area", Double.valueOf(option.shortLabel())), 4, 2);
                double kept = percent(runs, run -> run.get(LOAD) <= most);
                assertThat(option.value("chance." + LOAD + ".met_percent")).isEqualTo(kept);
                assertThat(option.status() == Status.OK).isEqualTo(kept >= 100 * reliability);
            });
            assertThat(result.options().stream()
                            .anyMatch(option -> option.shortLabel().equals("900") && option.status() == Status.OK))
                    .isEqualTo(reliability == 0.75);
            assertThat(Warning.texts(result.warnings())).anyMatch(text -> text.startsWith("Too few members"));
        }
    }

    @Test
    void solveMeetsItsTargetInTheShareAsked() {
        double most = sorted(alone(STORMS.with("plant.area", 900), 5, 1), LOAD)[3];

        ScenarioResult result = study(
                STORMS,
                "{method: solve, scan: 3, vary: {plant.area: {from: 100, to: 3000}}, target: {metric: %s, max: %s}, ensemble: {members: 5}, reliability: 0.8}",
                LOAD,
                most);

        assertThat(result.best().orElseThrow().settings().get("plant.area").number())
                .isBetween(900.0, 900.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method: grid", "method: taguchi"})
    void withoutAReliabilityTheMeanIsBoundedAndTheBreachesAreCounted(String method) {
        List<Metrics> runs = alone(STORMS.with("plant.area", 900), 6, 1);
        double most = 1.001 * Statistics.mean(sorted(runs, LOAD));
        long broken = runs.stream().filter(run -> run.get(LOAD) > most).count();

        ScenarioResult result = study(
                STORMS,
                "{%s, vary: {plant.area: [300, 900, 2700]}, maximize: basin.loading.mean, ensemble: {members: 6}, constraints: [{metric: %s, max: %s}]}",
                method,
                LOAD,
                most);

        assertThat(result.best().orElseThrow().shortLabel()).isEqualTo("900");
        assertThat(Warning.texts(result.warnings())).anyMatch(text -> text.contains("in " + broken + " of 6 members"));
        assertThat(result.verdict().get().findings())
                .anyMatch(finding -> finding.text().contains("in " + (6 - broken) + " of 6 members"));
    }

    @Test
    void theTwoSidesOfAConstraintShareItsAllowance() {
        double[] loads = sorted(alone(STORMS, 5, 1), LOAD);

        ScenarioResult result = study(
                STORMS,
                "{ensemble: {members: 5}, reliability: 0.8, constraints: [{metric: %s, min: %s, max: %s}]}",
                LOAD,
                loads[1],
                loads[3]);

        assertThat(result.options().get(0).outcome()).endsWith("is kept in only 3 of 5 members");
    }

    @Test
    void aMemberWithoutAValueIsNotKeptAndNotPassedOverInSilence() {
        double[] loads = sorted(alone(STORMS, 5, 1), LOAD);
        ResolvedScenario partial =
                STORMS.with("evaluation.formulas.root", "sqrt(" + LOAD + " - " + (loads[1] + loads[2]) / 2 + ")");
        String bounded = "{ensemble: {members: 5}, constraints: [{metric: %s, max: 1e9}], %s}";

        for (String metric : List.of("root", "ensemble.max.root")) {
            assertThat(study(partial, bounded, metric, "").options().get(0).outcome())
                    .contains(metric + " has no value");
        }
        assertThat(study(partial, bounded, "root", "reliability: 0.6").status()).isEqualTo(Status.OK);
        assertThat(study(partial, bounded, "root", "reliability: 0.8").status()).isEqualTo(Status.INFEASIBLE);
        ScenarioResult counted = study(partial, bounded, "root", "method: ensemble");
        assertThat(counted.metrics().get("reliability.percent")).isEqualTo(60);
        assertThat(Warning.texts(counted.warnings()))
                .anyMatch(text -> text.startsWith("root has no value in 2 of 5 runs"));
    }

    @Test
    void aConstraintUnderAConditionIsCountedMemberByMember() {
        double[] solids = sorted(alone(STORMS.with("plant.a", 0.5), 4, 1), SOLIDS);

        EvaluatedOption option = study(
                        STORMS,
                        "{ensemble: {members: 4}, conditions: {slow: {plant.a: 0.5}}, reliability: 0.5, constraints:"
                                + " [{metric: conditions.slow.%1$s, max: %2$s}, {metric: conditions.slow.ensemble.max.effluent.load.max, max: 1e9}]}",
                        SOLIDS,
                        solids[2])
                .options()
                .get(0);

        assertThat(option.status()).isEqualTo(Status.OK);
        assertThat(option.value("chance.conditions.slow." + SOLIDS + ".met_percent"))
                .isEqualTo(75);
    }

    @Test
    void aLimitThatIsKeptByChanceCountsWithThatChance() {
        double broken = Statistics.mean(sorted(alone(STORMS, 4, 1), "storms.any_violation_percent"));

        assertThat(study(STORMS, "{method: ensemble, ensemble: {members: 4}}")
                        .metrics()
                        .get("reliability.percent"))
                .isBetween(1.0, 99.0)
                .isCloseTo(100 - broken, within(1e-9));
    }

    @Test
    void limitsAreCountedAsTheyAreWritten() {
        ResolvedScenario plant = Runs.scenario(
                "bsm1-open-loop",
                "simulation.warmup=null",
                "simulation.duration=1 d",
                "evaluation.from=0 d",
                "evaluation.limits=null",
                "evaluation.limits={effluent.SNH: [7, {max: 2.5, over: day}], tank5.SO: {min: 0.4}}");

        ScenarioResult result = study(
                plant,
                "{method: uncertainty, samples: 6, uncertain: {plant.tanks.tank5.kla: {distribution: uniform, min: 40, max: 300}}}");
        List<Metrics> runs =
                result.options().stream().map(EvaluatedOption::metrics).toList();
        Map<String, Predicate<Metrics>> limits = Map.of(
                "effluent.SNH.instant", run -> run.get("effluent.SNH.max") <= 7,
                "effluent.SNH.daily", run -> run.get("effluent.SNH.daily.max") <= 2.5,
                "tank5.SO", run -> run.get("tank5.SO.min") >= 0.4);

        limits.forEach((name, kept) -> assertThat(
                        result.metrics().get("uncertainty." + name + ".violation_percent.met_percent"))
                .as(name)
                .isCloseTo(percent(runs, kept), within(1e-9)));
        assertThat(result.metrics().get("reliability.percent"))
                .isBetween(1.0, 99.0)
                .isEqualTo(percent(runs, run -> limits.values().stream().allMatch(kept -> kept.test(run))));
    }

    @Test
    void theIntervalIsClopperAndPearsons() {
        KeptShare share = new KeptShare(17, 20, 20);

        // At each end, the count seen or one further from it has a chance of 2.5 %.
        assertThat(1 - new BinomialDistribution(20, share.lowPercent() / 100).cumulativeProbability(16))
                .isCloseTo(0.025, within(1e-8));
        assertThat(new BinomialDistribution(20, share.highPercent() / 100).cumulativeProbability(17))
                .isCloseTo(0.025, within(1e-8));
        assertThat(new KeptShare(100, 100, 5).lowPercent()).isCloseTo(100 * Math.pow(0.025, 1 / 5.0), within(1e-6));
        assertThat(new KeptShare(100, 100, 5).highPercent()).isEqualTo(100);
        assertThat(new Reliability(0.95).trialsNeeded()).isEqualTo(59);
    }
}
