package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run says so if its steady state or warm-up is of another influent than its own. */
class StartFarFromRunTest {
    private static final String SHORT = "simulation.duration=6 h; evaluation.from=0 d; simulation.warmup.days=2; ";

    @TempDir
    Path folder;

    /** @param changes with "; " between them */
    private List<String> far(String changes, String... command) {
        Stream<String> sets = Stream.of((SHORT + changes).split("; ")).flatMap(change -> Stream.of("--set", change));
        return Cases.weir(folder, Stream.concat(Stream.of(command), sets).toArray()).warnings().stream()
                .filter(text -> text.contains("far from the run's"))
                .toList();
    }

    private List<String> farInRun(String changes) {
        return far(changes, "run", "bsm1-open-loop");
    }

    @Test
    void anotherFlowIsNamedWithBothValuesAndTheSettings() {
        List<String> warnings = farInRun("influent.flow=9000");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("flow 18446 against 9000 m3/d", "simulation.steady_state", "simulation.warmup");
        Matcher load = Pattern.compile("COD load (\\d+) against").matcher(warnings.get(0));
        assertThat(load.find()).isTrue();
        assertThat(Double.parseDouble(load.group(1)))
                .isCloseTo(18.446 * (30 + 69.5 + 51.2 + 202.32 + 28.17), within(5.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            influent.changes=[{of: [temperature], add: -5}]; plant.temperature=null | temperature 15 against 10 °C | load
            influent.changes=[{of: [SNH, SND, XND], scale: 1.5}] | nitrogen load                | flow
            influent.flow=9000; simulation.steady_state=null     | simulation.warmup            | steady_state
            influent.flow=9000; simulation.warmup.flow=9000      | simulation.steady_state      | warmup
            """)
    void onlyWhatIsFarIsNamed(String changes, String named, String notNamed) {
        assertThat(farInRun(changes)).singleElement().asString().contains(named).doesNotContain(notNamed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "influent.weather=rain",
                "influent.weather=storm",
                "influent.flow=20000",
                "influent.changes=[{of: [Q], scale: 3, from: 1 d}]",
                "influent.changes=[{of: [temperature], add: -5}]; plant.temperature=12",
                "influent.flow=9000; simulation.steady_state=null; simulation.warmup=null"
            })
    void aLaterDisturbanceOrAMatchingStartEarnsNoWarning(String changes) {
        assertThat(farInRun(changes + "; simulation.duration=14 d")).isEmpty();
    }

    @Test
    void aStudyWarnsOfTheOptionsThatAreFar() {
        assertThat(far("influent.weather=dry", "sweep", "bsm1-open-loop", "--vary", "influent.flow=9000,18446"))
                .singleElement()
                .asString()
                .contains("against 9000");
    }

    @Test
    void tuningSaysWhereItsMarginsHold() {
        assertThat(far("influent.flow=9000; study.evaluations=0", "tune", "bsm1-instruments", "oxygen"))
                .anySatisfy(text -> assertThat(text).contains("step test", "flow 18446 against 9000 m3/d", "Ms"));
    }
}
