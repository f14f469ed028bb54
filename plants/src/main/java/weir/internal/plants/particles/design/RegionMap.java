package weir.internal.plants.particles.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.Range;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.plants.particles.ParticleRawWater;
import weir.internal.plants.particles.SiUnits;
import weir.internal.plants.particles.Suspension;
import weir.internal.simulator.plant.design.DesignProblem;

/**
 * The least-cost design over a grid of mean solids and size distributions.
 *
 * @param rows one for each of the plan's betas, with a cell for each of its solids
 */
record RegionMap(Plan plan, List<List<Cell>> rows, List<Boundary> boundaries) {
    private static final String SOLIDS = "influent.constant.TSS";
    private static final String BETA = "influent.constant.beta";
    private static final int MAX_CELLS = 2500;

    static final Key KEY = Key.group(
                    "map",
                    "design again over a grid of influents, with the study's uncertainty",
                    List.of(
                            Key.of(
                                    "TSS",
                                    SettingType.listOf(SettingType.number("mg/L", Range.POSITIVE.upTo(1e4))),
                                    "mean solids"),
                            Key.of(
                                            "beta",
                                            SettingType.listOf(SettingType.number("", Range.between(0, 10))),
                                            "size exponents; by default the influent's")
                                    .optional(),
                            Key.whole(
                                            "bisections",
                                            0,
                                            20,
                                            "times to halve the interval of solids in which the winner changes")
                                    .orElse(4)))
            .optional();

    /**
     * @param solids mg/L, rising
     * @param sampled whether the cells are designed for uncertainty, and not at the means
     */
    record Plan(List<Double> solids, List<Double> betas, int bisections, boolean sampled) {
        private static final List<Double> USUAL_SOLIDS = List.of(2.0, 4.0, 8.0, 16.0, 32.0, 64.0, 128.0);

        /** Without a {@code map} key, a map at the means, which takes little time beside the design itself. */
        static Plan of(DesignProblem problem) {
            boolean uncertain = !problem.uncertain().isEmpty();
            List<Double> own = List.of(
                    ParticleRawWater.meanOf(problem.nominal().influent()).beta());
            Optional<Settings> asked = problem.nominal().scenario().at("study.map");
            if (asked.isEmpty()) {
                return uncertain
                        ? new Plan(USUAL_SOLIDS, List.of(3.0, 4.0, 5.0), 3, false)
                        : new Plan(USUAL_SOLIDS, own, 0, false);
            }
            Settings map = asked.get();
            if (uncertain
                    && problem.nominal().scenario().at("influent.constant").isEmpty()) {
                throw map.error("a map under uncertainty needs a constant influent");
            }
            Plan plan = new Plan(
                    axis(map.get("TSS")),
                    map.find("beta").map(Plan::axis).orElse(own),
                    map.whole("bisections"),
                    uncertain);
            if ((long) plan.solids.size() * plan.betas.size() > MAX_CELLS) {
                throw map.error("a map may have at most " + MAX_CELLS + " cells");
            }
            return plan;
        }

        private static List<Double> axis(Settings values) {
            if (values.items().isEmpty()) {
                throw values.error("give at least one value");
            }
            return values.items().stream()
                    .map(Settings::number)
                    .distinct()
                    .sorted()
                    .toList();
        }

        /** An estimate, for the progress bar: each row has a boundary or two. */
        int sampledSearches() {
            return sampled ? betas.size() * (solids.size() + bisections) : 0;
        }
    }

    /**
     * @param diameter the influent's volume-average diameter, m
     * @param optima cheapest first
     * @param increasePercent of the least cost over that at the means
     */
    record Cell(
            double solids, double beta, double diameter, List<ConfigurationOptimum> optima, double increasePercent) {
        static final String NONE = "infeasible";

        String winner() {
            return optima.get(0) instanceof ConfigurationOptimum.Found found
                    ? found.configuration().word()
                    : NONE;
        }
    }

