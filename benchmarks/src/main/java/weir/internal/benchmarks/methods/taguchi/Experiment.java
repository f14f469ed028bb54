package weir.internal.benchmarks.methods.taguchi;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Conditions;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Objective;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.Winner;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.results.Status;

/** Runs the options of a Taguchi study, each only once, and reads their responses. Conditions are its noise. */
final class Experiment {
    private final Study study;
    private final List<Factor> factors;
    private final Objective objective;
    private final Constraints constraints;
    private final Map<Map<String, Settings>, EvaluatedOption> tried = new LinkedHashMap<>();

    Experiment(Study study, List<Factor> factors) {
        this.study = study;
        this.factors = factors;
        objective = Objective.of(study.settings());
        constraints = Constraints.of(study.settings());
    }

    String metric() {
        return objective.name();
    }

    SignalToNoise ratio() {
        return objective.maximize() ? SignalToNoise.LARGER : SignalToNoise.SMALLER;
    }

    Map<String, Settings> atLevels(int[] levels) {
        return settings(i -> factors.get(i).level(levels[i]));
    }

    List<EvaluatedOption> run(List<Map<String, Settings>> options) {
        List<Map<String, Settings>> fresh = options.stream()
                .distinct()
                .filter(option -> !tried.containsKey(option))
                .toList();
        Iterator<EvaluatedOption> results = study.evaluate(fresh, this::score).iterator();
        fresh.forEach(option -> tried.put(option, results.next()));
        return options.stream()
                .map(option -> Objects.requireNonNull(tried.get(option)))
                .toList();
    }

    /** The {@link #pooled} response at points within the factors' ranges. */
    double[] responses(List<double[]> points) {
        return run(points.stream()
                        .map(point -> settings(i -> factors.get(i).at(point[i])))
                        .toList())
                .stream()
                .mapToDouble(this::pooled)
                .toArray();
    }

    List<EvaluatedOption> options() {
        return List.copyOf(tried.values());
    }

    /** By the {@link #pooled} response; empty if no option has one. */
    Optional<Winner> winner() {
        List<EvaluatedOption> ranked = tried.values().stream()
                .filter(option -> !Double.isNaN(pooled(option)))
                .sorted(Comparator.comparingDouble(option -> objective.signed(pooled(option))))
                .toList();
        boolean noisy = !study.settings().entries("conditions").isEmpty();
        return ranked.isEmpty()
                ? Optional.empty()
                : Optional.of(Winner.ofSearch(objective, noisy ? this::pooled : objective::value, ranked));
    }

    double mean(EvaluatedOption option) {
        return Statistics.mean(underNoise(option));
    }

    /** NaN unless the option is feasible. */
    double pooled(EvaluatedOption option) {
        return option.status() == Status.OK ? ratio().pooled(underNoise(option)) : Double.NaN;
    }

    double signalToNoise(EvaluatedOption option) {
        return DoubleStream.of(underNoise(option)).anyMatch(y -> y < 0)
                ? Double.NaN
                : ratio().signalToNoise(pooled(option));
    }

    private EvaluatedOption score(EvaluatedOption option) {
        EvaluatedOption checked = constraints.check(option);
        return checked.failed()
                ? checked
                : checked.withScore(Map.of(objective.name(), objective.value(checked)), signalToNoise(checked));
    }

    private double[] underNoise(EvaluatedOption option) {
        Stream<String> others = study.settings().entries("conditions").keySet().stream()
                .map(condition -> Conditions.metric(condition, objective.name()));
        return Stream.concat(Stream.of(objective.name()), others)
                .mapToDouble(option::value)
                .toArray();
    }

    private Map<String, Settings> settings(IntFunction<Settings> value) {
        Map<String, Settings> settings = new LinkedHashMap<>();
        factors.forEach(factor -> settings.put(factor.path(), value.apply(settings.size())));
        return settings;
    }
}
