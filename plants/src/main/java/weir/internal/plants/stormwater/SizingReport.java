package weir.internal.plants.stormwater;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Spacing;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.results.Scorecard;
import weir.internal.simulator.results.Status;

/**
 * How the chance of meeting the limit depends on the area and, given a target, the area that meets it.
 *
 * @param storms the run's own events; where there are several, the sizing is for one that stands for them
 */
record SizingReport(BasinSizing sizing, Basin basin, List<Storm> storms) {
    /** Beyond a standard error, the share by which the run's own events may contradict the sizing without a doubt. */
    private static final double SLIGHT = 0.02;

    /** Empty without a limit above the background, or without a flow. */
    static Optional<SizingReport> of(Basin basin, StormSeries stormSeries) {
        Storm design = stormSeries.typical();
        if (Double.isNaN(design.flow()) && !Double.isNaN(basin.target())) {
            throw new BadInputException("evaluation.reliability asks for an area, which needs a flow; the influent has"
                    + " no Q, loading, or volume and hours");
        }
        return basin.limit() > basin.removal().cStar() && design.flow() > 0
                ? Optional.of(new SizingReport(
                        new BasinSizing(
                                basin.removal(),
                                design.inflow(basin.inflow()),
                                design.flow(),
                                basin.limit(),
                                basin.target()),
                        basin,
                        stormSeries.storms))
                : Optional.empty();
    }

    void score(Scorecard card) {
        double area = hasTarget() ? sizing.area() : Double.NaN;
        if (hasTarget()) {
            card.status(
                    Double.isNaN(area) ? Status.NOT_REACHABLE : Status.OK,
                    sizing.outcome().word());
            card.put("sizing.area", "m2", "the least area that meets the target", area);
            card.put(
                    "sizing.reachable_limit",
                    "mg/L",
                    "the lowest limit that any area meets as reliably",
                    sizing.reachableLimit());
            reliability(card, "", "that area", area);
            reliability(card, "_half_area", "half of it", area / 2);
            reliability(card, "_double_area", "twice it", area * 2);
            reliability(card, "_smallest", "the smallest area covered", sizing.smallest());
            reliability(card, "_largest", "the largest", sizing.largest());
        }
        double judged = Double.isNaN(area) ? basin.area() : area;
        if (sizing.barelyMatters(judged) && (hasTarget() || !isCertain())) {
            // Without figures, so that the options of a study share one warning.
            card.warn(new Warning(
                    Code.NOT_IDENTIFIABLE,
                    "plant.area",
                    "twice the area gains under 2 points in the chance of meeting the limit: these parameters barely"
                            + " link area to quality, so they determine an area poorly. A cleaner influent, a further treatment"
                            + " step or local data would do more"));
        }
    }

    List<Section> sections() {
        double present = basin.area();
        double[] areas = Spacing.logarithmic(sizing.smallest(), sizing.largest(), 40);
        Chart chart = Chart.of(
                "Reliability against area, at " + Formatting.quantity(sizing.flow(), 4, "m3/d"),
                Chart.Axis.log("area, m2"),
                Chart.Axis.linear("events that meet the limit, %"),
                Chart.Series.line("reliability", areas, Spacing.map(areas, area -> 100 * sizing.reliability(area))));
        return List.of(
                hasTarget()
                        ? Section.of("Sizing", chart.withLevel("target", 100 * sizing.target()))
                        : Section.of(
                                "What area does",
                                Element.paragraph((storms.size() > 1 ? "For " + designEvent() + ", the" : "The")
                                        + " basin's " + size(present) + " meets the limit in "
                                        + percent(present) + " of events, and twice that area in "
                                        + percent(2 * present) + "."),
                                chart));
    }

    /** Empty unless an area was asked for. */
    Optional<Verdict.Finding> answer() {
        return hasTarget()
                ? Optional.of(new Verdict.Finding(
                        Double.isNaN(sizing.area()) ? Verdict.Tone.BAD : Verdict.Tone.GOOD, verdict()))
                : Optional.empty();
    }

    /** How the answer holds on the run's own events, whose flows and solids are not those that it was sized for. */
    Optional<Verdict.Finding> onOwnEvents() {
        if (!hasTarget() || storms.size() == 1) {
            return Optional.empty();
        }
        boolean found = !Double.isNaN(sizing.area());
        double area = found ? sizing.area() : sizing.largest();
        double[] chances =
                storms.stream().mapToDouble(storm -> reliability(storm, area)).toArray();
        double share = Statistics.mean(chances);
        double variance = Statistics.mean(
                Arrays.stream(chances).map(one -> (one - share) * (one - share)).toArray());
        double margin = SLIGHT + Math.sqrt(variance / (chances.length - 1));
        boolean disagrees = found ? share < sizing.target() - margin : share > sizing.target() + margin;
        return Optional.of(new Verdict.Finding(
                disagrees ? Verdict.Tone.DOUBTFUL : Verdict.Tone.NEUTRAL,
                "That is for " + designEvent() + ". Of the run's own " + storms.size() + " events, "
                        + Formatting.number(100 * share, 3) + " % are expected to meet the limit at " + size(area)
                        + "."));
    }

    private double reliability(Storm storm, double area) {
        double flow = Double.isNaN(storm.flow()) ? sizing.flow() : storm.flow();
        return new BasinSizing(sizing.removal(), storm.inflow(basin.inflow()), flow, sizing.limit(), sizing.target())
                .reliability(area);
    }

    private String designEvent() {
        return "events of the median flow whose solids average "
                + Formatting.quantity(sizing.inflow().mean(), 3, "mg/L");
    }

    private String verdict() {
        String goal = Formatting.quantity(sizing.limit(), "mg/L") + " in " + Formatting.number(100 * sizing.target())
                + " % of events";
        double area = sizing.area();
        return switch (sizing.outcome()) {
            case SIZED ->
                "An area of " + size(area) + " meets " + goal + ". Half of it gives " + percent(area / 2)
                        + " and twice it " + percent(2 * area) + ".";
            case MET_AT_SMALLEST ->
                "Even the smallest area that the parameters cover, " + size(area) + ", meets " + goal + " (it gives "
                        + percent(area) + "). Hydraulics will govern the size.";
            case NOT_REACHABLE ->
                "No area that the parameters cover meets " + goal + ". The largest, " + size(sizing.largest())
                        + ", gives " + percent(sizing.largest()) + "; the limit met as often as asked is "
                        + Formatting.number(sizing.reachableLimit(), 3) + " mg/L.";
            case AREA_DOES_NOT_HELP ->
                "With b at 1 or above, more area does not help to meet " + goal + ": " + size(sizing.smallest())
                        + " gives " + percent(sizing.smallest()) + " and " + size(sizing.largest()) + " gives "
                        + percent(sizing.largest()) + ".";
        };
    }

    private boolean hasTarget() {
        return !Double.isNaN(sizing.target());
    }

    private boolean isCertain() {
        return sizing.removal().of(sizing.inflow(), 1).isCertain();
    }

    private void reliability(Scorecard card, String suffix, String where, double area) {
        card.put(
                "sizing.reliability" + suffix,
                "",
                "share of events that meet the limit at " + where,
                Double.isNaN(area) ? Double.NaN : sizing.reliability(area));
    }

    private String percent(double area) {
        return Formatting.number(100 * sizing.reliability(area), 3) + " %";
    }

    private static String size(double area) {
        return Formatting.number(area, 4) + " m2";
    }
}