    /** Two cells of one row with different winners. */
    record Boundary(Cell below, Cell above) {
        /** mg/L */
        double solids() {
            return Math.sqrt(below.solids * above.solids);
        }
    }

    static RegionMap of(
            DesignProblem problem,
            Plan plan,
            List<Configuration> configurations,
            Function<DesignProblem, DesignRequirements> requirementsOf) {
        CellSolver solver =
                new CellSolver(problem, requirementsOf.apply(problem), plan, configurations, requirementsOf);
        int width = plan.solids.size();
        List<Cell> cells = solver.each(
                width * plan.betas.size(), i -> solver.cell(plan.solids.get(i % width), plan.betas.get(i / width)));
        List<List<Cell>> rows = IntStream.range(0, plan.betas.size())
                .mapToObj(row -> cells.subList(row * width, (row + 1) * width))
                .toList();
        List<Boundary> rough = IntStream.range(1, cells.size())
                .filter(i -> i % width > 0
                        && !cells.get(i).winner().equals(cells.get(i - 1).winner()))
                .mapToObj(i -> new Boundary(cells.get(i - 1), cells.get(i)))
                .toList();
        List<List<Boundary>> fine = solver.each(rough.size(), i -> solver.bisect(rough.get(i), plan.bisections));
        return new RegionMap(plan, rows, fine.stream().flatMap(List::stream).toList());
    }

    private record CellSolver(
            DesignProblem problem,
            DesignRequirements own,
            Plan plan,
            List<Configuration> configurations,
            Function<DesignProblem, DesignRequirements> requirementsOf) {
        /** A sampled search keeps every thread busy by itself. */
        <T> List<T> each(int count, IntFunction<T> task) {
            return plan.sampled ? IntStream.range(0, count).mapToObj(task).toList() : problem.inParallel(count, task);
        }

        Cell cell(double solids, double beta) {
            DesignRequirements requirements =
                    plan.sampled ? sampledAt(solids, beta) : own.atTheMeans(solids * SiUnits.MG_PER_L, beta);
            List<ConfigurationOptimum> atTheMeans = CheapestTrain.rank(requirements.atTheMeans(), configurations);
            List<ConfigurationOptimum> optima =
                    plan.sampled ? CheapestTrain.rank(requirements, configurations) : atTheMeans;
            double diameter = Suspension.of(requirements.nominal().water()).diameter();
            return new Cell(
                    solids, beta, diameter, optima, DesignReport.percentAbove(atTheMeans.get(0), optima.get(0)));
        }

        private DesignRequirements sampledAt(double solids, double beta) {
            DesignRequirements requirements = requirementsOf.apply(problem.with(Map.of(SOLIDS, solids, BETA, beta)));
            ParticleRawWater mean = requirements.nominal().water();
            if (!Precision.equalsWithRelativeTolerance(mean.solids(), solids * SiUnits.MG_PER_L, 1e-6)
                    || !Precision.equals(mean.beta(), beta, 1e-6)) {
                throw problem.nominal()
                        .scenario()
                        .get("study")
                        .get("map")
                        .error(
                                "it moves the means of " + SOLIDS + " and " + BETA + ", so nothing else may set them: "
                                        + "give their distributions only a cov or an sd, and leave them out of influent.changes");
            }
            return requirements;
        }

        /** A third winner may turn up in between, which makes two boundaries of one. */
        List<Boundary> bisect(Boundary boundary, int times) {
            if (boundary.below.winner().equals(boundary.above.winner())) {
                return List.of();
            }
            if (times == 0) {
                return List.of(boundary);
            }
            Cell middle = cell(boundary.solids(), boundary.below.beta);
            return Stream.of(new Boundary(boundary.below, middle), new Boundary(middle, boundary.above))
                    .flatMap(half -> bisect(half, times - 1).stream())
                    .toList();
        }
    }
}
