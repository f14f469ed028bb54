package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.Resolver;
import weir.internal.simulator.SimulationException;
import weir.internal.simulator.results.Metrics;

/** Finds what a study varies in vain: a path that makes no difference to any metric, or a strategy that is another's twin. */
final class IdenticalOptions {
    /** A starting value that a loop overrides moves the steady state by the solver's round-off, and the metrics by this. */
    private static final double SAME = 1e-6;

    /** What a metric that should be 0, such as a balance, may come to. */
    private static final double ROUND_OFF = 1e-9;

    /** Values closer than this share, as a search tries near its end, say nothing of a path's effect. */
    private static final double APART = 1e-3;

    private static final int MAX_SCREENED = 200;

    /** In standard errors, a correlation that none of a few thousand metrics reaches by chance. */
    private static final double SIGNIFICANT = 4.5;

    private final Study study;
    private final List<EvaluatedOption> options;

    private IdenticalOptions(Study study, List<EvaluatedOption> options) {
        this.study = study;
        this.options = options.stream()
                .filter(option -> !option.metrics().list().isEmpty())
                .toList();
    }

    static List<Warning> warnings(Study study, List<EvaluatedOption> options) {
        IdenticalOptions identical = new IdenticalOptions(study, options);
        if (study.settings().has("strategies")) {
            return identical.twins();
        }
        return Stream.of(StudyVariable.KEY.name(), "uncertain")
                .flatMap(key -> study.settings().entries(key).keySet().stream())
                .filter(path -> options.stream()
                        .allMatch(
                                option -> !option.failed() && option.settings().containsKey(path)))
                .filter(identical::isInVain)
                .map(path -> new Warning(
                        Code.IDENTICAL_OPTIONS,
                        path,
                        path + " makes no difference to any metric, over the values that were tried."))
                .toList();
    }

    private List<Warning> twins() {
        List<Warning> warnings = new ArrayList<>();
        for (int i = 1; i < options.size(); i++) {
            EvaluatedOption option = options.get(i);
            options.subList(0, i).stream()
                    .filter(earlier -> same(earlier.metrics(), option.metrics()))
                    .findFirst()
                    .ifPresent(earlier -> warnings.add(new Warning(
                            Code.IDENTICAL_OPTIONS,
                            "study.strategies." + option.shortLabel(),
                            option.shortLabel() + " has the same results as " + earlier.shortLabel()
                                    + ": nothing in which they differ has any effect.")));
        }
        return warnings;
    }

    private boolean isInVain(String path) {
        if (options.isEmpty()
                || options.stream().noneMatch(option -> apart(value(option, path), value(options.get(0), path)))) {
            return false;
        }
        if (options.stream()
                .allMatch(option -> same(option.metrics(), options.get(0).metrics()))) {
            return true;
        }
        Map<Map<String, Settings>, EvaluatedOption> byTheRest = new HashMap<>();
        int pairs = 0;
        for (EvaluatedOption option : options) {
            Map<String, Settings> rest = new HashMap<>(option.settings());
            rest.remove(path);
            EvaluatedOption other = byTheRest.putIfAbsent(rest, option);
            if (other != null && apart(value(option, path), value(other, path))) {
                if (!same(option.metrics(), other.metrics())) {
                    return false;
                }
                pairs++;
            }
        }
        // A grid has such pairs throughout. Samples and searches change every path at once, and need runs of their own.
        return 2 * pairs >= options.size()
                || (isOneRunEach()
                        && !correlates(path)
                        && isInVainAt(options.get(0), path)
                        && isInVainAt(options.get(options.size() - 1), path));
    }

    private boolean isOneRunEach() {
        Settings settings = study.settings();
        return !settings.has(Conditions.KEY.name())
                && !settings.has(Ensemble.KEY.name())
                && !(settings.has(StudyVariable.KEY.name()) && settings.has("uncertain"));
    }

    /** Whether some metric plainly follows the path, which spares the further runs. */
    private boolean correlates(String path) {
        List<EvaluatedOption> screened = options.subList(0, Math.min(MAX_SCREENED, options.size()));
        double[] values = screened.stream()
                .mapToDouble(option -> number(value(option, path)))
                .toArray();
        PearsonsCorrelation pearson = new PearsonsCorrelation();
        double least = Math.min(0.99, SIGNIFICANT / Math.sqrt(values.length));
        return screened.get(0).metrics().list().stream()
                .anyMatch(metric ->
                        Math.abs(pearson.correlation(values, CombinedRuns.values(screened, metric.name()))) > least);
    }

    /** Runs one option with the least and the greatest value of the path, or with each of them if they are not numbers. */
    private boolean isInVainAt(EvaluatedOption option, String path) {
        List<Settings> values = options.stream()
                .map(other -> value(other, path))
                .distinct()
                .sorted(Comparator.comparingDouble(IdenticalOptions::number))
                .toList();
        List<Settings> tried = values.stream().anyMatch(value -> Double.isNaN(number(value)))
                ? values
                : List.of(values.get(0), values.get(values.size() - 1));
        try {
            ResolvedScenario scenario = study.scenario().with("study", null).with(option.settings());
            Metrics first = study.simulate(scenario.with(path, tried.get(0))).metrics();
            return tried.stream()
                    .skip(1)
                    .allMatch(value -> same(
                            first, study.simulate(scenario.with(path, value)).metrics()));
        } catch (BadInputException | SimulationException e) {
            return false;
        }
    }

    private static Settings value(EvaluatedOption option, String path) {
        return Objects.requireNonNull(option.settings().get(path));
    }

    /** In the unit that it was written in; NaN if it is no number. */
    private static double number(Settings value) {
        if (value.isNumber()) {
            return value.number();
        }
        try {
            return Resolver.resolve(value, SettingType.MEASURE, "").number();
        } catch (BadInputException e) {
            return Double.NaN;
        }
    }

    private static boolean apart(Settings one, Settings other) {
        return (one.isNumber() && other.isNumber())
                ? !close(one.number(), other.number(), APART, 0)
                : !one.equals(other);
    }

    private static boolean same(Metrics one, Metrics other) {
        return one.names().equals(other.names())
                && IntStream.range(0, one.list().size())
                        .allMatch(i -> close(one.value(i), other.value(i), SAME, ROUND_OFF));
    }

    private static boolean close(double one, double other, double share, double floor) {
        return Double.compare(one, other) == 0
                || Math.abs(one - other) <= floor + share * Math.min(Math.abs(one), Math.abs(other));
    }
}
