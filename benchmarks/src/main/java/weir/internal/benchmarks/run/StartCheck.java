package weir.internal.benchmarks.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;
import weir.internal.simulator.Phase;
import weir.internal.simulator.Simulation;
import weir.internal.simulator.State;
import weir.internal.simulator.Time;

/**
 * Compares the influent of the steady state and of the warm-up with the run's. One is far only if it is far from both
 * the run's mean and its first day, so a storm after a dry start is not.
 */
public final class StartCheck {
    private static final double FAR_RATIO = 1.25;
    private static final double FAR_DEGREES = 3;

    /** A record of part of a day may hold only the night's low or the morning's peak. */
    private static final double FAR_RATIO_WITHIN_A_DAY = 2;

    private static final String STEADY = "simulation.steady_state";
    private static final String WARMUP = "simulation.warmup";

    private final AssembledRun assembled;
    private final List<Input> inputs;
    private final double farRatio;

    /** What is compared. It is NaN on a plant that lacks it. */
    private enum Measure {
        FLOW("flow", "m3/d"),
        COD("COD load", "kg/d"),
        NITROGEN("nitrogen load", "kg/d"),
        TEMPERATURE("temperature", "°C");

        final String words;
        final String unit;

        Measure(String words, String unit) {
            this.words = words;
            this.unit = unit;
        }

        double in(Map<String, Double> signals) {
            double flow = signals.getOrDefault("influent.Q", Double.NaN);
            return switch (this) {
                case FLOW -> flow;
                case COD -> flow * signals.getOrDefault("influent.COD", Double.NaN) / 1000;
                case NITROGEN -> flow * signals.getOrDefault("influent.TN", Double.NaN) / 1000;
                // A plant whose own temperature is set takes no notice of the influent's.
                case TEMPERATURE ->
                    signals.getOrDefault("plant.temperature", signals.getOrDefault("influent.temperature", Double.NaN));
            };
        }
    }

    private StartCheck(AssembledRun assembled) {
        this.assembled = assembled;
        inputs = assembled.scenario().plant().inputs();
        boolean partOfADay = Stream.concat(Stream.of(assembled.influent()), assembled.warmupInfluent().stream())
                .anyMatch(record -> record.rows() > 1 && record.end() < Time.DAY);
        farRatio = partOfADay ? FAR_RATIO_WITHIN_A_DAY : FAR_RATIO;
    }

    /** Empty if the run starts near its own influent. */
    static Optional<Warning> ofRun(AssembledRun assembled) {
        Map<String, Influent> starts = new LinkedHashMap<>();
        // Any other steady state is that of the warm-up, or else of the run itself.
        if (hasOwnSteadyState(assembled) && assembled.savedState().isEmpty()) {
            starts.put(STEADY, assembled.steadyInfluent());
        }
        assembled
                .warmupInfluent()
                .filter(warmup -> !warmup.equals(assembled.influent()))
                .ifPresent(warmup -> starts.put(
                        WARMUP, warmup.mean(assembled.scenario().plant().inputs())));
        Map<String, String> found = starts.isEmpty() ? Map.of() : new StartCheck(assembled).far(starts);
        return found.isEmpty() ? Optional.empty() : Optional.of(worded(found));
    }

    /** For a loop's step test, which is made at the steady state whatever the run starts from. */
    public static Optional<Warning> ofStepTest(AssembledRun assembled) {
        String path = hasOwnSteadyState(assembled) ? STEADY : WARMUP;
        return assembled
                .scenario()
                .settings()
                .at(path)
                .map(any -> new StartCheck(assembled)
                        .far(Map.of(path, assembled.steadyInfluent()))
                        .get(path))
                .map(far -> new Warning(
                        Code.START_FAR_FROM_RUN,
                        path,
                        "The step test was made on the influent of " + path + ", which is far from the run's: " + far
                                + ". Its model and the margins (Ms) hold only there. To tune at the run's load, set "
                                + STEADY + " and " + WARMUP + " to null."));
    }

    private static boolean hasOwnSteadyState(AssembledRun assembled) {
        return assembled.scenario().settings().get("simulation").has("steady_state");
    }

