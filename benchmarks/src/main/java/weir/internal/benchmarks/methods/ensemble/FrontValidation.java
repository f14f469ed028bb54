package weir.internal.benchmarks.methods.ensemble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Ensemble;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Status;

/** Reruns a Pareto front and the scenario as written on ensemble members that the search did not use. */
public final class FrontValidation {
    private static final int ROWS_IN_SUMMARY = 5;

    private final List<Objective> objectives;
    private final List<String> shown;
    private final EvaluatedOption written;
    private final List<EvaluatedOption> front;

    private FrontValidation(List<Objective> objectives, List<String> bounded, List<EvaluatedOption> runs) {
        this.objectives = objectives;
        shown = Stream.concat(objectives.stream().map(Objective::name), bounded.stream())
                .distinct()
                .toList();
        written = runs.get(0);
        front = runs.subList(1, runs.size());
    }

    /** Adds to the result, if the study's ensemble asks for unseen members. */
    public static void test(
            Study study, List<Objective> objectives, List<EvaluatedOption> front, StudyResultBuilder resultBuilder) {
        study.settings().at("ensemble.unseen").ifPresent(count -> {
            Ensemble further = Ensemble.of(study.scenario()).orElseThrow().next((int) count.number());
            List<Map<String, Settings>> options = new ArrayList<>(List.of(Map.of()));
            front.forEach(option -> options.add(option.settings()));
            Constraints constraints = study.trials().constraints();
            List<EvaluatedOption> runs =
                    study.over(study.trials().withMembers(further)).evaluate(options, constraints::check);
            new FrontValidation(objectives, constraints.metrics(), runs).report(further, resultBuilder);
        });
    }

    /** Feasible, no worse than the scenario as written in any objective, and better in one. */
    private boolean dominates(EvaluatedOption option) {
        return option.status() == Status.OK
                && objectives.stream().allMatch(objective -> objective.cost(option) <= objective.cost(written))
                && objectives.stream().anyMatch(objective -> objective.cost(option) < objective.cost(written));
    }

    private void report(Ensemble members, StudyResultBuilder resultBuilder) {
        List<Integer> all = numbers(option -> true);
        List<Integer> feasible = numbers(option -> option.status() == Status.OK);
        List<Integer> dominating = numbers(this::dominates);
        String text = "On the unseen members " + members.first() + " to " + (members.first() + members.size() - 1)
                + ", "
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
        resultBuilder
                .finding(new Verdict.Finding(
                        feasible.size() < front.size() ? Verdict.Tone.DOUBTFUL : Verdict.Tone.NEUTRAL, text))
                .section(Section.of("On unseen series", table(best)).alsoInSummary())
                .section(Section.of("The whole front on unseen series", table(all)));
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("first_member", members.first());
        plain.put("members", members.size());
        plain.put("as_written", plain(written));
        plain.put("options", front.stream().map(this::plain).toList());
        plain.put("dominating", dominating);
        resultBuilder.extra("unseen", plain);
        if (feasible.size() < front.size()) {
            resultBuilder.warn(
                    new Warning(
                            Code.VALIDATION_FAILED,
                            "",
                            (front.size() - feasible.size()) + " of the front's " + front.size()
                                    + " options are not feasible on the unseen series; search with more members, or tighter constraints"));
        }
    }

    /** Positions on the front, from 1. */
    private List<Integer> numbers(Predicate<EvaluatedOption> which) {
        return IntStream.rangeClosed(1, front.size())
                .filter(number -> which.test(front.get(number - 1)))
                .boxed()
                .toList();
    }

    private Table table(List<Integer> numbers) {
        List<String> columns = new ArrayList<>(List.of("option", "verdict"));
        objectives.forEach(objective -> columns.add(objective.name()));
        List<List<Object>> rows = new ArrayList<>(List.of(row("as written", written)));
        numbers.forEach(number -> rows.add(row(number, front.get(number - 1))));
        return new Table("", columns, rows);
    }

    private List<Object> row(Object name, EvaluatedOption option) {
        List<Object> row = new ArrayList<>(
                List.of(name, dominates(option) ? "dominates" : option.status().word()));
        objectives.forEach(objective -> row.add(objective.value(option)));
        return row;
    }

    private Map<String, Object> plain(EvaluatedOption option) {
        Map<String, Double> metrics = new LinkedHashMap<>();
        shown.stream()
                .filter(name -> Double.isFinite(option.value(name)))
                .forEach(name -> metrics.put(name, option.value(name)));
        return new TreeMap<>(Map.of("status", option.status().word(), "metrics", metrics));
    }
}
