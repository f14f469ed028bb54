package weir.internal.perf;

import java.io.IOException;
import java.util.Map;
import weir.internal.benchmarks.Harness;
import weir.internal.benchmarks.run.Protocol;
import weir.internal.benchmarks.study.RunContext;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.simulator.Cancellation;

/** Automatic dosing over a generated record, and the memory that a search for policies needs. */
final class AutoDosing implements PerfGroup {
    private static final int YEARS = 100;

    @Override
    public String name() {
        return "dosing";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        ResolvedScenario settled =
                Harness.load("dosing").with("influent", Map.of("generate", "river", "years", YEARS, "step", "month"));
        double sample = sampleSeconds(settled);
        context.report("one sample, rule settled, with its metrics, over 1200 months", 1000 * sample, "ms", "");
        context.report("  samples in the time of the baseline", context.baselineSeconds() / sample, "", "at least 450");

        // With limits that nearly every sample breaks and cannot regain, alum is scanned all the way to its ceiling.
        double hardest = sampleSeconds(settled.with("control.dosing.tthm_limit", 20));
        context.report("  when every sample scans the whole range of alum", 1000 * hardest, "ms", "");
        double published = sampleSeconds(settled.with("control.dosing.rule", "published"));
        context.report("one sample, rule published", 1000 * published, "ms", "");

        double few = searchMegabytes(500);
        double many = searchMegabytes(5000);
        context.report("most live heap in a search of 500 policies", few, "MB", "");
        context.report("  of 5000 policies", many, "MB", "about the same");
    }

    /** Each policy meets one short history, since only the number of policies is in question. */
    private static double searchMegabytes(int policies) {
        ResolvedScenario search = Harness.load("dosing-policy")
                .with("influent.years", 2)
                .with("study.evaluations", policies)
                .with("study.ensemble", Map.of("members", 1, "unseen", 1));
        return PerfContext.maxLiveBytes(() -> Harness.run(search, RunContext.local(1))) / 1e6;
    }

    private static double sampleSeconds(ResolvedScenario scenario) {
        return PerfContext.warmSeconds(2, 5, () -> Protocol.simulate(scenario, Cancellation.NEVER)) / (12 * YEARS);
    }
}