    /** What is far in each of these constant influents, in words; one that is near is left out. */
    private Map<String, String> far(Map<String, Influent> starts) {
        Influent mean = assembled.influent().mean(inputs);
        if (starts.values().stream().allMatch(start -> inputs.stream().allMatch(input -> isNear(input, start, mean)))) {
            return Map.of();
        }
        Map<String, Double> run = signals(mean);
        Map<String, Double> firstDay = signals(firstDay().mean(inputs));
        Map<String, String> found = new LinkedHashMap<>();
        starts.forEach((path, influent) -> {
            Map<String, Double> start = signals(influent);
            String far = Arrays.stream(Measure.values())
                    .filter(measure -> side(measure, start, run) * side(measure, start, firstDay) > 0)
                    .map(measure -> measure.words + " " + Formatting.number(measure.in(start), digits(measure))
                            + " against " + Formatting.quantity(measure.in(run), digits(measure), measure.unit))
                    .collect(Collectors.joining(", "));
            if (!far.isEmpty()) {
                found.put(path, far);
            }
        });
        return found;
    }

    /** Enough to tell the flow that was written. */
    private static int digits(Measure measure) {
        return measure == Measure.FLOW ? 5 : 3;
    }

    /** If every column's load is near, so is any sum of them. That spares most runs of a study the rest. */
    private boolean isNear(Input input, Influent start, Influent run) {
        double before = load(input, start);
        double after = load(input, run);
        return (input.name().equals("temperature") ? sideInDegrees(before, after) : sideByRatio(before, after)) == 0;
    }

    private static double load(Input input, Influent constant) {
        return constant.column(input.name())[0] * (input.flowWeighted() ? constant.column("Q")[0] : 1);
    }

    /** 1 if the start is far above the run, -1 if it is far below, and otherwise 0. */
    private int side(Measure measure, Map<String, Double> start, Map<String, Double> run) {
        return measure == Measure.TEMPERATURE
                ? sideInDegrees(measure.in(start), measure.in(run))
                : sideByRatio(measure.in(start), measure.in(run));
    }

    private int sideByRatio(double start, double run) {
        return start > farRatio * run ? 1 : run > farRatio * start ? -1 : 0;
    }

    /** Rounded, since a mean of equal values may be off in its last digit. */
    private static int sideInDegrees(double start, double run) {
        double warmer = Math.rint(100 * (start - run)) / 100;
        return warmer >= FAR_DEGREES ? 1 : warmer <= -FAR_DEGREES ? -1 : 0;
    }

    private Influent firstDay() {
        Influent whole = assembled.influent();
        int rows = whole.rowAt(Time.DAY - 1) + 1;
        Map<String, double[]> columns = new LinkedHashMap<>();
        whole.columns().forEach((name, column) -> columns.put(name, Arrays.copyOf(column, rows)));
        long[] times = IntStream.range(0, rows).mapToLong(whole::time).toArray();
        return new Influent(times, Math.min(whole.end(), Time.DAY), columns, whole.about());
    }

    /** The plant knows how its influent's columns add up to COD and nitrogen. */
    private Map<String, Double> signals(Influent constant) {
        return new Simulation(new Phase(
                        assembled.model(), constant, State.NONE, 0, Phase.Samples.NONE, Phase.DEFAULT_TOLERANCE))
                .state()
                .values();
    }

    /** @param found what is far, by the path of the setting that makes it so */
    private static Warning worded(Map<String, String> found) {
        List<String> parts = new ArrayList<>();
        List<String> cures = new ArrayList<>();
        if (found.containsKey(STEADY)) {
            parts.add("The steady state's influent is far from the run's: " + found.get(STEADY) + ".");
            cures.add(STEADY + " to null");
        }
        if (found.containsKey(WARMUP)) {
            parts.add((parts.isEmpty() ? "The warm-up's influent is far from the run's: " : "So is the warm-up's: ")
                    + found.get(WARMUP) + ".");
            cures.add(WARMUP + " to an influent like the run's, or to null");
        }
        parts.add("So the results are those of a plant that is still adjusting. Unless that step is meant, set "
                + String.join(", and ", cures) + ".");
        return new Warning(Code.START_FAR_FROM_RUN, String.join(", ", found.keySet()), String.join(" ", parts));
    }
}
