package weir.internal.perf;

import java.io.IOException;
import java.util.function.Supplier;
import weir.internal.plants.particles.ColumnArithmetic;
import weir.internal.plants.particles.Filter;
import weir.internal.plants.particles.FilterFeed;
import weir.internal.plants.particles.Filtration;
import weir.internal.plants.particles.ParticleRawWater;
import weir.internal.plants.particles.TrainConstants;
import weir.internal.plants.particles.UnitSizes;

/** The particle train: one evaluation of the timing case, and whole designs from a cold start. */
final class ParticleDesign implements PerfGroup {
    /** The target of 5 ms was set where the C baseline takes 90 ms. */
    private static final String SHARE_TARGET = "at most 0.056";

    @Override
    public String name() {
        return "particles";
    }

    @Override
    public void measure(PerfContext context) throws IOException {
        double vector = PerfContext.warmSeconds(2, 201, timingCase(ColumnArithmetic.VECTOR));
        double scalar = PerfContext.warmSeconds(1, 101, timingCase(ColumnArithmetic.SCALAR));
        context.report("one conventional evaluation (546 equations), with vectors", 1000 * vector, "ms", "at most 5");
        context.report("  as a share of the baseline", vector / context.baselineSeconds(), "", SHARE_TARGET);
        context.report("the same without vectors", 1000 * scalar, "ms", "");

        Processes.Usage deterministic = design(context, "deterministic", "study.uncertain=null");
        context.report("a deterministic design with its report, cold", deterministic.wallSeconds(), "s", "at most 3");
        Processes.Usage sampled = design(context, "sampled", "study.samples=300");
        context.report(
                "./weir run particle-design, cold, on two threads in a 1 GB heap",
                sampled.wallSeconds(),
                "s",
                "at most 45");
        context.report(
                "  CPU time, in baselines", sampled.cpuSeconds() / context.baselineSeconds(), "", "at most 1000");
    }

    private static Supplier<Filtration.FilterRun> timingCase(ColumnArithmetic arithmetic) {
        ParticleRawWater water = new ParticleRawWater(10 * 3785.411784 / 86_400, 0.08, 20, 4, 1200, 0.25e-6);
        TrainConstants train = TrainConstants.of(0.4, Filter.of(0.76, 0.08));
        UnitSizes sizes = new UnitSizes(0.0438, 800, 50, 1200, 400);
        return () -> {
            FilterFeed feed = train.treat(water, sizes, arithmetic).settled().feed();
            return new Filtration(train.filter(), feed, water.flow() / sizes.filterArea()).run(4);
        };
    }

    private static Processes.Usage design(PerfContext context, String folder, String setting) throws IOException {
        String out = context.scratch().resolve(folder).toString();
        return Processes.weir("-Xmx1g", "run", "particle-design", "--set", setting, "--threads", "2", "--out", out);
    }
}
