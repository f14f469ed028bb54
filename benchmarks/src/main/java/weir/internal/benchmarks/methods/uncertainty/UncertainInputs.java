package weir.internal.benchmarks.methods.uncertainty;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.benchmarks.study.Study;
import weir.internal.core.report.Table;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Distribution;
import weir.internal.core.statistics.Distributions;
import weir.internal.core.statistics.Sampling;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Signal;

/** The settings under {@code study.uncertain}. It is plain data, so that it can be serialised with a run plan. */
public record UncertainInputs(List<Entry> entries) implements Serializable {
    public static final Key KEY =
            Key.of("uncertain", SettingType.mapOf(Distributions.settingType()), "for each path, its distribution");

    private static final int DIGITS = 15;

    /** Patterns of paths, each with the signal whose unit such a setting is in. */
    private static final Map<String, String> SIGNALS = Map.of(
            "^control\\.([^.]+)\\.(setpoint|sensor\\.(min|max))$", "$1.measurement",
            "^control\\.([^.]+)\\.(min|max|bias|steps\\.\\d+\\.value)$", "$1.output",
            "^evaluation\\.limits\\.(.+?)(\\.\\d+)?(\\.min|\\.max)?$", "$1");

    /**
     * @param distribution in {@code unit}
     * @param bare whether a plain number at this path is in that unit
     */
    public record Entry(String path, Settings distribution, String unit, boolean bare) implements Serializable {
        Settings setting(double value) {
            return Settings.of(
                    bare ? (Object) value : Formatting.number(value, DIGITS) + " " + unit, distribution.origin());
        }
    }

    /** The key {@code samples}. */
    public static Key samples(int fallback) {
        return Key.whole("samples", 1, Study.MAX_OPTIONS, "how many samples are drawn")
                .orElse(fallback);
    }

    /** There are none if the scenario's study has no such key. */
    public static UncertainInputs of(ResolvedScenario scenario) {
        Settings study = scenario.settings().get("study");
        Map<String, Settings> given = study.entries(KEY.name());
        if (given.size() > Sampling.MAX_INPUTS) {
            throw study.get(KEY.name()).error("it has " + given.size() + " paths, and may have " + Sampling.MAX_INPUTS);
        }
        return new UncertainInputs(given.entrySet().stream()
                .map(one -> entry(scenario, one.getKey(), one.getValue()))
                .toList());
    }

    private static Entry entry(ResolvedScenario scenario, String path, Settings given) {
        if (path.equals("study") || path.startsWith("study.")) {
            throw given.error("a study's own settings cannot be uncertain");
        }
        if (path.startsWith("influent.constant.")
                && scenario.settings().at("influent.constant").isEmpty()) {
            throw given.error("the influent is not a constant; to make a series uncertain, add an item to "
                    + "influent.changes and name its scale, as in influent.changes.1.scale");
        }
        Optional<Settings> nominal = scenario.settings().at(path).filter(Settings::isNumber);
        List<Settings> measures = Distributions.measures(given);
        if (nominal.isEmpty()) {
            checkPath(scenario, path, given);
        }
        Optional<String> ofSignal = nominal.flatMap(value -> unitOfSignal(scenario, path));
        if (ofSignal.isPresent()) {
            return new Entry(path, Distributions.inUnit(given, ofSignal.get()), ofSignal.get(), true);
        }
        String unit = Stream.concat(nominal.stream(), measures.stream())
                .map(Settings::unit)
                .filter(one -> !one.isEmpty())
                .findFirst()
                .orElse("");
        boolean bare = unit.isEmpty()
                || nominal.filter(value -> takesBareNumber(scenario, path, value))
                        .isPresent();
        if (bare && nominal.isPresent() && !nominal.get().unit().equals(unit)) {
            throw given.error("the scenario gives this setting no unit, so give its distribution in plain numbers too");
        }
        for (Settings measure : measures) {
            if (!bare && measure.unit().isEmpty() && measure.number() != 0) {
                throw measure.error("it needs a unit, such as " + unit);
            }
        }
        return new Entry(path, Distributions.inUnit(given, unit), unit, bare);
    }

    /**
     * The usual unit of a loop's level or of a limit, which is that of a signal. A distribution's mu and cov are in it,
     * whatever unit the scenario writes.
     */
    private static Optional<String> unitOfSignal(ResolvedScenario scenario, String path) {
        return SIGNALS.entrySet().stream()
                .filter(rule -> path.matches(rule.getKey()))
                .map(rule -> path.replaceFirst(rule.getKey(), rule.getValue()))
                .flatMap(name -> AssembledRun.of(scenario).model().signals().stream()
                        .filter(signal -> signal.name().equals(name)))
                .map(Signal::unit)
                .findFirst();
    }

