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
 * Sets up a few options before any is run. That tells a mistake in the study from an option that merely fails, and it
 * reads every file here and in a fixed order, where the journal, the result and other machines can have it.
 */
final class OptionPrecheck {
    private static final int MAX_TRIED = 200;

    private final Set<Object> seen = new HashSet<>();
    private boolean anyFitted;

    void admit(Job job, List<Map<String, Settings>> options) {
        BadInputException first = null;
        int tries = Math.min(MAX_TRIED, options.size());
        for (int i = 0; i < tries && !anyFitted; i++) {
            BadInputException problem =
                    setUp(job, options.get((int) ((options.size() - 1L) * i / Math.max(1, tries - 1))));
            first = first == null ? problem : first;
        }
        if (!anyFitted && first != null) {
            throw first;
        }
        for (Map<String, Settings> option : options) {
            if (!seen.containsAll(marks(job, option))) {
                setUp(job, option);
            }
        }
    }

    private @Nullable BadInputException setUp(Job job, Map<String, Settings> settings) {
        try {
            ResolvedScenario option = job.scenario().with(settings);
            job.plan()
                    .representatives()
                    .forEach(run -> AssembledRun.of(job.plan().run(option, run)));
        } catch (BadInputException e) {
            return e;
        }
        anyFitted = true;
        seen.addAll(marks(job, settings));
        return null;
    }

    /** What could bring in a file: the expansion, and any value but a number. */
    private static List<Object> marks(Job job, Map<String, Settings> option) {
        List<Object> marks = new ArrayList<>(List.of(job.plan().name()));
        option.forEach((path, value) -> {
            if (!value.isNumber()) {
                marks.add(List.of(path, value));
            }
        });
        return marks;
    }
}
