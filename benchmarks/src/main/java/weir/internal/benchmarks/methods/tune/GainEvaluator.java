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
 * @param tunedOn settings that hold part of the scored time out of the search
 */
record GainEvaluator(Study study, Settings loop, Nyquist nyquist, Map<String, Settings> tunedOn) {
    /**
     * Whether each candidate also runs with nothing held out. A stated limit on travel is for all the scored time, and
     * the travel of one half does not predict that of the other.
     */
    boolean runsTwice() {
        return !tunedOn.isEmpty() && study.settings().has("max_travel");
    }

    List<EvaluatedGains> run(List<CandidateGains> candidates) {
        List<Map<String, Settings>> options = new ArrayList<>();
        candidates.forEach(candidate -> options.add(settings(candidate, tunedOn)));
        if (runsTwice()) {
            candidates.forEach(candidate -> options.add(settings(candidate, Map.of())));
        }
        List<EvaluatedOption> results = options.isEmpty() ? List.of() : study.evaluate(options);
        int firstTravelRun = runsTwice() ? candidates.size() : 0;
        return IntStream.range(0, candidates.size())
                .mapToObj(i -> evaluated(candidates.get(i), results.get(i), results.get(firstTravelRun + i)))
                .toList();
    }

    /** The same gains with nothing held out, as a run of the scenario with them pasted in would give. */
    EvaluatedOption inFull(EvaluatedGains tuning) {
        return tunedOn.isEmpty() || runsTwice()
                ? tuning.travelRun()
                : new GainEvaluator(study, loop, nyquist, Map.of())
                        .run(List.of(tuning.candidate()))
                        .get(0)
                        .option();
    }

    private Map<String, Settings> settings(CandidateGains candidate, Map<String, Settings> holdOut) {
        Map<String, Settings> settings = candidate.byPath(loop.text("name"));
        settings.putAll(holdOut);
        return settings;
    }

    private EvaluatedGains evaluated(CandidateGains candidate, EvaluatedOption option, EvaluatedOption travelRun) {
        StabilityMargins margins = nyquist.margins(candidate.gains());
        return new EvaluatedGains(candidate, margins, withMargins(option, margins), withMargins(travelRun, margins));
    }

    private EvaluatedOption withMargins(EvaluatedOption option, StabilityMargins margins) {
        String name = loop.text("name");
        Metrics.Builder metrics = new Metrics.Builder().addAll(option.metrics());
        metrics.add(
                Metrics.Metric.headline(name + ".peak_sensitivity", "", "Ms at the steady state"),
                margins.peakSensitivity());
        metrics.add(Metrics.Metric.headline(name + ".gain_margin", "", "at the steady state"), margins.gainMargin());
        metrics.add(Metrics.Metric.headline(name + ".phase_margin", "°", "at the steady state"), margins.phaseMargin());
        return option.withMetrics(metrics.build());
    }
}
