package weir.internal.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.activatedsludge.Runs;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.BadInputException;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Status;

/** The table of docs/studies.md: each method works on each plant, or says why it does not apply. */
class EveryMethodOnEveryPlantTest {
    @TempDir
    Path folder;

    /** An example cut short, with a setting that moves a signal one way all along its range. */
    enum Plant {
        ACTIVATED_SLUDGE(
                "bsm1",
                "control.oxygen.setpoint",
                1,
                2.5,
                "effluent.SNH",
                "simulation={warmup: null, duration: 6 h}",
                "evaluation.from=0 d"),
        WATER_CHEMISTRY(
                "dosing",
                "plant.train.hypochlorite.dose",
                3,
                6,
                "end_of_system.TTHM",
                "control=[]",
                "plant.train.hypochlorite.dose=4",
                "influent={constant: {toc: 3, uv254: 0.08}, step: 1 d}",
                "simulation.duration=8 d"),
        PARTICLE_TRAIN(
                "particle-storm",
                "plant.settler.area",
                500,
                1000,
                "filter_feed.TSS",
                "simulation.duration=6 h",
                "influent.changes=null"),
        CONVENTIONAL(
                "conventional-design",
                "plant.rapid_mix.alum",
                20,
                40,
                "settler.TSS",
                "influent.step=1 d",
                "simulation.duration=8 d"),
        STORMWATER("stormwater-year", "plant.area", 500, 2000, "effluent.TSS");

        final String example;
        final String path;
        final double from;
        final double to;
        final String signal;

        @SuppressWarnings("ImmutableEnumChecker") // made by List.of
        final List<String> sets;

        Plant(String example, String path, double from, double to, String signal, String... sets) {
            this.example = example;
            this.path = path;
            this.from = from;
            this.to = to;
            this.signal = signal;
            this.sets = List.of(sets);
        }

        ResolvedScenario scenario(String... more) {
            return Runs.scenario(
                    example,
                    Stream.of(List.of("study=null"), sets, List.of(more))
                            .flatMap(List::stream)
                            .toArray(String[]::new));
        }

        /** In the study, $VARY is the setting over its range, and $METRIC the mean of the signal. */
        ScenarioResult study(String study, String... more) {
            String text = "study="
                    + study.replace("$VARY", "vary: {" + path + ": {from: " + from + ", to: " + to + "}}")
                            .replace("$PATH", path)
                            .replace("$METRIC", metric());
            ScenarioResult result = Harness.run(
                    scenario(Stream.concat(Stream.of(more), Stream.of(text)).toArray(String[]::new)));
            assertThat(result.status()).as(result.outcome()).isEqualTo(Status.OK);
            assertThat(result.options()).noneMatch(EvaluatedOption::failed);
            Verdict verdict = result.verdict().get();
            assertThat(verdict.headline()).endsWith(".").doesNotContain("NaN", "could be chosen");
            assertThat(verdict.findings()).noneMatch(finding -> finding.text().contains("NaN"));
            return result;
        }

        String metric() {
            return signal + ".mean";
        }

        double middle() {
            return (from + to) / 2;
        }

        /** The metric of a single run, with the setting this share of the way along its range. */
        double metricAtShare(double share) {
            return at(from + share * (to - from)).metrics().get(metric());
        }

        ScenarioResult at(double value) {
            return Protocol.simulate(scenario(path + "=" + value), Cancellation.NEVER);
        }
    }

    private static double setting(Plant plant, ScenarioResult result) {
        return result.best().orElseThrow().settings().get(plant.path).number();
    }

