package weir.internal.benchmarks.methods.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import weir.internal.core.report.Phrases;
import weir.internal.core.report.Verdict;
import weir.internal.core.report.Verdict.Finding;
import weir.internal.core.report.Verdict.Tone;
import weir.internal.simulator.results.Metrics;

/** Words how widely the examined metrics range, and which inputs they owe that to. */
record SpreadVerdict(UncertaintyRequest request, List<String> inputs) {
    private static final int MAX_METRICS = 2;
    private static final int MAX_INPUTS = 4;

    /**
     * Where there is no limit to judge, this is the study's answer and takes the headline.
     *
     * @param found the study's own metrics
     */
    Verdict addTo(Verdict ofLimits, Metrics found) {
        List<String> traced = request.focus().stream()
                .filter(metric -> found.has(total(metric, inputs.get(0))))
                .limit(MAX_METRICS)
                .toList();
        if (!request.required().isEmpty()) {
            return ofLimits.with(traced.stream()
                    .map(metric -> new Finding(Tone.NEUTRAL, leader(metric, found)))
                    .toList());
        }
        String first = traced.isEmpty() ? request.focus().get(0) : traced.get(0);
        List<String> sentences = new ArrayList<>();
        traced.forEach(metric -> sentences.add(leader(metric, found)));
        band(first, found).ifPresent(sentences::add);
        if (sentences.isEmpty()) {
            return ofLimits;
        }
        List<Finding> findings = new ArrayList<>(traced.isEmpty() ? List.of() : shares(first, found));
        sentences.stream().skip(1).forEach(sentence -> findings.add(new Finding(Tone.NEUTRAL, sentence)));
        return new Verdict(ofLimits.tone(), sentences.get(0), ofLimits.findings(), ofLimits.figures()).with(findings);
    }

    private static Optional<String> band(String metric, Metrics found) {
        if (!found.has(MetricDistribution.name(metric, "p50"))) {
            return Optional.empty();
        }
        UnaryOperator<String> amount = figure -> {
            String name = MetricDistribution.name(metric, figure);
            return Phrases.amount(found.get(name), found.metric(name).unit());
        };
        return Optional.of(metric + " has a median of " + amount.apply("p50") + ", and a 95 % band from "
                + amount.apply("p2_5") + " to " + amount.apply("p97_5") + ".");
    }

    /** No input is put before another whose total index has an interval that overlaps its own. */
    private String leader(String metric, Metrics found) {
        List<String> ranked = ranked(metric, found);
        String top = total(metric, ranked.get(0));
        List<String> leaders = ranked.stream()
                .filter(input -> input.equals(ranked.get(0))
                        || found.get(total(metric, input) + ".high") >= found.get(top + ".low"))
                .toList();
        return "By the Sobol indices, "
                + (leaders.size() == 1
                        ? ranked.get(0) + " matters most to " + metric + ": it has a part in " + percent(found.get(top))
                                + " of the variance."
                        : Phrases.list(leaders) + " matter most to " + metric
                                + "; it takes more sobol_samples to tell them apart.");
    }

    private List<Finding> shares(String metric, Metrics found) {
        return ranked(metric, found).stream()
                .limit(MAX_INPUTS)
                .map(input -> new Finding(
                        Tone.NEUTRAL,
                        input + " explains "
                                + percent(found.get(MetricDistribution.name(metric, "sobol_first." + input)))
                                + " of the variance by itself, and " + percent(found.get(total(metric, input)))
                                + " with its interactions."))
                .toList();
    }

    private List<String> ranked(String metric, Metrics found) {
        return inputs.stream()
                .sorted(Comparator.comparingDouble(input -> -found.get(total(metric, input))))
                .toList();
    }

    private static String total(String metric, String input) {
        return MetricDistribution.name(metric, "sobol_total." + input);
    }

    /** An estimate may fall outside what a share can be; the table has it as it is. */
    private static String percent(double index) {
        return Math.round(100 * Math.max(0, Math.min(1, index))) + " %";
    }
}
