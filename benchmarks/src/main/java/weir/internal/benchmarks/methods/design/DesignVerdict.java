package weir.internal.benchmarks.methods.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.OptionLimits;
import weir.internal.benchmarks.study.StudyVerdict;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Status;

/** Words the answer of a least-cost study. */
final class DesignVerdict {
    private DesignVerdict() {}

    /**
     * @param search the metrics of the search as a whole
     * @param reliability the share of the samples that had to keep the limits; empty if nothing is uncertain
     */
    static Verdict of(StudyVerdict words, Metrics search, OptionalDouble reliability) {
        List<EvaluatedOption> designs = words.options();
        EvaluatedOption best = designs.get(0);
        List<Finding> findings = new ArrayList<>();
        if (best.status() != Status.OK) {
            designs.forEach(design -> findings.add(new Finding(
                    Tone.BAD,
                    Phrases.stopped((designs.size() > 1 ? design.configuration() + ": " : "") + design.outcome()))));
            return Verdict.of(Tone.BAD, "No design is feasible.").with(findings);
        }
        if (search.has("saving_percent") && search.get("saving_percent") >= 0) {
            findings.add(new Finding(
                    Tone.NEUTRAL,
                    "That saves " + percent(search.get("saving_percent")) + " of the "
                            + cost(search.get("baseline_cost")) + " of the scenario's own design."));
        }
        designs.stream()
                .skip(1)
                .filter(design -> !design.failed())
                .forEach(design -> findings.add(rival(design, best)));
        String headline =
                "The cheapest design is " + best.configuration() + ", at " + cost(best.value(LeastCost.COST)) + ".";
        List<String> metrics = List.of(LeastCost.COST);
        if (reliability.isEmpty()) {
            return words.on(best, Tone.GOOD, headline, metrics).with(findings);
        }
        // It was designed to break its limit in some of the samples, so that is no fault.
        for (String breaches : OptionLimits.of(best).all()) {
            findings.add(new Finding(
                    Tone.NEUTRAL,
                    words.meanings().named(breaches) + " is " + StudyVerdict.value(best, breaches)
                            + ", where the reliability allows " + percent(100 * (1 - reliability.getAsDouble()))
                            + "."));
        }
        return new Verdict(Tone.GOOD, headline, List.of(), words.figures(best, metrics)).with(findings);
    }

    private static Finding rival(EvaluatedOption design, EvaluatedOption best) {
        double dearer = 100 * (design.value(LeastCost.COST) / best.value(LeastCost.COST) - 1);
        return new Finding(
                Tone.NEUTRAL,
                design.status() == Status.OK
                        ? "The cheapest " + design.configuration() + " design costs " + percent(dearer) + " more."
                        : "No " + design.configuration() + " design is feasible.");
    }

    private static String cost(double dollars) {
        return Phrases.amount(dollars, "$/yr");
    }

    private static String percent(double value) {
        return Formatting.quantity(value, 3, "%");
    }
}
