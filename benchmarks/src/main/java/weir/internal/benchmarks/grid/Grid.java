package weir.internal.benchmarks.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import weir.internal.benchmarks.Option;
import weir.internal.benchmarks.Result;
import weir.internal.benchmarks.study.Constraints;
import weir.internal.benchmarks.study.Findings;
import weir.internal.benchmarks.study.Study;
import weir.internal.benchmarks.study.StudyMethod;
import weir.internal.benchmarks.study.Variable;
import weir.internal.simulator.settings.Key;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Words;

/** Runs every combination of the values under {@code vary}. The last path changes fastest. */
public final class Grid implements StudyMethod {
    @Override
    public String name() {
        return "grid";
    }

    @Override
    public List<Key> settings() {
        return List.of(Variable.KEY.optional(), Constraints.KEY);
    }

    @Override
    public Result carryOut(Study study) {
        List<Variable> variables = Variable.all(study.settings());
        Constraints constraints = Constraints.of(study.settings());
        List<Option> options = study.evaluate(combinations(variables, study.settings()), constraints::judge);
        return new Findings(study, options).result();
    }

    private static List<Map<String, Settings>> combinations(List<Variable> variables, Settings study) {
        double size = variables.stream().mapToDouble(Variable::count).reduce(1, (a, b) -> a * b);
        if (size > Study.MOST_OPTIONS) {
            throw study.get(Variable.KEY.name())
                    .error("that is a grid of " + Words.number(size, 12) + " options ("
                            + variables.stream()
                                    .map(variable -> Words.number(variable.count(), 12))
                                    .collect(Collectors.joining(" x "))
                            + "), and a grid may have " + Study.MOST_OPTIONS
                            + "; take longer steps, or use method: optimize");
        }
        List<Map<String, Settings>> options = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Map<String, Settings> option = new LinkedHashMap<>();
            int stride = (int) size;
            for (Variable variable : variables) {
                int count = (int) variable.count();
                stride /= count;
                option.put(variable.path(), variable.value(i / stride % count));
            }
            options.add(option);
        }
        return options;
    }
}
