package weir.internal.benchmarks.methods.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import weir.internal.benchmarks.execution.Trial;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.ScenarioResult;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.StudyResultBuilder;
import weir.internal.benchmarks.study.StudyVariable;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.SettingsWriter;

/** {@code method: calibrate}: weighted least squares of simulated against measured values, within bounds. */
public final class Calibration implements StudyMethod {
    @Override
    public String name() {
        return "calibrate";
    }

    @Override
    public List<Key> settings() {
        List<Key> keys = new ArrayList<>(List.of(StudyVariable.KEY));
        keys.addAll(MeasuredSignals.KEYS);
        keys.add(
                Key.whole("iterations", 1, 1000, "the most steps of the search").orElse(30));
        return keys;
    }

    /** It compares one run with the record. */
    @Override
    public boolean takesRunPlans() {
        return false;
    }

    @Override
    public ScenarioResult carryOut(Study study) {
        return new ParameterSearch(study).carryOut();
    }

    /** One calibration in progress. It caches the runs by their settings. */
    private static final class ParameterSearch {
        private final Study study;
        private final ResolvedScenario scenario;
        private final List<FittedParameter> parameters;
        private final MeasuredSignals measured;
        private final Map<Map<String, Settings>, Trial> trials = new LinkedHashMap<>();

        ParameterSearch(Study study) {
            this.study = study;
            scenario = study.scenario().with("study", null);
            Settings vary = study.settings().get(StudyVariable.KEY.name());
            parameters = StudyVariable.all(study.settings()).stream()
                    .map(variable -> FittedParameter.of(variable, vary.get(variable.path()), scenario))
                    .toList();
            measured = MeasuredSignals.of(study.settings(), AssembledRun.of(scenario.with(option(start()))));
            if (parameters.isEmpty() || measured.fitted() <= parameters.size()) {
                throw vary.error("a fit needs at least one setting, and more measurements (there are "
                        + measured.fitted() + ") than settings");
            }
        }

        private double[] start() {
            return parameters.stream().mapToDouble(FittedParameter::start).toArray();
        }

        private Map<String, Settings> option(double[] point) {
            return StudyVariable.option(
                    parameters.stream().map(FittedParameter::variable).toList(), point);
        }

        /** Each point is run once. */
        private List<Trial> run(List<double[]> points) {
            List<Map<String, Settings>> options =
                    points.stream().map(this::option).toList();
            List<Map<String, Settings>> fresh = options.stream()
                    .distinct()
                    .filter(option -> !trials.containsKey(option))
                    .toList();
            List<Trial> done = fresh.isEmpty() ? List.of() : study.evaluateWith(fresh, measured);
            IntStream.range(0, fresh.size()).forEach(i -> trials.put(fresh.get(i), done.get(i)));
            return options.stream().map(trials::get).toList();
        }

        private Trial run(double[] point) {
            return run(List.of(point)).get(0);
        }

        private Optional<double[]> residuals(Trial trial, double[] sigmas) {
            return Optional.of(trial)
                    .filter(each -> !each.option().failed())
                    .map(each -> measured.residuals(each.readings(), sigmas))
                    .filter(values -> Arrays.stream(values).allMatch(Double::isFinite));
        }

        private BoundedFit fit(double[] sigmas, double[] from) {
            return new BoundedFit(
                    points -> run(points).stream()
                            .map(trial -> residuals(trial, sigmas))
                            .toList(),
                    measured.fitted(),
                    point -> IntStream.range(0, point.length)
                            .mapToDouble(i -> parameters.get(i).step(point[i]))
                            .toArray(),
                    from);
        }

        /** A signal's given standard deviation, or else the scatter of its errors in a trial. */
        private double[] sigmas(Trial trial) {
            return IntStream.range(0, measured.comparisons().size())
                    .mapToDouble(i -> {
                        MeasuredSeries each = measured.comparisons().get(i);
                        double floor = 1e-6 * MeasuredSeries.rms(each.values()) + 1e-12;
                        return Double.isNaN(each.sigma())
                                ? Math.max(floor, MeasuredSeries.rms(measured.errors(trial.readings(), i)))
                                : each.sigma();
                    })
                    .toArray();
        }

        ScenarioResult carryOut() {
            Trial first = run(start());
            if (first.option().failed()) {
                return new StudyResultBuilder(study, List.of(first.option())).result();
            }
            double[] point = start();
            double[] sigmas = sigmas(first);
            if (residuals(first, sigmas).isEmpty()) {
                throw study.settings()
                        .get("measured")
                        .error("a signal has no simulated value at some of the times at which it was measured");
            }
            boolean converged = false;
            // Weights depend on the fit and the fit on them; they settle in two or three rounds.
            for (int round = 0; round < 4; round++) {
                BoundedFit fit = fit(sigmas, point);
                converged = fit.search(study.settings().whole("iterations"));
                point = fit.best();
                double[] before = sigmas;
                double[] after = sigmas(run(point));
                sigmas = after;
                var change = IntStream.range(0, after.length)
                        .mapToDouble(i -> after[i] / before[i])
                        .summaryStatistics();
                if (change.getMax() < 1.1 * change.getMin()) {
                    break;
                }
            }
            return resultBuilder(first, point, sigmas, converged).result();
        }

        private StudyResultBuilder resultBuilder(Trial first, double[] point, double[] sigmas, boolean converged) {
            Trial best = run(point);
            double[] persistence = IntStream.range(0, sigmas.length)
                    .mapToDouble(i -> ParameterPrecision.persistence(measured.errors(best.readings(), i)))
                    .toArray();
            double[] effective = IntStream.range(0, sigmas.length)
                    .mapToDouble(i -> sigmas[i] * Math.sqrt(persistence[i]))
                    .toArray();
            ParameterPrecision precision = new ParameterPrecision(
                    fit(effective, point).slopes(point),
                    squares(best, sigmas) / (measured.fitted() - parameters.size()));
            Function<Trial, EvaluatedOption> scored =
                    trial -> trial.option().withScore(Map.of(), squares(trial, sigmas));
            StudyResultBuilder resultBuilder = new StudyResultBuilder(
                            study, trials.values().stream().map(scored).toList())
                    .best(scored.apply(best))
                    .showing("Fitted", () -> scenario.with(option(point)))
                    .fact("Fitted " + parameters.size() + (parameters.size() == 1 ? " setting to " : " settings to ")
                            + measured.fitted() + " measurements in " + trials.size()
                            + " runs; fitted.yaml is the scenario as fitted")
                    .file(
                            "fitted.yaml",
                            SettingsWriter.yaml(scenario.with(option(point)).plain()));
            if (!converged) {
                resultBuilder.finding(new Verdict.Finding(
                        Verdict.Tone.DOUBTFUL, "The search had not converged, so a better fit may exist."));
                resultBuilder.warn(
                        new Warning(
                                Code.NOT_CONVERGED,
                                "",
                                "The search stopped before it converged; raise `iterations`, or start from fitted.yaml's values"));
            }
            measured.warnings().forEach(resultBuilder::warn);
            new CalibrationReport(resultBuilder, best.option().metrics())
                    .parameters(parameters, point, precision)
                    .signals(measured, first.readings(), best.readings(), persistence)
                    .finish();
            return resultBuilder;
        }

        private double squares(Trial trial, double[] sigmas) {
            return residuals(trial, sigmas)
                    .map(values ->
                            Arrays.stream(values).map(value -> value * value).sum())
                    .orElse(Double.NaN);
        }
    }
}
