package weir.internal.plants.particles.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import weir.internal.plants.particles.FilterFeed;
import weir.internal.plants.particles.UnitSizes;

/**
 * Takes a starting design towards the nearest local optimum by {@link Sqp}. The objective is the logarithm of the cost,
 * the constraints are the three margins, and the variables are the logarithms of the sizes. Unlike a pattern search,
 * SQP can follow the ridge where the effluent and recycle limits meet.
 */
final class SqpRefinement implements Sqp.Problem {
    /** The step of the forward differences: far above the integrator's noise. */
    private static final double DIFFERENCE_STEP = 1e-4;
    /** Kept clear of each constraint, so that where two meet there is still a filter that satisfies both. */
    private static final double CLEARANCE = 2e-5;
    /** A size this near a bound is on it. */
    private static final double ROUNDING = 1e-8;

    private final DesignRequirements requirements;
    private final List<DesignVariable> variables;
    private final List<SizeRange> ranges;
    private final Map<UnitSizes, List<FilterFeed>> feeds = new HashMap<>();

    SqpRefinement(DesignRequirements requirements, Configuration configuration) {
        this.requirements = requirements;
        variables = DesignVariable.of(configuration);
        ranges = variables.stream()
                .map(variable -> variable.range(requirements, configuration))
                .toList();
    }

    /** The designs passed on the way to the nearest local optimum. They may miss a constraint by a little. */
    List<UnitSizes> from(UnitSizes start) {
        Sqp sqp = new Sqp(this, logarithms(ranges, SizeRange::min), logarithms(ranges, SizeRange::max));
        return sqp.minimise(logarithms(variables, variable -> variable.in(start))).stream()
                .map(this::sizes)
                .toList();
    }

    /** What reaches the filters in each sample; cached, since it is nearly all of the work. */
    List<FilterFeed> feeds(UnitSizes sizes) {
        UnitSizes upstream = sizes.withFilterArea(0);
        if (!feeds.containsKey(upstream) && sizes.settlerArea() > 0) {
            // One more step of the same integration gives the derivative by the settler's area.
            UnitSizes larger = perturbed(upstream, DesignVariable.SETTLER_AREA);
            List<List<FilterFeed>> both = requirements.feeds(upstream, upstream.settlerArea(), larger.settlerArea());
            feeds.put(upstream, both.get(0));
            feeds.put(larger, both.get(1));
        }
        return feeds.computeIfAbsent(upstream, requirements::feeds);
    }

    @Override
    public RealVector values(RealVector x) {
        return values(sizes(x));
    }

    private RealVector values(UnitSizes sizes) {
        DesignEvaluation evaluation = requirements.evaluate(sizes, feeds(sizes));
        return new ArrayRealVector(new double[] {
            Math.log(evaluation.cost()),
            evaluation.effluentMargin() - CLEARANCE,
            evaluation.runTimeMargin() - CLEARANCE,
            evaluation.recycleMargin() - CLEARANCE
        });
    }

    @Override
    public RealMatrix jacobian(RealVector x) {
        UnitSizes sizes = sizes(x);
        RealVector here = values(sizes);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(here.getDimension(), variables.size());
        for (int i = 0; i < variables.size(); i++) {
            jacobian.setColumnVector(
                    i, values(perturbed(sizes, variables.get(i))).subtract(here).mapDivide(DIFFERENCE_STEP));
        }
        return jacobian;
    }

    private UnitSizes sizes(RealVector x) {
        UnitSizes sizes = new UnitSizes(requirements.mixVolume(), 0, 0, 0, 0);
        for (int i = 0; i < variables.size(); i++) {
            SizeRange range = ranges.get(i);
            double size = Math.exp(x.getEntry(i));
            size = size < range.min() * (1 + ROUNDING) ? range.min() : size;
            sizes = variables.get(i).set(sizes, size > range.max() * (1 - ROUNDING) ? range.max() : size);
        }
        return sizes;
    }

    private static UnitSizes perturbed(UnitSizes sizes, DesignVariable variable) {
        return variable.set(sizes, variable.in(sizes) * Math.exp(DIFFERENCE_STEP));
    }

    private static <T> RealVector logarithms(List<T> items, ToDoubleFunction<T> size) {
        return new ArrayRealVector(
                items.stream().mapToDouble(size).map(Math::log).toArray());
    }
}
