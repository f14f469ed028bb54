package weir.internal.benchmarks.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.SettingOutline;
import weir.internal.simulator.Input;
import weir.internal.simulator.Signal;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/**
 * What each name in a result means: its metrics, its signals and its scenario's settings. Most metrics are a statistic
 * or a special case of another name. Their meanings are put together here, when a report asks, so that no run stores them.
 */
public final class Meanings {
    private static final Pattern STATISTIC = Pattern.compile("(.+)\\.(mean|min|max|p50|p95)");
    private static final Pattern PERIOD = Pattern.compile("(.+)\\.(daily|weekly|monthly|quarterly|yearly|rolling_.+)");
    private static final Pattern STEADY = Pattern.compile("steady\\.(.+)");
    private static final Pattern CONDITION = Pattern.compile("conditions\\.([^.]+)\\.(.+)");
    private static final Pattern ENSEMBLE = Pattern.compile("ensemble\\.(mean|min|max|sum|p[\\d_]+)\\.(.+)");

    private static final Pattern NO_NOUN = Pattern.compile("\\d|what |how |its |their |of ");
    private static final Pattern ARTICLE = Pattern.compile("^(the|an?) ");

    private final Map<String, Metrics.Metric> metrics = new HashMap<>();
    private final Map<String, Signal> signals = new HashMap<>();
    private final Supplier<Map<String, SettingOutline>> settings;

    private final Settings scenario;

    /** Each signal is asked for by all of its statistics. */
    private final Map<String, String> briefs = new ConcurrentHashMap<>();

    /** @param all where several have a metric, the first one's counts */
    public Meanings(ResolvedScenario scenario, Optional<Run> run, Stream<Metrics> all) {
        this.scenario = scenario.settings();
        Set<Metrics.Names> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        all.filter(some -> seen.add(some.names()))
                .forEach(some -> some.list().forEach(metric -> metrics.putIfAbsent(metric.name(), metric)));
        run.map(one -> one.trace().signals())
                .orElseGet(() ->
                        scenario.plant().inputs().stream().map(Input::signal).toList())
                .forEach(signal -> signals.put(signal.name(), signal));
        // A block's own name, such as influent, is also an ordinary word.
        settings = new Once<>(() -> SettingOutline.of(scenario.settings(), scenario.settingType()).stream()
                .filter(setting -> setting.path().contains("."))
                .collect(Collectors.toMap(SettingOutline::path, setting -> setting, (first, second) -> first)));
    }

    public static Meanings of(ScenarioResult result) {
        return new Meanings(
                withEverySetting(result),
                result.run(),
                Stream.concat(
                        Stream.of(result.metrics()), result.options().stream().map(EvaluatedOption::metrics)));
    }

    /** A study may vary settings that its scenario leaves out. */
    private static ResolvedScenario withEverySetting(ScenarioResult result) {
        try {
            return result.best()
                    .or(() -> result.options().stream().findFirst())
                    .map(option -> result.scenario().with(option.settings()))
                    .orElse(result.scenario());
        } catch (BadInputException e) {
            return result.scenario(); // the option is a strategy, or could not be set up
        }
    }

    /** The unit of a bare number at a setting's path; empty if it has none, or it is not known. */
    public String unit(String path) {
        return Optional.ofNullable(settings.get().get(path))
                .map(SettingOutline::unit)
                .filter(unit -> !unit.isEmpty())
                .or(() -> signalOf(path).map(Signal::unit))
                .orElse("");
    }

    /** A loop's setpoint is both a setting and a signal. */
    private Optional<Signal> signalOf(String path) {
        return path.startsWith("control.")
                ? Optional.ofNullable(signals.get(path.substring("control.".length())))
                : Optional.empty();
    }

    /** Empty if the name is not known. */
    public String of(String name) {
        return meaning(name, UnaryOperator.identity());
    }

    /** Without its explanation, to stand in a sentence or on an axis. */
    public String brief(String name) {
        String known = briefs.get(name);
        if (known == null) {
            known = meaning(name, Phrases::brief);
            briefs.put(name, known);
        }
        return known;
    }

    /** Such as "AE (aeration energy)"; the name alone if it is not known. */
    public String named(String name) {
        String meaning = brief(name);
        return meaning.isEmpty() ? name : name + " (" + meaning + ")";
    }

    /** The same metrics, each with its meaning. */
    public Metrics given(Metrics bare) {
        Metrics.Builder explained = new Metrics.Builder();
        for (int i = 0; i < bare.list().size(); i++) {
            Metrics.Metric metric = bare.list().get(i);
            explained.add(
                    new Metrics.Metric(metric.name(), metric.unit(), of(metric.name()), metric.role()), bare.value(i));
        }
        return explained.build();
    }

    /** Those of the named metrics that have a value. */
    public List<Verdict.Figure> figures(Metrics from, List<String> names) {
        return names.stream()
                .distinct()
                .filter(name -> from.has(name) && Double.isFinite(from.get(name)))
                .map(name -> new Verdict.Figure(
                        name, brief(name), from.get(name), from.metric(name).unit()))
                .toList();
    }

