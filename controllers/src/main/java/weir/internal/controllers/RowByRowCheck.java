package weir.internal.controllers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** Warns of what a feedback loop cannot show on a plant that goes row by row. */
public final class RowByRowCheck {
    /** A plug-in's time constants are unknown, so its rows count as long from this many samples. */
    private static final int MANY_SAMPLES = 10;

    private RowByRowCheck() {}

    /** @param instant see {@link Wiring#instant} */
    public static void run(Settings scenario, boolean instant, Run run, Scorecard card) {
        LoopTopology topology = new LoopTopology(scenario);
        List<Settings> loops = scenario.items("control").stream()
                .filter(item -> item.has("setpoint") && !item.text("measure").startsWith("influent."))
                .toList();
        if (loops.isEmpty()) {
            return;
        }
        Influent influent = run.influent();
        String names = loops.stream().map(item -> item.text("name")).collect(Collectors.joining(", "));
        boolean settles = instant
                && loops.stream()
                        .anyMatch(item -> automatic(item)
                                && Pid.runs(item)
                                && topology.answersAtOnce(item)
                                && Time.days(spacing(influent))
                                        > Pid.gains(item).integralTime());
        card.warn(new Warning(
                Code.NO_DYNAMICS,
                names,
                "This plant goes row by row, so its feedback (" + (loops.size() > 1 ? "loops " : "loop ") + names
                        + ") has no dynamics"
                        + (instant
                                ? ": a dose reaches every tank and tap in the same row."
                                : " of mixing: the tanks only delay the water, by whole rows.")
                        + " The run does not show whether a real loop would be stable, or how fast."
                        + (settles
                                ? " Where rows are longer than a loop's integral time, it all but settles within each, except"
                                        + " the first, which has the dose that it starts from."
                                : "")));
        for (Settings item : loops) {
            if (automatic(item)) {
                longRows(item, instant, topology, influent)
                        .ifPresent(text -> card.warn(new Warning(Code.APPROXIMATION, item.text("name"), text)));
            }
        }
    }

    private static boolean automatic(Settings item) {
        return item.text("mode").equals("auto");
    }

    /** The mean time between rows, in milliseconds; 0 if there is only one. */
    private static long spacing(Influent influent) {
        return influent.time(influent.rows() - 1) / Math.max(1, influent.rows() - 1);
    }

    private static Optional<String> longRows(Settings item, boolean instant, LoopTopology topology, Influent influent) {
        String name = item.text("name");
        if (influent.rows() == 1) {
            return Pid.runs(item) && item.has("integral_time")
                    ? Optional.of("The influent has one row, so loop " + name
                            + " stays where it starts. Give it more with" + " influent.step and simulation.duration.")
                    : Optional.empty();
        }
        long row = spacing(influent);
        long period = Pid.periodMillis(item);
        String problem;
        if (Pid.runs(item)) {
            double integralTime = Pid.gains(item).integralTime();
            if ((instant && topology.answersAtOnce(item)) || row <= period || Time.days(row) <= integralTime) {
                return Optional.empty();
            }
            problem = "longer than the integral time of loop " + name + " (" + duration(integralTime) + ")";
        } else if (!item.text("type").equals(OnOff.TYPE.name()) && row >= MANY_SAMPLES * period) {
            problem = "far longer than the sample period of loop " + name + " (" + duration(Time.days(period)) + ")";
        } else {
            return Optional.empty();
        }
        return Optional.of("The rows are " + duration(Time.days(row)) + " apart, " + problem
                + ". It acts on one reading for a whole row, so it may swing from row to row as no real loop would. Use closer rows"
                + (instant && Pid.runs(item)
                        ? ", or a continuous loop with no sensor class, filter, actuator lag or rate limit, which is solved within each row."
                        : "."));
    }

    private static String duration(double days) {
        return days >= 1
                ? Formatting.quantity(days, 3, "d")
                : days >= 1.0 / 12
                        ? Formatting.quantity(24 * days, 3, "h")
                        : Formatting.quantity(24 * 60 * days, 3, "min");
    }
}
