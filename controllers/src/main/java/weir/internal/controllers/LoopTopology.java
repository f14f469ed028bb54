package weir.internal.controllers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import weir.internal.controllers.instruments.SensorClass;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Actuator;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;

/** How the loops of a scenario are joined in cascades and through selectors. It is read from the settings alone. */
record LoopTopology(Settings scenario) {
    private static final String SETPOINT = ".setpoint";

    /** An actuator, and the multiple of the loop's output that it gets. */
    record Target(Settings actuator, double share) {
        String name() {
            return actuator.text();
        }
    }

    static List<Target> targets(Settings loop) {
        if (!loop.has("move")) {
            return List.of();
        }
        Settings move = loop.get("move");
        if (move.isText()) {
            return List.of(new Target(move, 1));
        }
        if (move.isList()) {
            return move.items().stream().map(name -> new Target(name, 1)).toList();
        }
        return move.entries().entrySet().stream()
                .map(entry ->
                        new Target(named(entry.getKey(), move), entry.getValue().number()))
                .toList();
    }

    /** The name as a setting, so that an error about it points to {@code source}. */
    static Settings named(String name, Settings source) {
        return Settings.of(name, source.origin()).placed(source.path(), "");
    }

    /** A loop that moves nothing has a purpose only if another item reads its output. */
    void checkUsed(Settings loop) {
        String name = loop.text("name");
        if (targets(loop).isEmpty()
                && selectorOver(loop).isEmpty()
                && !mentions(scenario.get("control"), name + ".output")) {
            throw loop.error("it needs 'move', the actuator that it sets, unless a selector or another loop reads "
                    + name + ".output");
        }
    }

    private static boolean mentions(Settings tree, String signal) {
        return tree.isText()
                ? tree.text().equals(signal)
                : tree.children().values().stream().anyMatch(child -> mentions(child, signal));
    }

    /** The last selector that a loop's output passes on its way to an actuator; the loop itself if there is none. */
    Settings lastInLine(Settings loop) {
        Settings last = loop;
        Set<Settings> seen = new HashSet<>();
        while (targets(last).isEmpty() && seen.add(last)) {
            last = selectorOver(last).orElse(last);
        }
        return last;
    }

    private Optional<Settings> selectorOver(Settings loop) {
        String output = loop.text("name") + ".output";
        return loops().filter(other -> other.text("type").equals(Selector.TYPE.name())
                        && other.items("of").stream()
                                .anyMatch(signal -> signal.text().equals(output)))
                .findFirst();
    }

    /** The loop whose setpoint this actuator is. */
    Optional<Settings> inner(String actuator) {
        return loops().filter(loop -> loop.has("setpoint") && actuator.equals(loop.text("name") + SETPOINT))
                .findFirst();
    }

    /** Whether another loop moves this one's setpoint. */
    boolean isInner(Settings loop) {
        return outer(loop).isPresent();
    }

    /** The loop that moves this one's setpoint. */
    Optional<Settings> outer(Settings loop) {
        return loops().filter(other ->
                        targets(other).stream().anyMatch(target -> target.name().equals(loop.text("name") + SETPOINT)))
                .findFirst();
    }

    /** Whether this loop moves another's setpoint. */
    boolean isOuter(Settings loop) {
        return targets(loop).stream().anyMatch(target -> inner(target.name()).isPresent());
    }

    /** Whether nothing samples or lags this loop's reading, or its output on the way to the plant. */
    boolean answersAtOnce(Settings loop) {
        Set<Settings> seen = new HashSet<>();
        Deque<Settings> left = new ArrayDeque<>(List.of(loop));
        owner(loop.text("measure")).ifPresent(left::add);
        while (!left.isEmpty()) {
            Settings item = left.pop();
            if (delays(item)) {
                return false;
            }
            if (seen.add(item)) {
                selectorOver(item).ifPresent(left::add);
                targets(item).forEach(target -> owner(target.name()).ifPresent(left::add));
            }
        }
        return true;
    }

    private static boolean delays(Settings item) {
        return item.find("sample").filter(Settings::isNumber).isPresent()
                || item.find("sensor")
                        .filter(sensor -> SensorClass.of(sensor) != SensorClass.IDEAL)
                        .isPresent()
                || Stream.of("filter_time", "actuator", "rate_limit", "lag").anyMatch(item::has);
    }

    /** The item that publishes this signal. */
    private Optional<Settings> owner(String signal) {
        return loops().filter(item -> signal.startsWith(item.text("name") + "."))
                .findFirst();
    }

    /** The plant's actuators at the far end of any selectors and inner loops. */
    Set<String> actuatorsReached(Settings loop) {
        Set<String> reached = new LinkedHashSet<>();
        Set<Settings> seen = new HashSet<>(List.of(loop));
        Deque<Settings> left = new ArrayDeque<>(seen);
        while (!left.isEmpty()) {
            for (Target target : targets(lastInLine(left.pop()))) {
                inner(target.name())
                        .ifPresentOrElse(
                                inner -> Stream.of(inner).filter(seen::add).forEach(left::add),
                                () -> reached.add(target.name()));
            }
        }
        return reached;
    }

    /** Claims an actuator. One that belongs to a loop further down the list is described from that loop's settings. */
    Actuator claim(Wiring wiring, Target target) {
        Actuator actuator = wiring.move(target.actuator());
        return scenario.at("control." + target.name())
                .filter(Settings::isNumber)
                .map(setting -> new Actuator(
                        Signal.of(target.name(), unit(wiring, target), ""),
                        actuator.slot(),
                        setting.numberIn(unit(wiring, target)),
                        actuator.range()))
                .orElse(actuator);
    }

    String unit(Wiring wiring, Target target) {
        String signal = inner(target.name()).map(loop -> loop.text("measure")).orElse(target.name());
        return wiring.signal(signal).map(Signal::unit).orElse("");
    }

    private Stream<Settings> loops() {
        return scenario.items("control").stream();
    }
}
