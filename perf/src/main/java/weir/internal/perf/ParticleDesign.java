package weir.internal.perf;

import java.io.IOException;
import java.util.function.Supplier;
import weir.internal.plants.particles.Arithmetic;
import weir.internal.plants.particles.Feed;
import weir.internal.plants.particles.Filter;
import weir.internal.plants.particles.Filtration;
import weir.internal.plants.particles.RawWater;
import weir.internal.plants.particles.Sizes;
import weir.internal.plants.particles.Train;

/** The particle train: one evaluation of the timing case, and whole designs from a cold start. */
final class ParticleDesign implements Measurement {
    /** The target of 5 ms was set where the C baseline takes 90 ms. */
    private static final String SHARE_TARGET = "at most 0.056";

    @Override
    public String name() {
        return "particles";
    }

    @Override
    public void measure(Bench bench) throws IOException {
        double vector = Bench.warmSeconds(2, 201, timingCase(Arithmetic.VECTOR));
        double scalar = Bench.warmSeconds(1, 101, timingCase(Arithmetic.SCALAR));
        bench.report("one conventional evaluation (546 equations), with vectors", 1000 * vector, "ms", "at most 5");
        bench.report("  as a share of the baseline", vector / bench.baselineSeconds(), "", SHARE_TARGET);
        bench.report("the same without vectors", 1000 * scalar, "ms", "");

        Processes.Usage deterministic = design(bench, "deterministic", "study.uncertain=null");
        bench.report("a deterministic design with its report, cold", deterministic.wallSeconds(), "s", "at most 3");
        Processes.Usage sampled = design(bench, "sampled", "study.samples=300");
        bench.report(
                "./weir run particle-design, cold, on two threads in a 1 GB heap",
                sampled.wallSeconds(),
                "s",
                "at most 45");
        bench.report("  CPU time, in baselines", sampled.cpuSeconds() / bench.baselineSeconds(), "", "at most 1000");
    }

    private static Supplier<Filtration.FilterRun> timingCase(Arithmetic arithmetic) {
        RawWater water = new RawWater(10 * 3785.411784 / 86_400, 0.08, 20, 4, 1200, 0.25e-6);
        Train train = Train.of(0.4, Filter.of(0.76, 0.08));
        Sizes sizes = new Sizes(0.0438, 800, 50, 1200, 400);
        return () -> {
            Feed feed = train.treat(water, sizes, arithmetic).settled().feed();
            return new Filtration(train.filter(), feed, water.flow() / sizes.filterArea()).run(4);
        };
    }

    private static Processes.Usage design(Bench bench, String folder, String setting) throws IOException {
        String out = bench.scratch().resolve(folder).toString();
        return Processes.weir("-Xmx1g", "run", "particle-design", "--set", setting, "--threads", "2", "--out", out);
    }
}
