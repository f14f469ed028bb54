package weir.internal.plants.activatedsludge;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import weir.internal.core.report.Phrases;
import weir.internal.simulator.Signal;
import weir.internal.simulator.Wiring;

/** Publishes the species of a tank or stream and the composite quantities made of them. */
record Streams(Wiring wiring, Kinetics kinetics) {
    /** BOD5 as a share of biodegradable COD, as BSM1 takes it. */
    static final double RAW_BOD = 0.65;

    static final double TREATED_BOD = 0.25;

    private static final Set<String> STREAMS = Set.of("influent", "effluent", "underflow");

    /** @param flow the signal that weights their means, or empty */
    void publishSpecies(String place, int first, String flow) {
        List<Species> all = kinetics.species();
        for (int i = 0; i < all.size(); i++) {
            Species species = all.get(i);
            wiring.publish(
                    new Signal(place + "." + species.name(), species.unit(), in(place, species.meaning()), flow),
                    first + i);
        }
    }

    void publishComposites(String place, int first, double bodShare) {
        String flow = place + ".Q";
        double[] kjeldahl = kinetics.weights(Kinetics.Composite.TKN);
        double[] total = kinetics.weights(Kinetics.Composite.NITRATE);
        Arrays.setAll(total, i -> total[i] + kjeldahl[i]);
        double[] bod = kinetics.weights(Kinetics.Composite.BIODEGRADABLE);
        Arrays.setAll(bod, i -> bodShare * bod[i]);
        publishSolids(place, first, flow);
        sum(
                new Signal(place + ".COD", "mg/L", in(place, "chemical oxygen demand"), flow),
                first,
                kinetics.weights(Kinetics.Composite.COD));
        sum(new Signal(place + ".BOD5", "mg/L", in(place, "five-day biochemical oxygen demand"), flow), first, bod);
        sum(new Signal(place + ".TKN", "mg/L", in(place, "Kjeldahl nitrogen"), flow), first, kjeldahl);
        sum(new Signal(place + ".TN", "mg/L", in(place, "total nitrogen"), flow), first, total);
    }

    int publishSolids(String place, int first, String flow) {
        return sum(
                new Signal(place + ".TSS", "mg/L", in(place, "suspended solids"), flow),
                first,
                kinetics.weights(Kinetics.Composite.TSS));
    }

    static String in(String place, String meaning) {
        return Phrases.placed(meaning, (STREAMS.contains(place) ? "in the " : "in ") + place);
    }

    private int sum(Signal signal, int first, double[] weights) {
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        return sum(
                signal,
                Arrays.stream(used).map(i -> first + i).toArray(),
                Arrays.stream(used).mapToDouble(i -> weights[i]).toArray());
    }

    /** Publishes a weighted sum of slots, and returns its own. */
    int sum(Signal signal, int[] slots, double[] weights) {
        int output = wiring.output(signal);
        wiring.algebraic(
                frame -> {
                    double sum = 0;
                    for (int i = 0; i < slots.length; i++) {
                        sum += weights[i] * frame.get(slots[i]);
                    }
                    frame.set(output, sum);
                },
                slots,
                Wiring.slots(output));
        return output;
    }
}
