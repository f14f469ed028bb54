package weir.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.cli.output.ResultFiles;
import weir.internal.cli.report.DiagramBox.Kind;
import weir.internal.cli.report.Flowsheet.Carries;
import weir.internal.cli.report.Flowsheet.Link;
import weir.internal.cli.report.LinkRouter.Point;
import weir.internal.core.report.PlantDiagram;
import weir.internal.core.report.PlantDiagram.Control;
import weir.internal.core.report.PlantDiagram.Pipe;
import weir.internal.core.report.PlantDiagram.Source;
import weir.internal.core.report.PlantDiagram.Symbol;
import weir.internal.core.report.PlantDiagram.Unit;
import weir.internal.core.report.PlantDiagram.Value;
import weir.internal.core.settings.Formatting;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.Examples;

class FlowsheetTest {
    private static final String CASES = "src/test/resources/cases/usage/";

    @Test
    void valuesThatLoopsReplaceAreTheRunsMeans() {
        ScenarioResult result = Harness.run(Harness.load("bsm1"));
        Flowsheet sheet = sheet(result);
        assertThat(arrows(sheet))
                .containsExactly(
                        "oxygen > KLa " + Formatting.number(result.metrics().get("tank5.kla.mean"), 4) + " /d",
                        "nitrate > internal " + Math.round(result.metrics().get("internal.flow.mean")) + " m3/d");
        assertThat(texts(sheet))
                .contains("return 18446 m3/d", "tank3 | 1333 m3 | KLa 240 /d")
                .noneMatch(text -> text.contains("55338") || text.contains("KLa 84"))
                .filteredOn(text -> text.endsWith("controlled mean"))
                .hasSize(2);
    }

    @Test
    void anOuterLoopPointsAtEachOfItsInnerLoops() {
        Flowsheet sheet = sheet(Harness.run(Harness.load(CASES + "us-units.yaml")));
        assertThat(arrows(sheet))
                .filteredOn(arrow -> arrow.startsWith("ammonia"))
                .containsExactly("ammonia > do1", "ammonia > do2");
        assertThat(texts(sheet)).contains("internal 30 MGD", "wastage 0.17 MGD", "settler | 23562 ft2 | depth 14 ft");
        checkGeometry(sheet);
    }

    @Test
    void aTimerIsDrawnWithTheMeanOfItsCycle() {
        Flowsheet sheet = sheet(Harness.run(briefly("bsm1-open-loop")
                .with(
                        "control",
                        ResolvedScenario.value(
                                "[{name: air, type: timer, move: tank1.kla, on_for: 1 h, off_for: 2 h, min: 0, max: 90},"
                                        + " {name: waste, type: schedule, move: settler.wastage, steps: [{at: 0 h, value: 100}, {at: 3 h, value: 300}]}]",
                                "test"))));
        assertThat(arrows(sheet)).containsExactly("air > KLa 30 /d", "waste > wastage 200 m3/d");
        assertThat(texts(sheet)).contains("air | timer | moves tank1.kla | on 1 h | off 2 h");
    }

    @Test
    void whatFollowsARecordIsMarkedAsRecorded() {
        Flowsheet sheet = sheet(Harness.run(briefly("replay")));
        assertThat(texts(sheet))
                .anyMatch(text -> text.matches("wastage .* m3/d . recorded mean"))
                .anyMatch(text -> text.matches("oxygen .* setpoint .* mg/L . recorded mean"))
                .contains("internal 1800 m3/h");
    }

    @Test
    void everyExampleShowsAllThatIsMovedAndNoLineCrossesALabel() {
        for (String example : Examples.names()) {
            ResolvedScenario scenario = briefly(example);
            AssembledRun assembled = AssembledRun.of(scenario);
            Flowsheet sheet = sheet(Harness.run(scenario));
            long moved = assembled.model().actuators().keySet().stream()
                    .filter(assembled.model()::moves)
                    .count();
            assertThat(arrows(sheet)).as(example).hasSize((int) moved);
            assertThat(texts(sheet))
                    .as(example)
                    .filteredOn(text -> text.endsWith(" mean"))
                    .hasSize((int) moved);
            checkGeometry(sheet);
        }
    }

    @Test
    void noLineCrossesALabelInRandomPlants() {
        for (int seed = 0; seed < 40; seed++) {
            PlantDiagram diagram = randomPlant(new Random(seed), seed == 0 ? 40 : 1 + seed % 14);
            Flowsheet sheet = Flowsheet.of(diagram);
            checkGeometry(sheet);
            List<String> arrows = arrows(sheet);
            for (Control control : diagram.controls()) {
                for (String actuator : control.moves()) {
                    String target =
                            actuator.endsWith(".setpoint") ? actuator.replace(".setpoint", "") : actuator + " 1";
                    assertThat(arrows).as("seed " + seed).contains(control.name() + " > " + target);
                }
            }
        }
    }

