package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/** Finds the keys of a study that are accepted, and that have no effect beside its other keys. */
final class UnusedStudyKeys {
    /** The methods that list every option's metrics, or use the conditions as noise. */
    private static final List<String> SHOW_CONDITIONS = List.of("grid", "compare", "taguchi");

    private final ResolvedScenario scenario;
    private final Settings study;
    private final String method;
    private final Trials trials;
    private final List<Warning> warnings = new ArrayList<>();

    UnusedStudyKeys(ResolvedScenario scenario, Trials trials) {
        this.scenario = scenario;
        this.trials = trials;
        study = scenario.settings().get("study");
        method = study.text("method");
    }

    List<Warning> warnings() {
        warnings.clear();
        dropped();
        sampling();
        reliability();
        if (study.items("criteria").isEmpty()) {
            Stream.of("clamp", "near_tie").forEach(key -> unused(key, "it goes with criteria, and there are none"));
        }
        if (Replicates.count(scenario) == 1) {
            unused("confidence", "the intervals need more than one of study.replicates");
        }
        conditions();
        Stream.of("conditions", "strategies", "checks").forEach(this::studiesWithin);
        statisticsOfMeans();
        return List.copyOf(warnings);
    }

    private void dropped() {
        List<String> paths =
                scenario.droppedStudyKeys().stream().map(key -> "study." + key).toList();
        if (!paths.isEmpty()) {
            warnings.add(new Warning(
                    Code.SETTING_UNUSED,
                    String.join(", ", paths),
                    "The scenario's own study was replaced by method: " + method + ", and " + String.join(", ", paths)
                            + (paths.size() == 1 ? " was" : " were") + " not used."));
        }
    }

    private void sampling() {
        boolean fosm = study.find("propagation")
                .filter(word -> word.text().equals("fosm"))
                .isPresent();
        if (fosm || study.entries("uncertain").isEmpty()) {
            String why = fosm ? "propagation: fosm draws no samples" : "nothing is under study.uncertain";
            Stream.of("samples", "sampling").forEach(key -> unused(key, why));
        }
    }

    private void reliability() {
        String key = Trials.RELIABILITY.name();
        if (method.equals("least-cost")) {
            if (study.entries("uncertain").isEmpty()) {
                unused(key, "nothing is under study.uncertain");
            }
        } else if (trials.reliability().isEmpty()) {
            unused(key, "each option has one trial; give the study an ensemble or replicates");
        } else if (trials.counted().isEmpty()) {
            unused(
                    key,
                    "the study has no constraint on a metric of the single "
                            + trials.count().noun() + ", so it applies only to whether the plant itself is feasible");
        }
    }

    private void conditions() {
        List<String> words = Conditions.words(study).toList();
        study.entries(Conditions.KEY.name()).forEach((name, changes) -> {
            String path = "study.conditions." + name;
            if (!SHOW_CONDITIONS.contains(method)
                    && words.stream().noneMatch(word -> word.contains(Conditions.metric(name, "")))) {
                warn(
                        path,
                        "is run, but does not count towards the answer: "
                                + (method.equals("tune")
                                        ? "the gains are chosen on the scenario as written. To check them on it, put it under study.checks"
                                        : "the study names no metric " + Conditions.metric(name, "METRIC")));
            }
            boolean ownFile = changes.at("influent.file").isPresent();
            if (ownFile && study.at("ensemble.files").isPresent()) {
                warn(path + ".influent.file", "has no effect: study.ensemble.files take its place");
            }
        });
    }

    /** Each of these sets of settings is run once, whatever study it holds. */
    private void studiesWithin(String key) {
        study.entries(key).forEach((name, changes) -> {
            if (changes.entries().entrySet().stream()
                    .anyMatch(change -> (change.getKey() + ".").startsWith("study.")
                            && !change.getValue().isNull())) {
                warn(
                        "study." + key + "." + name,
                        "has study settings of its own, which are not used: only the outer study is carried out");
            }
        });
    }

    private void statisticsOfMeans() {
        study.items(Constraints.KEY.name()).stream()
                .map(item -> item.text("metric"))
                .filter(metric -> Replicates.count(scenario) > 1 && Ensemble.isStatistic(metric))
                .forEach(metric -> warnings.add(new Warning(
                        Code.APPROXIMATION,
                        metric,
                        metric
                                + " is averaged over the replicates, so a single run may break its bound. To judge each run, bound "
                                + Ensemble.underlying(metric) + " and set study.reliability.")));
    }

    private void unused(String key, String why) {
        Settings written = scenario.written().get("study");
        // A stored scenario spells out every default, and nobody chose those.
        boolean restated = study.entries().keySet().stream().allMatch(written::has)
                && study.find(key)
                        .filter(value -> value.origin().layer() == Origin.DEFAULT)
                        .isPresent();
        if (written.has(key) && !restated) {
            warn("study." + key, "has no effect: " + why);
        }
    }

    private void warn(String path, String text) {
        warnings.add(new Warning(Code.SETTING_UNUSED, path, path + " " + text + "."));
    }
}
