package weir.internal.plants.particles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the cheapest design of one configuration. There are often two local optima, one with a token settler and one
 * with a large one, so a grid covers the whole range of the units before the filters, each point with the smallest
 * filter that serves it. {@link Polish} then takes each promising dip of the grid to its bottom.
 */
final class CheapestTrain {
    private static final int FLOCCULATOR_POINTS = 3;
    private static final int SETTLER_POINTS = 12;
    private static final int MOST_DIPS = 4;
    /** A dip is left alone if its {@link #merit} is this far above that of a design in hand. */
    private static final double WORTH_POLISHING = 0.08;
    /** So is one that misses a constraint by more than this: the grid is too close for that to be made up. */
    private static final double HOPELESS = -0.3;

    private final Brief brief;
    private final Configuration configuration;

    /** A design on the grid, with its position along the flocculator's volume, its shear and the settler's area. */
    private record Point(int volume, int shear, int area, Trial trial, double merit) {
        boolean beside(Point other) {
            return Math.abs(volume - other.volume) + Math.abs(shear - other.shear) + Math.abs(area - other.area) == 1;
        }
    }

    private CheapestTrain(Brief brief, Configuration configuration) {
        this.brief = brief;
        this.configuration = configuration;
    }

    /** The optimum of each configuration, cheapest first. */
    static List<Optimum> rank(Brief brief, List<Configuration> configurations) {
        return configurations.stream()
                .map(configuration -> of(brief, configuration))
                .sorted(Comparator.comparingDouble(Optimum::cost))
                .toList();
    }

    static Optimum of(Brief brief, Configuration configuration) {
        for (Variable variable : Variable.of(configuration)) {
            if (variable.span(brief, configuration).isEmpty()) {
                return Optimum.Infeasible.noRoomFor(variable, configuration);
            }
        }
        Trial best = new CheapestTrain(brief, configuration).search();
        return best.feasible()
                ? new Optimum.Found(configuration, best)
                : Optimum.Infeasible.missedBy(best, configuration);
    }

    private Trial search() {
        List<Point> grid = scan();
        Point leader = grid.stream()
                .reduce((one, other) -> isBetter(other.trial, one.trial) ? other : one)
                .orElseThrow();
        Stream<Point> dips = grid.stream()
                .filter(point -> grid.stream().noneMatch(other -> point.beside(other) && other.merit < point.merit))
                .sorted(Comparator.comparingDouble(Point::merit))
                .limit(MOST_DIPS);
        Trial best = leader.trial;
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
        double[] volumes = grid(Variable.FLOC_VOLUME, FLOCCULATOR_POINTS);
        double[] shears = grid(Variable.FLOC_SHEAR, FLOCCULATOR_POINTS);
        double[] areas = grid(Variable.SETTLER_AREA, SETTLER_POINTS);
        List<Point> points = new ArrayList<>();
        for (int v = 0; v < volumes.length; v++) {
            for (int s = 0; s < shears.length; s++) {
                Sizes sizes = new Sizes(brief.mixVolume(), volumes[v], shears[s], 0, 0);
                List<List<Feed>> feeds = brief.feeds(sizes, areas);
                for (int a = 0; a < areas.length; a++) {
                    Trial trial = new SmallestFilter(brief, sizes.withSettlerArea(areas[a]), feeds.get(a)).find();
                    points.add(new Point(v, s, a, trial, merit(trial)));
                }
            }
        }
        return points;
    }

    private double[] grid(Variable variable, int points) {
        return Variable.of(configuration).contains(variable)
                ? variable.span(brief, configuration).grid(points)
                : new double[] {0};
    }

    /** SQP ends a hair to one side of its constraints, so the filter is sized afresh to meet them exactly. */
    private Trial polished(Trial start) {
        Polish polish = new Polish(brief, configuration);
        return polish.from(start.sizes()).stream()
                .map(sizes -> new SmallestFilter(brief, sizes, polish.feeds(sizes)).find())
                .reduce(start, CheapestTrain::better);
    }

    /** The logarithm of the cost, with a penalty for missing a constraint. */
    private static double merit(Trial trial) {
        return Math.log(trial.cost()) - Math.min(0, trial.margin());
    }

    /** Cheaper, if both are feasible; otherwise nearer to being feasible. */
    private static boolean isBetter(Trial one, Trial other) {
        return (one.feasible() && other.feasible()) ? one.cost() < other.cost() : one.margin() > other.margin();
    }

    private static Trial better(Trial one, Trial other) {
        return isBetter(one, other) ? one : other;
    }
}
