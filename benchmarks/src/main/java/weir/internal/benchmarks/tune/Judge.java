package weir.internal.benchmarks.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.study.Study;
import weir.internal.controllers.tuning.Margins;
import weir.internal.controllers.tuning.Nyquist;
import weir.internal.simulator.Metrics;
import weir.internal.simulator.settings.Settings;

/**
 * Runs gains on the full plant, and adds their margins to the metrics.
 *
 * @param tunedOn settings that keep some of the record back for the check
 */
record Judge(Study study, Settings loop, Nyquist nyquist, Map<String, Settings> tunedOn) {
    List<Tuning> run(List<Proposal> proposals) {
        List<Map<String, Settings>> options = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Map<String, Settings> settings = proposal.byPath(loop.text("name"));
            settings.putAll(tunedOn);
            options.add(settings);
        }
        List<Option> results = options.isEmpty() ? List.of() : study.evaluate(options);
        return IntStream.range(0, results.size())
                .mapToObj(i -> tuning(proposals.get(i), results.get(i)))
                .toList();
    }

    /** The same gains with nothing kept back, as a run of the scenario with them pasted in would give. */
    Option inFull(Tuning tuning) {
        return tunedOn.isEmpty()
                ? tuning.option()
                : new Judge(study, loop, nyquist, Map.of())
                        .run(List.of(tuning.proposal()))
                        .get(0)
                        .option();
    }

    private Tuning tuning(Proposal proposal, Option option) {
        String name = loop.text("name");
        Margins margins = nyquist.margins(proposal.gains());
        Metrics.Builder metrics = new Metrics.Builder().addAll(option.metrics());
        metrics.add(
                new Metrics.Metric(name + ".peak_sensitivity", "", "Ms at the steady state"),
                margins.peakSensitivity());
        metrics.add(new Metrics.Metric(name + ".gain_margin", "", "at the steady state"), margins.gainMargin());
        metrics.add(new Metrics.Metric(name + ".phase_margin", "°", "at the steady state"), margins.phaseMargin());
        return new Tuning(proposal, margins, option.withMetrics(metrics.build()));
    }
}
