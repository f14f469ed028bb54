package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.core.statistics.Reliability;
import weir.internal.plants.costs.Costing;
import weir.internal.plants.particles.ColumnArithmetic;
import weir.internal.plants.particles.FilterFeed;
import weir.internal.plants.particles.Filtration;
import weir.internal.plants.particles.Filtration.FilterRun;
import weir.internal.plants.particles.ParticleRawWater;
import weir.internal.plants.particles.Suspension;
import weir.internal.plants.particles.TrainConstants;
import weir.internal.plants.particles.UnitSizes;

/**
 * What a design must meet: the samples of the uncertain settings, the reliability over them, and the bounds.
 *
 * @param nominal the state in which every uncertain setting is at its mean
 * @param filters the number in the bank, the same in every sample
 */
record DesignRequirements(
        Sample nominal,
        List<Sample> samples,
        int filters,
        Reliability reliability,
        DesignBounds bounds,
        Costing costing,
        Workers workers) {
    record Sample(TrainConstants train, ParticleRawWater water) {}

    /** Does independent tasks, and gives their results in order. */
    @FunctionalInterface
    interface Workers {
        Workers NONE = (count, task) -> IntStream.range(0, count).mapToObj(task).toList();

        List<List<FilterFeed>> run(int count, IntFunction<List<FilterFeed>> task);
    }

    /** The same requirements with nothing uncertain. */
    DesignRequirements atTheMeans() {
        return atTheMeans(nominal.water().solids(), nominal.water().beta());
    }

    /** The same with nothing uncertain, for other solids, kg/m3, of another size distribution. */
    DesignRequirements atTheMeans(double solids, double beta) {
        ParticleRawWater own = nominal.water();
        Sample only = new Sample(
                nominal.train(),
                new ParticleRawWater(own.flow(), solids, own.temperature(), beta, own.density(), own.smallest()));
        return new DesignRequirements(only, List.of(only), filters, reliability, bounds, costing, Workers.NONE);
    }

    /** m3 */
    double mixVolume() {
        return bounds.mixTime() * reliability.low(flows());
    }

    /** m3 */
    SizeRange flocVolumes() {
        return new SizeRange(
                bounds.flocTime().min() * reliability.high(flows()),
                bounds.flocTime().max() * reliability.low(flows()));
    }

    SizeRange shears(Configuration configuration) {
        return configuration == Configuration.DIRECT ? bounds.directShear() : bounds.conventionalShear();
    }

    /** m2. The longest settling time holds at the mean flow. */
    SizeRange settlerAreas() {
        double shortest = reliability.high(
                each(sample -> sample.water().flow() / sample.train().settler().depth()));
        double mean = nominal.water().flow() / nominal.train().settler().depth();
        return new SizeRange(
                bounds.settlingTime().min() * shortest, bounds.settlingTime().max() * mean);
    }

    /** m2 */
    SizeRange filterAreas() {
        return new SizeRange(
                reliability.high(flows()) / bounds.loading().max(),
                reliability.low(flows()) / bounds.loading().min());
    }

    private double[] flows() {
        return each(sample -> sample.water().flow());
    }

    private double[] each(ToDoubleFunction<Sample> quantity) {
        return samples.stream().mapToDouble(quantity).toArray();
    }

    /** $/yr */
    double cost(UnitSizes sizes) {
        return costing.annual(nominal.train().costLines(sizes, costing.curves()));
    }

    /** What reaches the filters in each sample. */
    List<FilterFeed> feeds(UnitSizes sizes) {
        return feeds(sizes, sizes.settlerArea()).get(0);
    }

    /** The same for each of several rising settler areas, for little more computation than the largest alone. */
    List<List<FilterFeed>> feeds(UnitSizes sizes, double... settlerAreas) {
        List<List<FilterFeed>> bySample = workers.run(samples.size(), i -> feeds(samples.get(i), sizes, settlerAreas));
        return IntStream.range(0, settlerAreas.length)
                .mapToObj(
                        area -> bySample.stream().map(feeds -> feeds.get(area)).toList())
                .toList();
    }

    private static List<FilterFeed> feeds(Sample sample, UnitSizes sizes, double[] settlerAreas) {
        TrainConstants train = sample.train();
        ParticleRawWater water = sample.water();
        Suspension flocculated = train.treat(water, sizes.withSettlerArea(0), ColumnArithmetic.VECTOR)
                .flocculated();
        double[] seconds = Arrays.stream(settlerAreas)
                .map(area ->
                        train.stay(sizes.withSettlerArea(area), water.flow()).settler())
                .toArray();
        return train.settle(flocculated, ColumnArithmetic.VECTOR, seconds).stream()
                .map(Suspension::feed)
                .toList();
    }

    /** @param feeds what reaches the filters in each sample at these sizes */
    DesignEvaluation evaluate(UnitSizes sizes, List<FilterFeed> feeds) {
        List<FilterRun> runs = new ArrayList<>(samples.size());
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            double velocity = sample.water().flow() / sizes.filterArea();
            runs.add(new Filtration(sample.train().filter(), feeds.get(i), velocity).run(filters));
        }
        return new DesignEvaluation(this, sizes, runs);
    }
}
