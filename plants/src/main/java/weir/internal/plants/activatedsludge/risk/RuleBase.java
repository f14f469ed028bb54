package weir.internal.plants.activatedsludge.risk;

import java.util.Arrays;
import java.util.List;

/** A table of Mamdani rules on one or two inputs. */
final class RuleBase {
    private static final String CONCLUSIONS = "lmh";

    private final FuzzySet[] first;
    private final FuzzySet[] second;
    private final int[][] conclusions;

    /**
     * @param rows one for each set of the first input, with a letter for each set of the second: l, m or h for the
     *     conclusion, - for no rule. A single letter is a rule on the first input alone.
     */
    RuleBase(List<FuzzySet> first, List<FuzzySet> second, String... rows) {
        this.first = first.toArray(FuzzySet[]::new);
        this.second = second.toArray(FuzzySet[]::new);
        conclusions = Arrays.stream(rows)
                .map(row -> row.chars().map(CONCLUSIONS::indexOf).toArray())
                .toArray(int[][]::new);
    }

    /** The risk at each sample. */
    double[] risks(double[] firstInput, double[] secondInput) {
        double[] risks = new double[firstInput.length];
        double[] levels = new double[CONCLUSIONS.length()];
        for (int k = 0; k < risks.length; k++) {
            fire(firstInput[k], secondInput[k], levels);
            risks[k] = Centroid.of(levels);
        }
        return risks;
    }

    private void fire(double x, double y, double[] levels) {
        Arrays.fill(levels, 0);
        for (int i = 0; i < first.length; i++) {
            double degree = first[i].degree(x);
            int[] row = conclusions[i];
            for (int j = 0; degree > 0 && j < row.length; j++) {
                double other = row.length == 1 ? 1 : second[j].degree(y);
                double strength = other < degree ? other : degree;
                if (row[j] >= 0 && strength > levels[row[j]]) {
                    levels[row[j]] = strength;
                }
            }
        }
    }
}
