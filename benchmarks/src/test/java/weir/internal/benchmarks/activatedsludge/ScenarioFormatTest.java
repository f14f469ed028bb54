package weir.internal.benchmarks.activatedsludge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.Examples;
import weir.internal.scenarios.format.SettingsWriter;
import weir.internal.simulator.Influent;

/** The rules of scenario files, shown on BSM1. */
class ScenarioFormatTest {
    @TempDir
    Path folder;

    private ResolvedScenario load(String text) throws IOException {
        return Harness.load(Files.writeString(folder.resolve("mine.yaml"), text).toString());
    }

    private static Settings at(ResolvedScenario scenario, String path) {
        return scenario.settings().at(path).orElseThrow();
    }

    @Test
    void namedItemsMergeAndNullRemoves() throws IOException {
        ResolvedScenario scenario = load(
                """
                extends: bsm1
                plant:
                  tanks: [{name: tank2, volume: 0.5 MG}, {name: tank6, volume: 10}]
                control: {nitrate: null}
                evaluation: {limits: {effluent.TN: null, effluent.SNO: 9}}
                """);
        assertThat(at(scenario, "plant.tanks").children().keySet())
                .containsExactly("tank1", "tank2", "tank3", "tank4", "tank5", "tank6");
        assertThat(at(scenario, "plant.tanks.tank2.volume").number()).isCloseTo(1892.705892, within(1e-9));
        assertThat(at(scenario, "control").children()).containsOnlyKeys("oxygen");
        assertThat(at(scenario, "evaluation.limits").entries())
                .containsKeys("effluent.SNO", "effluent.SNH")
                .doesNotContainKey("effluent.TN");
    }

    @Test
    void pathsReachKeysThatHoldDots() {
        ResolvedScenario scenario = Runs.scenario(
                "bsm1", "evaluation.limits.effluent.SNH=3", "evaluation.limits.tank5.SO=7", "plant.nothing.here=null");
        assertThat(at(scenario, "evaluation.limits").number("effluent.SNH")).isEqualTo(3);
        assertThat(at(scenario, "evaluation.limits").number("tank5.SO")).isEqualTo(7);
    }

    @Test
    void anotherSourceReplacesTheOldOneAndItsOptionsButNotItsChanges() throws IOException {
        ResolvedScenario scenario = load("extends: bsm1\ninfluent: {changes: [{scale: 2, of: [Q]}]}")
                .with("influent.constant.Q", 100);
        assertThat(at(scenario, "influent").entries()).containsOnlyKeys("constant", "changes");
        assertThat(AssembledRun.of(scenario).influent().column("Q")).containsExactly(200);
    }

    @Test
    void filesAreRelativeToTheFileThatNamesThem() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("base")).resolve("plant.yaml"),
                "extends: bsm1\ninfluent: {file: flow.csv}");
        assertThat(at(load("extends: base/plant.yaml"), "influent.file").text())
                .isEqualTo(folder.resolve("base/flow.csv").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant: {settler: {aera: 5}}                          | unknown key plant.settler.aera; did you mean 'area'
            plant: {tanks: [{name: tank1, volume: -5}]}          | plant.tanks.tank1.volume is -5; it must be above 0
            plant: {tanks: [{name: tank1, volume: 5 m3/h}]}      | 'm3/h' is not a unit that converts to m3
            plant: {tanks: [{name: tank1, volume: "1,000"}]}     | no thousands separator
            plant: {tanks: [{name: tank1, volume: .nan}]}        | it must be a number above 0
            plant: {tanks: [{name: tank9}]}                      | plant.tanks.tank9.volume is missing
            plant: {settler: {feed_layer: 11}}                   | number of layers, 10
            plant: {settler: {return_to: tnak1}}                 | did you mean 'tank1'
            simulation: {duration: 14}                           | a duration with its unit
            control: [{name: oxygen, measure: tank6.SO}]         | control.oxygen.measure is tank6.SO; there is no such signal
            control: [{name: oxygen, move: tank5.SO}]            | nothing a loop can move
            influent: {file: absent.csv}                         | there is no such file
            influent: {file: a.csv, weather: rain}               | influent.weather goes with 'generate'
            evaluation: {limits: {effluent.NH4: 4}}              | no signal 'effluent.NH4'
            evaluation: {from: 20 d}                             | it must be before the end
            name: [unclosed                                      | not valid YAML
            extends: again                                       | given twice
            """)
    void aMistakeIsRefusedWithItsFileLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> AssembledRun.of(load("extends: bsm1\n" + line)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("mine.yaml, line 2", cause);
    }

    static List<String> examples() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theResolvedScenarioLoadsAsItself(String example) throws IOException {
        ResolvedScenario scenario = Harness.load(example);
        assertThat(load(SettingsWriter.yaml(scenario.plain())).settings()).isEqualTo(scenario.settings());
    }

    @Test
    void theSyntheticStormHasItsCheckValues() {
        Influent storm =
                AssembledRun.of(Runs.scenario("bsm1", "influent.weather=storm")).influent();
        assertThat(storm.about().label()).contains("synthetic");
        assertThat(storm.column("Q")[850]).isCloseTo(59444.8, within(0.05));
        assertThat(Stream.of("SS", "XS", "XI", "SNH")
                        .mapToDouble(name -> storm.column(name)[850])
                        .toArray())
                .containsExactly(new double[] {30.10, 406.80, 333.77, 13.28}, within(0.005));
    }
}
