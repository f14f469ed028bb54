package weir.internal.plants.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import weir.internal.plants.costs.Costing;
import weir.internal.plants.particles.Filtration.FilterRun;
import weir.internal.simulator.sampling.Reliability;

/**
 * What a design is asked to do: the states of the world that it must cope with, how reliably, and within what bounds.
 *
 * @param nominal the state in which every uncertain setting is at its mean
 * @param filters the number in the bank, the same in every sample
 */
record Brief(
        Sample nominal,
        List<Sample> samples,
        int filters,
        Reliability reliability,
        Bounds bounds,
        Costing costing,
        Workers workers) {
    record Sample(Train train, RawWater water) {}

    /** Does independent tasks, and gives their results in order. */
    @FunctionalInterface
    interface Workers {
        Workers NONE = (count, task) -> IntStream.range(0, count).mapToObj(task).toList();

        List<List<Feed>> run(int count, IntFunction<List<Feed>> task);
    }

    /** The same brief with nothing uncertain. */
    Brief atTheMeans() {
        return atTheMeans(nominal.water().solids(), nominal.water().beta());
    }

    /** The same with nothing uncertain, for other solids, kg/m3, of another size distribution. */
    Brief atTheMeans(double solids, double beta) {
        RawWater own = nominal.water();
        Sample only = new Sample(
                nominal.train(),
                new RawWater(own.flow(), solids, own.temperature(), beta, own.density(), own.smallest()));
        return new Brief(only, List.of(only), filters, reliability, bounds, costing, Workers.NONE);
    }

    /** m3 */
    double mixVolume() {
        return bounds.mixTime() * reliability.low(flows());
    }

    /** m3 */
    Span flocVolumes() {
        return new Span(
                bounds.flocTime().min() * reliability.high(flows()),
                bounds.flocTime().max() * reliability.low(flows()));
    }

    Span shears(Configuration configuration) {
        return configuration == Configuration.DIRECT ? bounds.directShear() : bounds.conventionalShear();
    }

    /** m2. The longest settling time holds at the mean flow. */
    Span settlerAreas() {
        double shortest = reliability.high(
                each(sample -> sample.water().flow() / sample.train().settler().depth()));
        double mean = nominal.water().flow() / nominal.train().settler().depth();
        return new Span(
                bounds.settlingTime().min() * shortest, bounds.settlingTime().max() * mean);
    }

    /** m2 */
    Span filterAreas() {
        return new Span(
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
    double cost(Sizes sizes) {
        return costing.annual(nominal.train().costLines(sizes, costing.curves()));
    }

    /** What reaches the filters in each sample. */
    List<Feed> feeds(Sizes sizes) {
        return feeds(sizes, sizes.settlerArea()).get(0);
    }

    /** The same for each of several rising settler areas, at little more than the price of the largest. */
    List<List<Feed>> feeds(Sizes sizes, double... settlerAreas) {
        List<List<Feed>> bySample = workers.run(samples.size(), i -> feeds(samples.get(i), sizes, settlerAreas));
        return IntStream.range(0, settlerAreas.length)
                .mapToObj(
                        area -> bySample.stream().map(feeds -> feeds.get(area)).toList())
                .toList();
    }

    private static List<Feed> feeds(Sample sample, Sizes sizes, double[] settlerAreas) {
        Train train = sample.train();
        RawWater water = sample.water();
        Suspension flocculated =
                train.treat(water, sizes.withSettlerArea(0), Arithmetic.VECTOR).flocculated();
        double[] seconds = Arrays.stream(settlerAreas)
                .map(area ->
                        train.stay(sizes.withSettlerArea(area), water.flow()).settler())
                .toArray();
        return train.settle(flocculated, Arithmetic.VECTOR, seconds).stream()
                .map(Suspension::feed)
                .toList();
    }

    /** @param feeds what the units before the filters make of each sample at these sizes */
    Trial trial(Sizes sizes, List<Feed> feeds) {
        List<FilterRun> runs = new ArrayList<>(samples.size());
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            double velocity = sample.water().flow() / sizes.filterArea();
            runs.add(new Filtration(sample.train().filter(), feeds.get(i), velocity).run(filters));
        }
        return new Trial(this, sizes, runs);
    }
}
