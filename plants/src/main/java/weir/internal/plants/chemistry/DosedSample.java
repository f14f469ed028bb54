package weir.internal.plants.chemistry;

import java.util.List;
import java.util.stream.IntStream;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Run;

/**
 * A raw water and the doses that it was given.
 *
 * @param millis its time in the run
 * @param flow m3/d
 * @param doses mg/L, one for each unit
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record DosedSample(long millis, ChemistryRawWater raw, double flow, double[] doses) {

    /** Those of a run's evaluation window. */
    public static List<DosedSample> all(ChemistryTrain train, Run run) {
        List<double[]> columns = ChemistryRawWater.INPUTS.stream()
                .map(input -> run.window(input.signal().name()))
                .toList();
        List<double[]> doses = train.units().stream()
                .map(unit ->
                        unit instanceof TreatmentUnit.Feed feed ? run.window(feed.signal()) : new double[run.samples()])
                .toList();
        double[] flows = run.window(ChemistryTrain.FLOW.signal().name());
        int first = run.first();
        return IntStream.range(0, run.samples())
                .mapToObj(i -> new DosedSample(
                        run.trace().millis(first + i),
                        ChemistryRawWater.of(column -> columns.get(column)[i]),
                        flows[i],
                        doses.stream().mapToDouble(dose -> dose[i]).toArray()))
                .toList();
    }

    /** False for a stopped plant, for an impossible water, and for one that its controller found no doses for. */
    public boolean treatable(ChemistryTrain train) {
        for (double dose : doses) {
            if (!Double.isFinite(dose)) {
                return false;
            }
        }
        return !train.idleAt(flow) && raw.flaw().isEmpty();
    }

    ProcessWater[] through(ChemistryTrain train) {
        return train.at(flow).treat(new ProcessWater(raw), doses);
    }

    /** The text of the warning for samples that have no results. */
    public static String leftOut(int count, DosedSample first, Run run, String cause) {
        String when = run.influent()
                .dateAt(first.millis)
                .map(date -> date.toLocalDate().toString())
                .orElse("day " + Formatting.number(Time.days(first.millis)));
        return count + " of " + run.samples() + " samples " + (count == 1 ? "was" : "were")
                + " left out of the results. On " + when + (count == 1 ? ", " : ", the first, ") + cause;
    }
}
