package weir.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A run from a saved state says where it does not start as the file says. */
class RestartOnAnotherPlantTest {
    private static final Path RELEASE_1 = Path.of("src/test/resources/format-1").toAbsolutePath();
    private static final Path PLANT = RELEASE_1.resolve("run.yaml");

    @TempDir
    Path folder;

    private ObjectNode state(boolean release1) {
        Path saved = release1
                ? RELEASE_1.resolve("run")
                : Cases.weir(folder, "run", PLANT).folder();
        return (ObjectNode) JsonMapper.shared().readTree(saved.resolve("state.json"));
    }

    private Cases.Outcome from(ObjectNode state, String... changes) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "state", ".json"), state.toString());
        List<Object> args = new ArrayList<>(List.of("run", PLANT, "--set", "simulation.start_state=" + file));
        for (String change : changes) {
            args.addAll(List.of("--set", change));
        }
        return Cases.weir(folder, args.toArray());
    }

    private List<String> afterEdit(boolean release1, Consumer<ObjectNode> edit) throws IOException {
        ObjectNode state = state(release1);
        edit.accept((ObjectNode) state.get("values"));
        return from(state).warnings();
    }

    private static double value(ObjectNode state, String name) {
        return state.get("values").get(name).asDouble();
    }

    private static void assertSludge(Cases.Outcome run, String change, double kilograms, double ofKilograms) {
        Matcher said = Pattern.compile("([\\d.]+) t of sludge \\(([\\d.]+) %\\) is " + change)
                .matcher(String.join(" ", run.warnings()));
        assertThat(said.find()).as("%s", run.warnings()).isTrue();
        double percent = 100 * kilograms / ofKilograms;
        assertThat(Double.parseDouble(said.group(1))).isCloseTo(kilograms / 1000, within(kilograms / 1000 * 0.005));
        assertThat(Double.parseDouble(said.group(2))).isCloseTo(percent, within(percent * 0.005));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLargerTankMakesSludge(boolean release1) throws IOException {
        ObjectNode state = state(release1);
        assertSludge(
                from(state, "plant.tanks.aerobic.volume=10000"),
                "made in the tanks",
                6 * value(state, "aerobic.TSS"),
                value(state, "plant.solids"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMissingTankIsNamedWithTheSludgeThatIsLost(boolean release1) throws IOException {
        ObjectNode state = state(release1);
        Cases.Outcome run = from(state, "plant.tanks.anoxic=null", "plant.recycles.internal=null");
        assertSludge(run, "lost in the tanks", 2 * value(state, "anoxic.TSS"), value(state, "plant.solids"));
        assertThat(run.warnings()).anyMatch(text -> text.contains("not used: all of anoxic"));
    }

    @Test
    void aSmallerSettlerOrFewerLayersLoseSludge() throws IOException {
        ObjectNode state = state(true);
        double held = value(state, "settler.solids");
        assertSludge(from(state, "plant.settler.area=1200"), "lost in the settler", 0.2 * held, held);
        double upperNine = held - 0.6 * value(state, "settler.layer10.TSS");
        assertSludge(from(state, "plant.settler.layers=9"), "lost in the settler", held - upperNine * 10 / 9, held);
    }

    @Test
    void aRenamedTankIsRefused() throws IOException {
        ObjectNode state =
                (ObjectNode) JsonMapper.shared().readTree(state(true).toString().replace("anoxic", "first"));
        assertThat(from(state).command().err()).contains("anoxic.SI", "renamed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void otherSettingsOnTheSameSizesEarnNoWarning(boolean release1) throws IOException {
        assertThat(from(state(release1), "control.oxygen.setpoint=1.5", "plant.settler.wastage=300")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void editsToDerivedValuesAreNamedAndMakeNoSludge(boolean release1) throws IOException {
        assertThat(afterEdit(release1, values -> values.put("aerobic.TSS", 2000).put("effluent.SNH", 9)))
                .singleElement()
                .asString()
                .contains("aerobic.TSS", "effluent.SNH", "does not last");
    }

    @Test
    void anEditToBiomassIsNotTakenForAnotherVolume() throws IOException {
        assertThat(afterEdit(false, values -> values.put("aerobic.XBH", 1000))).isEmpty();
        assertThat(afterEdit(true, values -> values.put("aerobic.XBH", 1000)))
                .noneMatch(text -> text.contains("of sludge"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void misspeltAndMisplacedNamesAreNamed(boolean release1) throws IOException {
        ObjectNode state = state(release1).put("aerobic.SO", 1);
        ((ObjectNode) state.get("values")).put("aerobic.XHB", 1000).put("aerobik.SNH", 3);
        assertThat(from(state).warnings())
                .singleElement()
                .asString()
                .contains("aerobic.SO", "aerobic.XHB", "aerobik.SNH", "not used");
    }
}