    private String meaning(String name, UnaryOperator<String> cut) {
        Matcher condition = CONDITION.matcher(name);
        if (condition.matches()) {
            return qualified(condition.group(2), ", under " + condition.group(1));
        }
        Matcher ensemble = ENSEMBLE.matcher(name);
        if (ensemble.matches()) {
            return qualified(ensemble.group(2), ": the " + word(ensemble.group(1)) + " of the ensemble's members");
        }
        Metrics.Metric metric = metrics.get(name);
        if (metric != null && !metric.meaning().isEmpty()) {
            return subject(name).map(subject -> brief(subject) + ": ").orElse("")
                    + inLoop(name, cut.apply(metric.meaning()));
        }
        Signal signal = signals.get(name);
        if (signal != null) {
            return inLoop(name, cut.apply(signal.meaning()));
        }
        Matcher steady = STEADY.matcher(name);
        if (steady.matches() && !brief(steady.group(1)).isEmpty()) {
            return qualified(steady.group(1), ", at the steady state");
        }
        Matcher statistic = STATISTIC.matcher(name);
        if (statistic.matches() && signals.containsKey(statistic.group(1))) {
            return statistic(word(statistic.group(2)), brief(statistic.group(1)));
        }
        Matcher period = PERIOD.matcher(name);
        if (period.matches() && signals.containsKey(period.group(1))) {
            return qualified(period.group(1), ", " + period.group(2).replace('_', ' ') + " mean");
        }
        return cut.apply(setting(name));
    }

    private String qualified(String name, String qualifier) {
        String meaning = brief(name);
        return meaning.isEmpty() ? "" : meaning + qualifier;
    }

    /** A key's description may lean on its path: "of the run" goes on from duration, and "volume" is that of a tank. */
    private String standingAlone(SettingOutline setting) {
        String path = setting.path();
        Optional<Signal> signal = signalOf(path);
        if (signal.isPresent()) {
            return of(signal.get().name());
        }
        List<String> parts = List.of(path.replace('_', ' ').split("\\.", -1));
        String key = parts.get(parts.size() - 1);
        String doc = setting.doc().replaceFirst("^its ", "");
        if (parts.size() > 2 && parts.get(0).equals("plant") && doc.split(" ", -1).length <= 2) {
            return doc + " of " + parts.get(parts.size() - 2);
        }
        return doc.matches("(of|in|at|for|by|from|to|as|on|between|before|after) .*") ? key + " " + doc : doc;
    }

    /** A setting that the scenario leaves out may lie within one that is listed. */
    private String setting(String path) {
        SettingOutline setting = mayBeSetting(path) ? settings.get().get(path) : null;
        String doc = setting == null ? "" : standingAlone(setting);
        int dot = path.lastIndexOf('.');
        return doc.isEmpty() && dot > 0 && !metrics.containsKey(path) ? setting(path.substring(0, dot)) : doc;
    }

    /** Listing the settings takes a while, and the report of a single run seldom needs them. */
    private boolean mayBeSetting(String path) {
        return path.contains(".") && scenario.has(path.substring(0, path.indexOf('.')));
    }

    /** The first other name within a metric's own, such as the signal of a limit or the setting of a fit. */
    private Optional<String> subject(String name) {
        Matcher statistic = STATISTIC.matcher(name);
        if (statistic.matches() && signals.containsKey(statistic.group(1))) {
            return Optional.empty(); // a plant has replaced the statistic, and worded it in full
        }
        List<String> parts = Arrays.asList(name.split("\\.", -1));
        for (int from = 0; from < parts.size(); from++) {
            for (int end = from == 0 ? parts.size() - 1 : parts.size(); end > from; end--) {
                String part = String.join(".", parts.subList(from, end));
                if (signals.containsKey(part)
                        || (mayBeSetting(part) && settings.get().containsKey(part))
                        || (metrics.containsKey(part) && (from > 0 || !isFormula(part)))) {
                    return Optional.of(part);
                }
            }
        }
        return Optional.empty();
    }

    /** A formula may be called anything, so another name that begins with its own does so by chance. */
    private boolean isFormula(String name) {
        return scenario.get("evaluation").entries(Formulas.KEY.name()).containsKey(name);
    }

    private String inLoop(String name, String meaning) {
        return scenario.items("control").stream()
                .filter(item -> item.has("move") && name.startsWith(item.text("name") + "."))
                .findFirst()
                .map(item -> Phrases.placed(meaning, "in the " + item.text("name") + " loop"))
                .orElse(meaning);
    }

    /** "Mean" can stand before a noun, but not before "1 if ..." or "what ...". */
    private static String statistic(String word, String meaning) {
        return NO_NOUN.matcher(meaning).lookingAt()
                ? meaning + ": its " + word
                : word + " " + ARTICLE.matcher(meaning).replaceFirst("");
    }

    private static String word(String statistic) {
        return switch (statistic) {
            case "min" -> "lowest";
            case "max" -> "highest";
            case "p50" -> "median";
            case "p95" -> "95th-percentile";
            case "mean", "sum" -> statistic;
            default -> statistic.substring(1).replace('_', '.') + " % point";
        };
    }
}
