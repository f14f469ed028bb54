package weir.internal.benchmarks.methods.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.study.Study;
import weir.internal.controllers.tuning.Nyquist;
import weir.internal.controllers.tuning.StabilityMargins;
import weir.internal.core.settings.Settings;
import weir.internal.simulator.results.Metrics;

/**
 * Runs gains on the full plant, and adds their margins to the metrics.
 *
 * @param tunedOn settings that keep some of the record back for the check
 */
record GainEvaluator(Study study, Settings loop, Nyquist nyquist, Map<String, Settings> tunedOn) {
    List<EvaluatedGains> run(List<CandidateGains> proposals) {
        List<Map<String, Settings>> options = new ArrayList<>();
        for (CandidateGains candidate : proposals) {
            Map<String, Settings> settings = candidate.byPath(loop.text("name"));
            settings.putAll(tunedOn);
            options.add(settings);
        }
        List<EvaluatedOption> results = options.isEmpty() ? List.of() : study.evaluate(options);
        return IntStream.range(0, results.size())
                .mapToObj(i -> tuning(proposals.get(i), results.get(i)))
                .toList();
    }

    /** The same gains with nothing kept back, as a run of the scenario with them pasted in would give. */
    EvaluatedOption inFull(EvaluatedGains tuning) {
        return tunedOn.isEmpty()
                ? tuning.option()
                : new GainEvaluator(study, loop, nyquist, Map.of())
                        .run(List.of(tuning.candidate()))
                        .get(0)
                        .option();
    }

    private EvaluatedGains tuning(CandidateGains candidate, EvaluatedOption option) {
        String name = loop.text("name");
        StabilityMargins margins = nyquist.margins(candidate.gains());
        Metrics.Builder metrics = new Metrics.Builder().addAll(option.metrics());
        metrics.add(
                Metrics.Metric.headline(name + ".peak_sensitivity", "", "Ms at the steady state"),
                margins.peakSensitivity());
        metrics.add(Metrics.Metric.headline(name + ".gain_margin", "", "at the steady state"), margins.gainMargin());
        metrics.add(Metrics.Metric.headline(name + ".phase_margin", "°", "at the steady state"), margins.phaseMargin());
        return new EvaluatedGains(candidate, margins, option.withMetrics(metrics.build()));
    }
}