    private static PlantDiagram randomPlant(Random random, int tanks) {
        List<String> actuators = new ArrayList<>();
        List<Unit> units = new ArrayList<>(List.of(Unit.terminal("influent")));
        for (int i = 0; i < tanks; i++) {
            List<Value> values = new ArrayList<>(List.of(Value.of(1000, "m3")));
            for (int j = random.nextInt(3); j > 0; j--) {
                values.add(moved("t" + i + ".a" + j, actuators));
            }
            units.add(new Unit(
                    "W".repeat(random.nextInt(4) == 0 ? random.nextInt(40) : 1) + i,
                    List.of(Symbol.TANK, Symbol.AERATED_TANK, Symbol.SETTLER, Symbol.FILTER, Symbol.DOSING)
                            .get(random.nextInt(5)),
                    values));
        }
        Supplier<String> anyUnit = () -> units.get(random.nextInt(units.size())).name();
        List<Pipe> pipes = new ArrayList<>();
        for (int i = random.nextInt(9); i > 0; i--) {
            pipes.add(new Pipe(
                    anyUnit.get(), random.nextInt(4) == 0 ? "" : anyUnit.get(), moved("p" + i + ".flow", actuators)));
        }
        Collections.shuffle(actuators, random);
        List<Control> controls = new ArrayList<>();
        while (!actuators.isEmpty() && controls.size() < 2 * tanks) {
            List<String> taken = actuators.subList(0, 1 + random.nextInt(Math.min(4, actuators.size())));
            List<String> moves = List.copyOf(taken);
            taken.clear();
            String name = "c" + controls.size();
            List<Value> values = random.nextBoolean() ? List.of(moved(name + ".setpoint", actuators)) : List.of();
            controls.add(new Control(name, "PI", List.of(anyUnit.get() + ".SO"), moves, values));
        }
        return new PlantDiagram(units, pipes, controls);
    }

    private static Value moved(String actuator, List<String> all) {
        all.add(actuator);
        return new Value(actuator, 1, "", actuator, Source.CONTROLLED);
    }

    private static void checkGeometry(Flowsheet sheet) {
        List<String> faults = new ArrayList<>();
        for (DiagramBox box : sheet.boxes()) {
            if (box.left() < 0 || box.top() < 0 || box.right() > sheet.width() || box.bottom() > sheet.height()) {
                faults.add("off the sheet: " + box);
            }
            sheet.boxes().stream()
                    .filter(other ->
                            !other.equals(box) && enters(box, other.left(), other.top(), other.right(), other.bottom()))
                    .forEach(other -> faults.add(other + " overlaps " + box));
        }
        for (Link link : sheet.links()) {
            List<Point> points = link.points();
            for (int i = 1; i < points.size(); i++) {
                Point a = points.get(i - 1);
                Point b = points.get(i);
                for (DiagramBox box : sheet.boxes()) {
                    if (enters(
                            box,
                            Math.min(a.x(), b.x()),
                            Math.min(a.y(), b.y()),
                            Math.max(a.x(), b.x()),
                            Math.max(a.y(), b.y()))) {
                        faults.add("a line crosses " + box);
                    }
                }
            }
            Point end = points.get(points.size() - 1);
            if (!enters(link.to(), end.x() - 1, end.y() - 1, end.x() + 1, end.y() + 1)) {
                faults.add("a line stops short of " + link.to());
            }
        }
        assertThat(faults).isEmpty();
    }

    private static boolean enters(DiagramBox box, int left, int top, int right, int bottom) {
        return left < box.right() && right > box.left() && top < box.bottom() && bottom > box.top();
    }

    /** Six hours of a plant that runs in time, without its study. */
    private static ResolvedScenario briefly(String example) {
        ResolvedScenario scenario = Harness.load(example).with("study", null).with("simulation.warmup", null);
        return scenario.plant().continuous()
                ? scenario.with("evaluation", null).with("simulation.duration", "6 h")
                : scenario;
    }

    private static Flowsheet sheet(ScenarioResult result) {
        return Flowsheet.of(ResultFiles.page(result)
                .elements()
                .filter(PlantDiagram.class::isInstance)
                .map(PlantDiagram.class::cast)
                .findFirst()
                .orElseThrow());
    }

    private static List<String> arrows(Flowsheet sheet) {
        return sheet.links().stream()
                .filter(link -> link.carries() == Carries.SIGNAL && link.from().kind() == Kind.CONTROL)
                .map(link -> link.from().lines().get(0).text() + " > "
                        + link.to().lines().get(0).text())
                .toList();
    }

    private static List<String> texts(Flowsheet sheet) {
        return sheet.boxes().stream()
                .map(box -> box.lines().stream().map(DiagramBox.Line::text).collect(Collectors.joining(" | ")))
                .toList();
    }
}
