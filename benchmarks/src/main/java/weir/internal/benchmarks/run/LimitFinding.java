package weir.internal.benchmarks.run;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Run;

/** Says in one sentence how a run stands against one limit. */
record LimitFinding(Run run, LimitCheck check) {
    Verdict.Finding finding() {
        double worst = check.worst();
        if (Double.isNaN(worst)) {
            return new Verdict.Finding(
                    Verdict.Tone.DOUBTFUL,
                    subject() + " was not judged against " + bounds() + ": " + check.whyNotJudged() + ".");
        }
        List<LimitCheck.Violation> violations = check.violations();
        OptionalDouble unsampled = violations.isEmpty() ? check.breachAtAnyInstant() : OptionalDouble.empty();
        worst = unsampled.orElse(worst);
        Limit limit = check.limit;
        boolean high = worst - limit.max() >= limit.min() - worst;
        double bound = high ? limit.max() : limit.min();
        String against = " its " + (high ? "limit" : "minimum") + " of " + quantity(bound, 6);
        String value = quantity(worst, digitsToTell(worst, bound));
        String reached = run.samples() == 1 ? "it is " + value : (high ? "it reaches " : "it falls to ") + value;
        if (unsampled.isPresent()) {
            return new Verdict.Finding(
                    Verdict.Tone.BAD,
                    subject() + " breaks" + against + ": " + reached
                            + " between the samples, which are all that its violations count.");
        }
        if (violations.isEmpty()) {
            String most = run.samples() == 1 ? reached : (high ? "at most " : "at least ") + value;
            return new Verdict.Finding(
                    Verdict.Tone.GOOD, subject() + " keeps" + against + ": " + most + caveat() + ".");
        }
        return new Verdict.Finding(
                Verdict.Tone.BAD,
                subject() + " breaks" + against + ": " + reached + extent(violations) + caveat() + ".");
    }

    /** Such as "The daily mean of effluent.SNH (ammonium)". */
    private String subject() {
        String signal = check.signal.name() + " (" + Phrases.brief(check.signal.meaning()) + ")";
        String kind = LimitNames.kind(check.limit).replace('_', ' ');
        return kind.isEmpty() ? signal : "The " + kind + " mean of " + signal;
    }

    private String bounds() {
        Limit limit = check.limit;
        if (Double.isInfinite(limit.max())) {
            return "its minimum of " + quantity(limit.min(), 6);
        }
        return "its limit of " + (Double.isInfinite(limit.min()) ? "" : quantity(limit.min(), 6) + " to ")
                + quantity(limit.max(), 6);
    }

    private String extent(List<LimitCheck.Violation> violations) {
        if (run.samples() == 1) {
            return "";
        }
        String whole = !run.integrals().window().timed()
                ? "the samples"
                : check.covered().cardinality() < run.samples() ? "the time that was judged" : "the time";
        return ", and is beyond it for "
                + Formatting.number(Exceedance.of(run, List.of(check)).percent(), 3) + " % of " + whole + ", first on "
                + LimitsReport.when(run, violations.get(0).start());
    }

    private String caveat() {
        if (check.hasPartPeriod()) {
            return (check.hasEarlierPart() ? "; this run and those before it cover" : "; the run covers")
                    + " only part of a "
                    + Objects.requireNonNull(check.limit.over()).text();
        }
        if (check.hasEarlierPart()) {
            return "; the runs before this one count in it";
        }
        int left = run.samples() - check.covered().cardinality();
        return check.limit.over() == null && left > 0
                ? "; " + left + " of " + run.samples() + " samples had no water or no value, and were not judged"
                : "";
    }

    /** Enough digits that a value does not read as the limit itself, or as on its other side. */
    private static int digitsToTell(double value, double bound) {
        int digits = 3;
        while (digits < 9
                && Double.isFinite(value)
                && Math.signum(Double.parseDouble(Formatting.rounded(value, digits)) - bound)
                        != Math.signum(value - bound)) {
            digits++;
        }
        return digits;
    }

    /** With all its whole digits, which a report in other units needs to round it as the tables do. */
    private String quantity(double value, int digits) {
        return (Formatting.rounded(value, digits) + " " + check.signal.unit()).strip();
    }
}
