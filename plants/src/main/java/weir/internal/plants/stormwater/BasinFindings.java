package weir.internal.plants.stormwater;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.results.Assessment;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;

/** Words the answer of a basin's run: the area that was asked for, and the chance of exceeding the limit. */
record BasinFindings(Basin basin, StormSeries stormSeries, Run run, Metrics metrics) {
    /** Per cent of the events. A log-normal effluent always has some chance of exceeding, so none is too strict a test. */
    private static final double OFTEN = 5;

    private static final double NEGLIGIBLE = 0.1;

    Assessment assessment() {
        Optional<SizingReport> sizing = SizingReport.of(basin, stormSeries);
        Optional<Finding> sized = sizing.flatMap(SizingReport::answer);
        List<String> figures = List.of(
                "sizing.area",
                Basin.SOLIDS + ".mean",
                Basin.SOLIDS + ".p50",
                Basin.SOLIDS + ".p95",
                Basin.SOLIDS + ".violation_percent",
                "storms.removal_percent");
        if (Double.isNaN(basin.limit())) {
            return Assessment.ofFigures(figures);
        }
        Finding exceeding = exceeding();
        return sized.isEmpty()
                ? new Assessment(Optional.of(exceeding), List.of(), series(), figures)
                : new Assessment(
                        sized,
                        List.of(),
                        Stream.concat(
                                        sizing.flatMap(SizingReport::onOwnEvents).stream(),
                                        Stream.of(new Finding(
                                                Tone.NEUTRAL,
                                                "With the area as written, " + Phrases.continuing(exceeding.text()))))
                                .toList(),
                        figures);
    }

    private Finding exceeding() {
        double percent = metrics.get(Basin.SOLIDS + ".violation_percent");
        String solids = Basin.SOLIDS + " (solids in the effluent)";
        String limit = "limit of " + Formatting.quantity(basin.limit(), "mg/L");
        double highest = metrics.get(Basin.SOLIDS + ".max");
        if (Double.isNaN(highest)) {
            return new Finding(
                    percent >= OFTEN ? Tone.BAD : percent >= NEGLIGIBLE ? Tone.DOUBTFUL : Tone.GOOD,
                    "An event has a chance of " + chance(percent) + " of exceeding the " + limit + " on " + solids
                            + ".");
        }
        // Nothing is uncertain, so each event either exceeds the limit or does not.
        int events = stormSeries.storms.size();
        String reached = solids + (events == 1 ? " is " : " reaches ") + Formatting.quantity(highest, 4, "mg/L") + ".";
        return percent == 0
                ? new Finding(Tone.GOOD, "The " + limit + " is kept: " + reached)
                : new Finding(
                        Tone.BAD,
                        "The " + limit + " is broken"
                                + (events == 1
                                        ? ""
                                        : " in " + Math.round(metrics.get(Basin.SOLIDS + ".violations")) + " of "
                                                + events + " events")
                                + ": " + reached);
    }

    /** Rounding must not make a certainty of it. */
    private static String chance(double percent) {
        return percent > 99.9 ? "over 99.9 %" : Formatting.quantity(percent, 3, "%");
    }

    private List<Finding> series() {
        int events = stormSeries.storms.size();
        if (events == 1 || !Double.isNaN(metrics.get(Basin.SOLIDS + ".max"))) {
            return List.of();
        }
        return List.of(new Finding(
                Tone.NEUTRAL,
                "Of the " + events + " events, " + Formatting.number(metrics.get(Basin.SOLIDS + ".violations"), 3)
                        + " are expected to exceed it. The chance that at least one does is "
                        + chance(metrics.get("storms.any_violation_percent")) + "."));
    }
}