    @ParameterizedTest
    @EnumSource
    void gridAndCompareGiveTheNumbersOfSingleRuns(Plant plant) {
        double expected = plant.at(plant.to).metrics().get(plant.metric());
        ScenarioResult grid = plant.study("{vary: {$PATH: [" + plant.from + ", " + plant.to + "]}, minimize: $METRIC}");
        ScenarioResult compare = plant.study(
                "{method: compare, strategies: {a: {$PATH: " + plant.from + "}, b: {$PATH: " + plant.to + "}}}");
        assertThat(grid.options().get(0).value(plant.metric())).isNotEqualTo(expected);
        assertThat(grid.options().get(1).value(plant.metric())).isEqualTo(expected);
        assertThat(compare.options().get(1).value(plant.metric())).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource
    void solveAndOptimizeFindTheSettingBehindAMetric(Plant plant) {
        double target = plant.at(plant.middle()).metrics().get(plant.metric());
        ScenarioResult solved =
                plant.study("{method: solve, $VARY, scan: 3, target: {metric: $METRIC, value: " + target + "}}");
        ScenarioResult optimized = plant.study(
                "{method: optimize, $VARY, minimize: miss, population: 6, evaluations: 36}",
                "evaluation.formulas.miss=abs(" + plant.metric() + " - " + target + ")");
        assertThat(setting(plant, solved)).isCloseTo(plant.middle(), withinPercentage(1));
        assertThat(setting(plant, optimized)).isCloseTo(plant.middle(), withinPercentage(10));
    }

    /**
     * The metric is scaled to u, from 0 to 1 over the range. The distances of u from 0.3 and from 0.6 trade off between
     * those values, and every point outside them is dominated.
     */
    @ParameterizedTest
    @EnumSource
    void paretoFindsAKnownFront(Plant plant) {
        double first = plant.metricAtShare(0);
        double last = plant.metricAtShare(1);
        ScenarioResult result = plant.study(
                "{method: pareto, $VARY, population: 8, evaluations: 48,"
                        + " objectives: [{minimize: f, epsilon: 0.02}, {minimize: g, epsilon: 0.02}]}",
                "evaluation.formulas.u=(" + plant.metric() + " - " + first + ") / (" + last + " - " + first + ")",
                "evaluation.formulas.f=abs(u - 0.3)",
                "evaluation.formulas.g=abs(u - 0.6)");
        double[] front = result.options().stream()
                .mapToDouble(option -> option.value("u"))
                .sorted()
                .toArray();
        assertThat(front).hasSizeGreaterThan(5);
        assertThat(front[0]).isCloseTo(0.3, within(0.05));
        assertThat(front[front.length - 1]).isCloseTo(0.6, within(0.05));
    }

    @ParameterizedTest
    @EnumSource
    void taguchiPicksTheBetterEnd(Plant plant) {
        double least = Math.min(
                plant.at(plant.from).metrics().get(plant.metric()),
                plant.at(plant.to).metrics().get(plant.metric()));
        assertThat(plant.study("{method: taguchi, $VARY, minimize: $METRIC}")
                        .best()
                        .orElseThrow()
                        .value(plant.metric()))
                .isEqualTo(least);
    }

    /**
     * A Latin hypercube of 20 has a sample in each twentieth of the range. Each quartile of a monotone metric therefore
     * lies between single runs a twentieth either side of the setting's quartile.
     */
    @ParameterizedTest
    @EnumSource
    void uncertaintyGivesTheQuartilesOfSingleRuns(Plant plant) {
        ScenarioResult result = plant.study(
                "{method: uncertainty, samples: 20, metrics: [$METRIC], uncertain: {$PATH: {distribution: uniform, min: "
                        + plant.from + ", max: " + plant.to + "}}}");
        double[] brackets = DoubleStream.of(0.2, 0.3, 0.45, 0.55, 0.7, 0.8)
                .map(plant::metricAtShare)
                .sorted()
                .toArray();
        String prefix = "uncertainty." + plant.metric();
        assertThat(result.metrics().get(prefix + ".p25")).isStrictlyBetween(brackets[0], brackets[1]);
        assertThat(result.metrics().get(prefix + ".p50")).isStrictlyBetween(brackets[2], brackets[3]);
        assertThat(result.metrics().get(prefix + ".p75")).isStrictlyBetween(brackets[4], brackets[5]);
    }

    @ParameterizedTest
    @EnumSource
    void anEnsembleRunsOnEachSeries(Plant plant) throws IOException {
        ScenarioResult result =
                switch (plant) {
                    case ACTIVATED_SLUDGE ->
                        plant.study(
                                "{method: ensemble, ensemble: {members: 2}}",
                                "influent={weather: random, rain: {per_year: 1000}}",
                                "simulation.duration=2 d");
                    case WATER_CHEMISTRY ->
                        plant.study(
                                "{method: ensemble, ensemble: {members: 2}}",
                                "influent={generate: river, years: 1}",
                                "simulation.duration=null");
                    case STORMWATER -> plant.study("{method: ensemble, ensemble: {members: 2}}");
                    case PARTICLE_TRAIN, CONVENTIONAL ->
                        plant.study(
                                "{method: ensemble, ensemble: {files: ['" + rawWater(60) + "', '" + rawWater(90)
                                        + "']}}",
                                "simulation.duration=null",
                                "influent.step=null");
                };
        assertThat(result.options())
                .extracting(option -> option.value(plant.metric()))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    private Path rawWater(int solids) throws IOException {
        String row = ",38000," + solids + ",20\n";
        return Files.writeString(
                folder.resolve(solids + ".csv"),
                "time,Q [m3/d],TSS [mg/L],temperature [C]\n2024-05-01 00:00" + row + "2024-05-01 01:00" + row
                        + "2024-05-01 02:00" + row);
    }

    @ParameterizedTest
    @EnumSource
    void calibrationRecoversTheSettingBehindARecord(Plant plant) throws IOException {
        Run truth = plant.at(plant.middle()).run().orElseThrow();
        StringBuilder record = new StringBuilder("time [d],measured\n");
        for (int i = 0; i < truth.trace().size(); i++) {
            record.append(truth.trace().days()[i])
                    .append(',')
                    .append(truth.trace().values(plant.signal)[i])
                    .append('\n');
        }
        Path file = Files.writeString(folder.resolve("measured.csv"), record);
        ScenarioResult result = plant.study("{method: calibrate, $VARY, record: {file: '" + file + "'}, measured: {"
                + plant.signal + ": measured}}");
        assertThat(result.metrics().get("fit." + plant.path)).isCloseTo(plant.middle(), withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource
    void tuningNeedsAContinuousPlant(Plant plant) {
        String study = "{method: tune, evaluations: 0, loop: ";
        switch (plant) {
            case ACTIVATED_SLUDGE -> plant.study(study + "oxygen}");
            case PARTICLE_TRAIN -> refused(plant, study + "mixing}", "goes row by row");
            case WATER_CHEMISTRY -> refused(plant, study + "residual}", "goes row by row");
            case CONVENTIONAL, STORMWATER -> refused(plant, study + "any}", "nothing that a loop could move");
        }
    }

    @ParameterizedTest
    @EnumSource
    void leastCostIsForPlantsWithADesignSearch(Plant plant) {
        if (plant == Plant.PARTICLE_TRAIN || plant == Plant.CONVENTIONAL) {
            String example = plant == Plant.CONVENTIONAL ? plant.example : "particle-train";
            double asWritten = Runs.simulate(example).metrics().get("annual_cost");
            assertThat(Harness.run(Runs.scenario(example, "study.method=least-cost"))
                            .best()
                            .orElseThrow()
                            .value("annual_cost"))
                    .isLessThanOrEqualTo(asWritten);
        } else {
            refused(plant, "{method: least-cost}", "has no least-cost search of its own; use method: optimize");
        }
    }

    @ParameterizedTest
    @EnumSource
    void siteCalibrationIsForWaterChemistry(Plant plant) {
        if (plant == Plant.WATER_CHEMISTRY) {
            assertThat(Harness.run(Harness.load("site-calibration")).status()).isEqualTo(Status.OK);
        } else {
            refused(plant, "{method: site-calibration}", "it is for a plant of type water-chemistry");
        }
    }

    private static void refused(Plant plant, String study, String reason) {
        assertThatThrownBy(() -> plant.study(study))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
