package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.plants.particles.FilterFeed;
import weir.internal.plants.particles.UnitSizes;

/**
 * Takes {@link DesignRequirements} and a configuration, and gives the cheapest sizes that meet them, or why none do.
 * There are often two local optima, one with a minimal settler and one with a large one. So a grid covers the whole
 * range of the units before the filters, each point with its smallest feasible filter, and {@link SqpRefinement} then
 * starts from each promising local minimum of the grid.
 */
final class CheapestTrain {
    private static final int FLOCCULATOR_POINTS = 3;
    private static final int SETTLER_POINTS = 12;
    private static final int MAX_LOCAL_MINIMA = 4;
    /** A grid point is not refined if its {@link #merit} is this far above that of the best feasible design so far. */
    private static final double MAX_MERIT_GAP = 0.08;
    /** Nor is one whose margin is below this: the grid is too fine for a feasible design to lie near such a point. */
    private static final double MIN_START_MARGIN = -0.3;

    private final DesignRequirements requirements;
    private final Configuration configuration;

    /** A design on the grid, with its position along the flocculator's volume, its shear and the settler's area. */
    private record Point(int volume, int shear, int area, DesignEvaluation evaluation, double merit) {
        boolean beside(Point other) {
            return Math.abs(volume - other.volume) + Math.abs(shear - other.shear) + Math.abs(area - other.area) == 1;
        }
    }

    private CheapestTrain(DesignRequirements requirements, Configuration configuration) {
        this.requirements = requirements;
        this.configuration = configuration;
    }

    /** The optimum of each configuration, cheapest first. */
    static List<ConfigurationOptimum> rank(DesignRequirements requirements, List<Configuration> configurations) {
        return configurations.stream()
                .map(configuration -> of(requirements, configuration))
                .sorted(Comparator.comparingDouble(ConfigurationOptimum::cost))
                .toList();
    }

    static ConfigurationOptimum of(DesignRequirements requirements, Configuration configuration) {
        for (DesignVariable variable : DesignVariable.of(configuration)) {
            if (variable.range(requirements, configuration).isEmpty()) {
                return ConfigurationOptimum.Infeasible.noRoomFor(variable, configuration);
            }
        }
        DesignEvaluation best = new CheapestTrain(requirements, configuration).search();
        return best.feasible()
                ? new ConfigurationOptimum.Found(configuration, best)
                : ConfigurationOptimum.Infeasible.missedBy(best, configuration);
    }

    private DesignEvaluation search() {
        List<Point> grid = scan();
        Point bestOnGrid = grid.stream()
                .reduce((one, other) -> isBetter(other.evaluation, one.evaluation) ? other : one)
                .orElseThrow();
        Stream<Point> localMinima = grid.stream()
                .filter(point -> grid.stream().noneMatch(other -> point.beside(other) && other.merit < point.merit))
                .sorted(Comparator.comparingDouble(Point::merit))
                .limit(MAX_LOCAL_MINIMA);
        DesignEvaluation best = bestOnGrid.evaluation;
        // The local minima may all be infeasible and stay so, which is why the best point is a start too.
        for (Point start :
                Stream.concat(Stream.of(bestOnGrid), localMinima).distinct().toList()) {
            boolean promising = !best.feasible() || start.merit < merit(best) + MAX_MERIT_GAP;
            if (promising && start.evaluation.margin() > MIN_START_MARGIN) {
                best = better(best, refined(start.evaluation));
            }
        }
        return best;
    }

    private List<Point> scan() {
        double[] volumes = grid(DesignVariable.FLOC_VOLUME, FLOCCULATOR_POINTS);
        double[] shears = grid(DesignVariable.FLOC_SHEAR, FLOCCULATOR_POINTS);
        double[] areas = grid(DesignVariable.SETTLER_AREA, SETTLER_POINTS);
        List<Point> points = new ArrayList<>();
        for (int v = 0; v < volumes.length; v++) {
            for (int s = 0; s < shears.length; s++) {
                UnitSizes sizes = new UnitSizes(requirements.mixVolume(), volumes[v], shears[s], 0, 0);
                List<List<FilterFeed>> feeds = requirements.feeds(sizes, areas);
                for (int a = 0; a < areas.length; a++) {
                    DesignEvaluation evaluation =
                            new SmallestFilter(requirements, sizes.withSettlerArea(areas[a]), feeds.get(a)).find();
                    points.add(new Point(v, s, a, evaluation, merit(evaluation)));
                }
            }
        }
        return points;
    }

    private double[] grid(DesignVariable variable, int points) {
        return DesignVariable.of(configuration).contains(variable)
                ? variable.range(requirements, configuration).grid(points)
                : new double[] {0};
    }

    /** SQP ends slightly off its constraints, so the filter is sized again to meet them exactly. */
    private DesignEvaluation refined(DesignEvaluation start) {
        SqpRefinement refinement = new SqpRefinement(requirements, configuration);
        return refinement.from(start.sizes()).stream()
                .map(sizes -> new SmallestFilter(requirements, sizes, refinement.feeds(sizes)).find())
                .reduce(start, CheapestTrain::better);
    }

    /** The logarithm of the cost, with a penalty for missing a constraint. */
    private static double merit(DesignEvaluation evaluation) {
        return Math.log(evaluation.cost()) - Math.min(0, evaluation.margin());
    }

    /** Cheaper, if both are feasible; otherwise nearer to being feasible. */
    private static boolean isBetter(DesignEvaluation one, DesignEvaluation other) {
        return (one.feasible() && other.feasible()) ? one.cost() < other.cost() : one.margin() > other.margin();
    }

    private static DesignEvaluation better(DesignEvaluation one, DesignEvaluation other) {
        return isBetter(one, other) ? one : other;
    }
}
