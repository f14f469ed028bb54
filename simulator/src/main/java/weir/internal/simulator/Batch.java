package weir.internal.simulator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs many phases on the calling thread. The numbers are the same, bit for bit, with vector lanes and without. */
public final class Batch {
    /** Fewer runs than this are quicker one after another. */
    private static final int MIN_IN_LANES = 3;

    private Batch() {}

    /**
     * @param inLanes whether to put runs of the same shape side by side. Vector code takes about a second to compile,
     *     so it pays only when there are many runs to come.
     * @return an ending for each phase, in order
     */
    public static List<Phase.Ending> run(
            List<Phase> phases, boolean inLanes, TraceBufferPool buffers, Cancellation cancellation) {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < phases.size(); i++) {
            Object shape =
                    inLanes && Vectors.lanes() > 1 ? phases.get(i).model().laneShape() : null;
            groups.computeIfAbsent(shape == null ? i : shape, key -> new ArrayList<>())
                    .add(i);
        }
        Phase.Ending[] endings = new Phase.Ending[phases.size()];
        for (List<Integer> group : groups.values()) {
            for (int from = 0; from < group.size(); ) {
                int left = group.size() - from;
                int count = left < MIN_IN_LANES ? 1 : Math.min(left, Vectors.lanes());
                List<Integer> positions = group.subList(from, from + count);
                Stepper stepper = stepper(positions.stream().map(phases::get).toList(), buffers, cancellation);
                for (ActiveRun run : stepper.runs) {
                    run.setEnd(run.phase.duration());
                }
                stepper.run();
                for (int lane = 0; lane < count; lane++) {
                    endings[positions.get(lane)] = stepper.runs[lane].finish();
                }
                from += count;
            }
        }
        return List.of(endings);
    }

    private static Stepper stepper(List<Phase> phases, TraceBufferPool buffers, Cancellation cancellation) {
        if (phases.size() == 1) {
            return new Stepper(phases.get(0), buffers, cancellation);
        }
        Model model = phases.get(0).model();
        Workspace space = Stepper.workspace(model, Vectors.lanes());
        return new Stepper(
                phases,
                Vectors.create(Integrator.class, Batch.class, "IntegratorLanes", model, space),
                buffers,
                cancellation);
    }
}
