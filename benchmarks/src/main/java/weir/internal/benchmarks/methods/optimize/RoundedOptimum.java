package weir.internal.benchmarks.methods.optimize;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import weir.internal.benchmarks.run.EvaluatedOption;
import weir.internal.benchmarks.run.RoundedSetting;
import weir.internal.core.settings.Settings;

/** An optimum's settings with few digits. It often lies on a constraint, so a rounded one is run before it is shown. */
record RoundedOptimum(SearchSpace space, EvaluatedOption best) {
    /** With more settings than this, not every way of rounding them is tried. */
    private static final int MAX_CORNER_SETTINGS = 3;

    /** The best option, with the shortest settings that are still feasible. */
    EvaluatedOption shown() {
        for (int digits = RoundedSetting.DIGITS; digits <= RoundedSetting.MAX_DIGITS; digits++) {
            Map<String, Settings> nearest = rounded(digits, any -> RoundingMode.HALF_EVEN);
            if (nearest.equals(best.settings())) {
                return best;
            }
            Optional<Map<String, Settings>> feasible = space.bestFeasible(List.of(nearest));
            if (feasible.isEmpty()) {
                feasible = space.bestFeasible(corners(digits).stream()
                        .filter(corner -> !corner.equals(nearest))
                        .toList());
            }
            if (feasible.isPresent()) {
                return best.withSettings(feasible.get());
            }
        }
        return best;
    }

    private List<Map<String, Settings>> corners(int digits) {
        int count = best.settings().size();
        boolean all = count <= MAX_CORNER_SETTINGS;
        return IntStream.range(0, all ? 1 << count : 2)
                .mapToObj(ups -> rounded(
                        digits, i -> ((all ? ups >> i : ups) & 1) == 1 ? RoundingMode.CEILING : RoundingMode.FLOOR))
                .distinct()
                .toList();
    }

    /** A value that was listed, or is one of a range's steps, stays as it is. */
    private Map<String, Settings> rounded(int digits, IntFunction<RoundingMode> direction) {
        Map<String, Settings> settings = new LinkedHashMap<>();
        best.settings()
                .forEach((path, value) -> settings.put(
                        path,
                        RoundedSetting.isChosen(value)
                                ? value
                                : RoundedSetting.of(value, digits, direction.apply(settings.size()))));
        return settings;
    }
}
