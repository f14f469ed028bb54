package weir.internal.plants.chemistry;

import java.util.List;
import java.util.stream.IntStream;
import weir.internal.simulator.Run;
import weir.internal.simulator.Time;
import weir.internal.simulator.settings.Words;

/**
 * A raw water and the doses that it was given.
 *
 * @param millis its time in the run
 * @param doses mg/L, one for each unit
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Sample(long millis, RawWater raw, double[] doses) {

    /** Those of a run's evaluation window. */
    static List<Sample> all(Train train, Run run) {
        List<double[]> columns = RawWater.INPUTS.stream()
                .map(input -> run.window(input.signal().name()))
                .toList();
        List<double[]> doses = train.units().stream()
                .map(unit -> unit instanceof Unit.Feed feed ? run.window(feed.signal()) : new double[run.samples()])
                .toList();
        int first = run.first();
        return IntStream.range(0, run.samples())
                .mapToObj(i -> new Sample(
                        run.trace().millis(first + i),
                        RawWater.of(column -> columns.get(column)[i]),
                        doses.stream().mapToDouble(dose -> dose[i]).toArray()))
                .toList();
    }

    /** False for an impossible water, and for one that its controller found no doses for. */
    boolean treatable() {
        for (double dose : doses) {
            if (!Double.isFinite(dose)) {
                return false;
            }
        }
        return raw.flaw().isEmpty();
    }

    Water[] through(Train train) {
        return train.treat(new Water(raw), doses);
    }

    /** The warning for samples that have no results. */
    static String leftOut(int count, Sample first, Run run, String cause) {
        String when = run.influent()
                .dateAt(first.millis)
                .map(date -> date.toLocalDate().toString())
                .orElse("day " + Words.number(Time.days(first.millis)));
        return count + " of " + run.samples() + " samples " + (count == 1 ? "was" : "were")
                + " left out of the results. On " + when + (count == 1 ? ", " : ", the first, ") + cause;
    }
}
