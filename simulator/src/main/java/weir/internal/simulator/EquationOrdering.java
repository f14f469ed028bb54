package weir.internal.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts equations and actions in the order in which each finds its inputs ready. */
final class EquationOrdering {
    private static final class Part {
        final Equation equation;
        final boolean differential;
        final int[] reads;
        final int[] writes;

        Part(Equation equation, boolean differential, int[] reads, int[] writes) {
            this.equation = equation;
            this.differential = differential;
            this.reads = reads;
            this.writes = writes;
        }
    }

    private static final class Timed {
        final Schedule schedule;
        final Action action;
        final int[] reads;
        final int[] writes;

        Timed(Schedule schedule, Action action, int[] reads, int[] writes) {
            this.schedule = schedule;
            this.action = action;
            this.reads = reads;
            this.writes = writes;
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, Part> writers = new HashMap<>();
    private final List<Timed> actions = new ArrayList<>();
    /** A plant's own rules. Each is made from the equations that set the variables. */
    private final List<Function<List<Equation>, Action>> rules = new ArrayList<>();

    void add(Equation equation, boolean differential, int[] reads, int[] writes) {
        Part part = new Part(equation, differential, reads, writes);
        parts.add(part);
        for (int slot : writes) {
            writers.put(slot, part);
        }
    }

    void add(Schedule schedule, Action action, int[] reads, int[] writes) {
        actions.add(new Timed(schedule, action, reads, writes));
    }

    void addLast(Action rule) {
        rules.add(outputs -> rule);
    }

    void addResponse(Equation rule, int[] reads, int rowEnd) {
        rules.add(outputs -> new InstantResponse(
                rule, Arrays.stream(reads).filter(this::computes).toArray(), outputs, rowEnd));
    }

    /** Whether an equation sets this variable. */
    boolean computes(int slot) {
        return writers.containsKey(slot);
    }

    /** @param onLoop gives the error for slots that depend on each other */
    Model.Program program(
            List<Model.Start> starts,
            List<Model.Watch> watches,
            Map<String, Integer> integrals,
            Function<List<Integer>, RuntimeException> onLoop) {
        Set<Part> outputs = new LinkedHashSet<>();
        Set<Part> rates = new LinkedHashSet<>();
        for (Part part : parts) {
            if (part.writes.length > 0) {
                gather(part.reads, outputs, new ArrayList<>(), onLoop);
                outputs.add(part);
            }
            if (part.differential) {
                gather(part.reads, rates, new ArrayList<>(), onLoop);
                rates.add(part);
            }
        }
        List<Model.Task> tasks = new ArrayList<>();
        Set<Timed> seen = new HashSet<>();
        actions.forEach(timed -> schedule(timed, seen, tasks, onLoop));
        // Every variable is brought up to date before the first rule and not after it, so a row records what made it.
        List<Equation> all = equations(outputs);
        for (int i = 0; i < rules.size(); i++) {
            tasks.add(new Model.Task(
                    Schedule.ROWS, i == 0 ? all : List.of(), rules.get(i).apply(all), true));
        }
        return new Model.Program(
                equations(rates), equations(outputs), tasks, starts, watches, integrands(integrals, rates, onLoop));
    }

    private Model.Integrands integrands(
            Map<String, Integer> integrals, Set<Part> rates, Function<List<Integer>, RuntimeException> onLoop) {
        Map<Boolean, List<Integer>> varies = integrals.values().stream()
                .distinct()
                .collect(Collectors.partitioningBy(slot -> !rates.isEmpty() && (slot >= 0 || computes(slot))));
        List<Integer> order = new ArrayList<>(Objects.requireNonNull(varies.get(true)));
        int varying = order.size();
        order.addAll(Objects.requireNonNull(varies.get(false)));
        Map<String, Integer> positions = new HashMap<>();
        integrals.forEach((name, slot) -> positions.put(name, order.indexOf(slot)));
        int[] slots = order.stream().mapToInt(Integer::intValue).toArray();
        Set<Part> needs = new LinkedHashSet<>(rates);
        gather(slots, needs, new ArrayList<>(), onLoop);
        needs.removeAll(rates);
        return new Model.Integrands(positions, slots, varying, equations(needs).toArray(Equation[]::new));
    }

    private void gather(
            int[] reads, Set<Part> ordered, List<Integer> path, Function<List<Integer>, RuntimeException> onLoop) {
        for (int slot : reads) {
            Part writer = writers.get(slot);
            if (writer == null || ordered.contains(writer)) {
                continue;
            }
            if (path.contains(slot)) {
                throw onLoop.apply(path.subList(path.indexOf(slot), path.size()));
            }
            path.add(slot);
            gather(writer.reads, ordered, path, onLoop);
            path.remove(path.size() - 1);
            ordered.add(writer);
        }
    }

    /** Actions may form a loop, because each holds its output: one of them then reads the other's last value. */
    private void schedule(
            Timed timed, Set<Timed> seen, List<Model.Task> tasks, Function<List<Integer>, RuntimeException> onLoop) {
        if (!seen.add(timed)) {
            return;
        }
        Set<Part> needs = new LinkedHashSet<>();
        gather(timed.reads, needs, new ArrayList<>(), onLoop);
        Set<Integer> sources = new HashSet<>();
        Arrays.stream(timed.reads).forEach(sources::add);
        needs.forEach(part -> Arrays.stream(part.reads).forEach(sources::add));
        for (Timed other : actions) {
            if (Arrays.stream(other.writes).anyMatch(sources::contains)) {
                schedule(other, seen, tasks, onLoop);
            }
        }
        tasks.add(new Model.Task(timed.schedule, equations(needs), timed.action, false));
    }

    private static List<Equation> equations(Set<Part> ordered) {
        return ordered.stream().map(part -> part.equation).toList();
    }
}