    /** A misspelt path has no value, and must not be reported as a distribution that lacks a mean. */
    private static void checkPath(ResolvedScenario scenario, String path, Settings given) {
        try {
            scenario.with(path, Settings.of(1, given.origin()));
        } catch (BadInputException e) {
            if (!String.valueOf(e.getMessage()).contains(path + " is 1;")) {
                throw e;
            }
        }
    }

    /**
     * Whether a plain number at this path is in the nominal value's unit. It is not for a duration, or where a signal
     * gives the unit.
     */
    private static boolean takesBareNumber(ResolvedScenario scenario, String path, Settings nominal) {
        try {
            Settings again =
                    scenario.with(path, nominal.number()).settings().at(path).orElseThrow();
            return again.unit().equals(nominal.unit());
        } catch (BadInputException e) {
            return false;
        }
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public List<String> paths() {
        return entries.stream().map(Entry::path).toList();
    }

    /** One that states no centre of its own takes the value that it has in this scenario. */
    public List<Distribution> distributions(ResolvedScenario scenario) {
        return entries.stream()
                .map(entry -> Distributions.read(
                        entry.distribution(),
                        scenario.settings().at(entry.path()).filter(Settings::isNumber).stream()
                                .mapToDouble(value -> value.numberIn(entry.unit()))
                                .findFirst()))
                .toList();
    }

    /** The samples that the keys {@code sampling} and {@code samples} of the scenario's study ask for. */
    public double[][] draw(ResolvedScenario scenario) {
        Settings study = scenario.settings().get("study");
        return Sampling.named(study.text("sampling"))
                .draw(distributions(scenario), study.whole("samples"), scenario.seed());
    }

    /** The scenario with each of these settings at its mean. */
    public ResolvedScenario atMeans(ResolvedScenario scenario) {
        return scenario.with(settings(
                distributions(scenario).stream().mapToDouble(Distribution::mean).toArray()));
    }

    /** @param values one for each path */
    public Map<String, Settings> settings(double[] values) {
        Map<String, Settings> settings = new LinkedHashMap<>();
        entries.forEach(entry -> settings.put(entry.path(), entry.setting(values[settings.size()])));
        return settings;
    }

    /**
     * Sets up every sample without running any.
     *
     * @param keep what to hold of each
     * @throws BadInputException naming the first impossible sample, and how many there are
     */
    public <T> List<T> setUp(
            Study study, ResolvedScenario scenario, double[][] samples, Function<AssembledRun, T> keep) {
        ResolvedScenario plain = scenario.with("study", null);
        String[] problems = new String[samples.length];
        List<Optional<T>> kept = study.inParallel(samples.length, i -> {
            try {
                return Optional.of(keep.apply(AssembledRun.of(plain.with(settings(samples[i])))));
            } catch (BadInputException e) {
                problems[i] = e.getMessage();
                return Optional.empty();
            }
        });
        int[] impossible = IntStream.range(0, samples.length)
                .filter(i -> kept.get(i).isEmpty())
                .toArray();
        if (impossible.length == samples.length) {
            throw new BadInputException("no sample is possible. Sample 1: " + problems[0]);
        }
        if (impossible.length > 0) {
            throw new BadInputException(
                    ("%s of %s samples are impossible, and none has been run. Sample %s: %s. Narrow "
                                    + "that distribution, or use one with bounds: lognormal, triangular or beta")
                            .formatted(impossible.length, samples.length, impossible[0] + 1, problems[impossible[0]]));
        }
        return kept.stream().map(Optional::orElseThrow).toList();
    }

    /** As {@link #setUp}, keeping nothing. */
    void check(Study study, ResolvedScenario scenario, double[][] samples) {
        setUp(study, scenario, samples, assembled -> true);
    }

    public Table table(ResolvedScenario scenario) {
        List<Distribution> distributions = distributions(scenario);
        List<List<Object>> rows = IntStream.range(0, entries.size())
                .mapToObj(i -> List.<Object>of(
                        entries.get(i).path(),
                        distributions.get(i).describe(),
                        entries.get(i).unit()))
                .toList();
        return new Table("Uncertain settings, taken as independent", List.of("path", "distribution", "unit"), rows);
    }
}
