package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import weir.internal.plants.particles.FilterFeed;
import weir.internal.plants.particles.UnitSizes;

/**
 * Finds the cheapest design of one configuration. There are often two local optima, one with a token settler and one
 * with a large one, so a grid covers the whole range of the units before the filters, each point with the smallest
 * filter that serves it. {@link SqpRefinement} then takes each promising dip of the grid to its bottom.
 */
final class CheapestTrain {
    private static final int FLOCCULATOR_POINTS = 3;
    private static final int SETTLER_POINTS = 12;
    private static final int MAX_DIPS = 4;
    /** A dip is left alone if its {@link #merit} is this far above that of a design in hand. */
    private static final double WORTH_POLISHING = 0.08;
    /** So is one that misses a constraint by more than this: the grid is too close for that to be made up. */
    private static final double HOPELESS = -0.3;

    private final DesignRequirements requirements;
    private final Configuration configuration;

    /** A design on the grid, with its position along the flocculator's volume, its shear and the settler's area. */
    private record Point(int volume, int shear, int area, DesignEvaluation trial, double merit) {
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
            if (variable.span(requirements, configuration).isEmpty()) {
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
        Point leader = grid.stream()
                .reduce((one, other) -> isBetter(other.trial, one.trial) ? other : one)
                .orElseThrow();
        Stream<Point> dips = grid.stream()
                .filter(point -> grid.stream().noneMatch(other -> point.beside(other) && other.merit < point.merit))
                .sorted(Comparator.comparingDouble(Point::merit))
                .limit(MAX_DIPS);
        DesignEvaluation best = leader.trial;
        // The dips may all be infeasible and stay so, which is why the leader is a start too.
        for (Point start : Stream.concat(Stream.of(leader), dips).distinct().toList()) {
            boolean promising = !best.feasible() || start.merit < merit(best) + WORTH_POLISHING;
            if (promising && start.trial.margin() > HOPELESS) {
                best = better(best, polished(start.trial));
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
                    DesignEvaluation trial =
                            new SmallestFilter(requirements, sizes.withSettlerArea(areas[a]), feeds.get(a)).find();
                    points.add(new Point(v, s, a, trial, merit(trial)));
                }
            }
        }
        return points;
    }

    private double[] grid(DesignVariable variable, int points) {
        return DesignVariable.of(configuration).contains(variable)
                ? variable.span(requirements, configuration).grid(points)
                : new double[] {0};
    }

    /** SQP ends a hair to one side of its constraints, so the filter is sized afresh to meet them exactly. */
    private DesignEvaluation polished(DesignEvaluation start) {
        SqpRefinement refine = new SqpRefinement(requirements, configuration);
        return refine.from(start.sizes()).stream()
                .map(sizes -> new SmallestFilter(requirements, sizes, refine.feeds(sizes)).find())
                .reduce(start, CheapestTrain::better);
    }

    /** The logarithm of the cost, with a penalty for missing a constraint. */
    private static double merit(DesignEvaluation trial) {
        return Math.log(trial.cost()) - Math.min(0, trial.margin());
    }

    /** Cheaper, if both are feasible; otherwise nearer to being feasible. */
    private static boolean isBetter(DesignEvaluation one, DesignEvaluation other) {
        return (one.feasible() && other.feasible()) ? one.cost() < other.cost() : one.margin() > other.margin();
    }

    private static DesignEvaluation better(DesignEvaluation one, DesignEvaluation other) {
        return isBetter(one, other) ? one : other;
    }
}
