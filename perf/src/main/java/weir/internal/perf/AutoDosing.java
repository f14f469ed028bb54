package weir.internal.perf;

import java.io.IOException;
import java.util.Map;
import weir.internal.benchmarks.Harness;
import weir.internal.scenarios.Scenario;

/** Automatic dosing over a generated record, and the memory that a search for policies needs. */
final class AutoDosing implements Measurement {
    private static final int YEARS = 100;

    @Override
    public String name() {
        return "dosing";
    }

    @Override
    public void measure(Bench bench) throws IOException {
        Scenario settled =
                Harness.load("dosing").with("influent", Map.of("generate", "river", "years", YEARS, "step", "month"));
        double sample = sampleSeconds(settled);
        bench.report("one sample, rule settled, with its metrics, over 1200 months", 1000 * sample, "ms", "");
        bench.report("  samples in the time of the baseline", bench.baselineSeconds() / sample, "", "at least 450");

        // With limits that nearly every sample breaks and cannot regain, alum is scanned all the way to its ceiling.
        double hardest = sampleSeconds(settled.with("control.dosing.tthm_limit", 20));
        bench.report("  when every sample scans the whole range of alum", 1000 * hardest, "ms", "");
        double published = sampleSeconds(settled.with("control.dosing.rule", "published"));
        bench.report("one sample, rule published", 1000 * published, "ms", "");

        double few = searchMegabytes(500);
        double many = searchMegabytes(5000);
        bench.report("most live heap in a search of 500 policies", few, "MB", "");
        bench.report("  of 5000 policies", many, "MB", "about the same");
    }

    /** Each policy meets one short history, since only the number of policies is in question. */
    private static double searchMegabytes(int policies) {
        Scenario search = Harness.load("dosing-policy")
                .with("influent.years", 2)
                .with("study.evaluations", policies)
                .with("study.ensemble", Map.of("members", 1, "unseen", 1));
        return Bench.mostLiveBytes(() -> Harness.run(search, 1)) / 1e6;
    }

    private static double sampleSeconds(Scenario scenario) {
        return Bench.warmSeconds(2, 5, () -> Harness.simulate(scenario)) / (12 * YEARS);
    }
}
