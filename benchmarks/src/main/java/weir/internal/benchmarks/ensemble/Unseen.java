package weir.internal.benchmarks.ensemble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.study.Aim;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Ensemble;
import weir.internal.benchmarks.study.Expansions;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Study;
import weir.internal.simulator.Status;
import weir.internal.simulator.report.Element;
import weir.internal.simulator.report.Section;
import weir.internal.simulator.report.Table;
import weir.internal.simulator.settings.Settings;

/** A front run again on series that its search never saw, beside the scenario as written. */
public final class Unseen {
    private static final int ROWS_IN_SUMMARY = 5;

    private final List<Aim> aims;
    private final List<String> shown;
    private final Option written;
    private final List<Option> front;

    private Unseen(List<Aim> aims, List<String> bounded, List<Option> runs) {
        this.aims = aims;
        shown = Stream.concat(aims.stream().map(Aim::name), bounded.stream())
                .distinct()
                .toList();
        written = runs.get(0);
        front = runs.subList(1, runs.size());
    }

    /** Adds to the findings, if the study's ensemble asks for unseen members. */
    public static void test(Study study, List<Aim> aims, List<Option> front, Findings findings) {
        study.settings().at("ensemble.unseen").ifPresent(count -> {
            Ensemble further = Ensemble.of(study.scenario()).orElseThrow().next((int) count.number());
            List<Map<String, Settings>> options = new ArrayList<>(List.of(Map.of()));
            front.forEach(option -> options.add(option.settings()));
            Constraints constraints = Constraints.of(study.settings());
            List<Option> runs =
                    study.only(Expansions.of(study.scenario(), further)).evaluate(options, constraints::judge);
            new Unseen(aims, constraints.metrics(), runs).report(further, findings);
        });
    }

    /** Feasible, no worse than the scenario as written in any objective, and better in one. */
    private boolean dominates(Option option) {
        return option.status() == Status.OK
                && aims.stream().allMatch(aim -> aim.cost(option) <= aim.cost(written))
                && aims.stream().anyMatch(aim -> aim.cost(option) < aim.cost(written));
    }

    private void report(Ensemble members, Findings findings) {
        List<Integer> all = numbers(option -> true);
        List<Integer> feasible = numbers(option -> option.status() == Status.OK);
        List<Integer> dominating = numbers(this::dominates);
        String text = "On members " + members.first() + " to " + (members.first() + members.size() - 1) + ", "
                + feasible.size() + " of the front's " + front.size() + " options are still feasible. "
                + (written.failed()
                        ? "The scenario as written fails: " + written.outcome()
                        : (dominating.isEmpty() ? "None" : String.valueOf(dominating.size()))
                                + " of them dominate" + (dominating.size() > 1 ? "" : "s") + " the scenario as written"
                                + (written.status() == Status.OK
                                        ? ""
                                        : ", which is itself infeasible (" + written.outcome() + ")"))
                + ".";
        List<Integer> best = (dominating.isEmpty() ? feasible : dominating)
                .stream().limit(ROWS_IN_SUMMARY).toList();
        findings.section(Section.of("On unseen series", Element.paragraph(text), table(best))
                        .alsoInSummary())
                .section(Section.of("The whole front on unseen series", table(all)));
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("first_member", members.first());
        plain.put("members", members.size());
        plain.put("as_written", plain(written));
        plain.put("options", front.stream().map(this::plain).toList());
        plain.put("dominating", dominating);
        findings.extra("unseen", plain);
        if (feasible.size() < front.size()) {
            findings.warn(
                    (front.size() - feasible.size()) + " of the front's " + front.size()
                            + " options are not feasible on the unseen series; search with more members, or tighter constraints");
        }
    }

    /** Positions on the front, from 1. */
    private List<Integer> numbers(Predicate<Option> which) {
        return IntStream.rangeClosed(1, front.size())
                .filter(number -> which.test(front.get(number - 1)))
                .boxed()
                .toList();
    }

    private Table table(List<Integer> numbers) {
        List<String> columns = new ArrayList<>(List.of("option", "verdict"));
        aims.forEach(aim -> columns.add(aim.name()));
        List<List<Object>> rows = new ArrayList<>(List.of(row("as written", written)));
        numbers.forEach(number -> rows.add(row(number, front.get(number - 1))));
        return new Table("", columns, rows);
    }

    private List<Object> row(Object name, Option option) {
        List<Object> row = new ArrayList<>(
                List.of(name, dominates(option) ? "dominates" : option.status().word()));
        aims.forEach(aim -> row.add(aim.value(option)));
        return row;
    }

    private Map<String, Object> plain(Option option) {
        Map<String, Double> metrics = new LinkedHashMap<>();
        shown.stream()
                .filter(name -> Double.isFinite(option.value(name)))
                .forEach(name -> metrics.put(name, option.value(name)));
        return new TreeMap<>(Map.of("status", option.status().word(), "metrics", metrics));
    }
}
