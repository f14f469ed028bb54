package weir.internal.benchmarks.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.execution.Job;
import weir.internal.benchmarks.run.AssembledRun;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;

/**
 * Assembles a few options before any is run. That tells a mistake in the study from an option that merely fails. It
 * also reads every input file in this process and in a fixed order, for the journal, the result and other machines.
 */
final class OptionPrecheck {
    private static final int MAX_TRIED = 200;

    private final Set<Object> seen = new HashSet<>();
    private boolean anyAssembled;

    void check(Job job, List<Map<String, Settings>> options) {
        BadInputException first = null;
        int tries = Math.min(MAX_TRIED, options.size());
        for (int i = 0; i < tries && !anyAssembled; i++) {
            BadInputException problem =
                    assemble(job, options.get((int) ((options.size() - 1L) * i / Math.max(1, tries - 1))));
            first = first == null ? problem : first;
        }
        if (!anyAssembled && first != null) {
            throw first;
        }
        for (Map<String, Settings> option : options) {
            if (!seen.containsAll(fileSources(job, option))) {
                assemble(job, option);
            }
        }
    }

    private @Nullable BadInputException assemble(Job job, Map<String, Settings> settings) {
        try {
            ResolvedScenario option = job.scenario().with(settings);
            job.plan()
                    .representatives()
                    .forEach(run -> AssembledRun.of(job.plan().run(option, run)));
        } catch (BadInputException e) {
            return e;
        }
        anyAssembled = true;
        seen.addAll(fileSources(job, settings));
        return null;
    }

    /** What could bring in a file: the run plan, and any value but a number. */
    private static List<Object> fileSources(Job job, Map<String, Settings> option) {
        List<Object> fileSources = new ArrayList<>(List.of(job.plan().name()));
        option.forEach((path, value) -> {
            if (!value.isNumber()) {
                fileSources.add(List.of(path, value));
            }
        });
        return fileSources;
    }
}
