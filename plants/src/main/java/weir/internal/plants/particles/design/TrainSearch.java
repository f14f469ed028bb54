package weir.internal.plants.particles.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import weir.internal.core.report.Section;
import weir.internal.core.settings.Key;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.core.statistics.Reliability;
import weir.internal.plants.particles.FilterFeed;
import weir.internal.plants.particles.ParticleRawWater;
import weir.internal.plants.particles.ParticleTrain;
import weir.internal.plants.particles.ParticleTrainType;
import weir.internal.plants.particles.SiUnits;
import weir.internal.plants.particles.TrainSignals;
import weir.internal.plants.particles.UnitSizes;
import weir.internal.simulator.plant.design.DesignProblem;
import weir.internal.simulator.plant.design.DesignSearch;
import weir.internal.simulator.plant.design.Designs;
import weir.internal.simulator.results.Limit;
import weir.internal.simulator.results.Scorecard;

/** {@code method: least-cost} for the particle train. */
public final class TrainSearch implements DesignSearch {
    private static final List<String> CHOSEN = List.of(
            "plant.rapid_mix.volume",
            "plant.flocculator.",
            "plant.settler.area",
            "plant.filter.area",
            "plant.filter.count");

    /** About how often one search of three configurations runs its samples through the train. */
    private static final int USUAL_PASSES = 40;

    @Override
    public List<Key> settings() {
        return List.of(
                Key.of(
                                "configurations",
                                SettingType.listOf(new SettingType.Choice(Configuration.words())),
                                "the trains to design and compare")
                        .orElse(Configuration.words()),
                DesignBounds.KEY,
                RegionMap.KEY);
    }

    @Override
    public boolean takesUncertainty() {
        return true;
    }

    @Override
    public Designs search(DesignProblem problem) {
        Settings study = problem.nominal().scenario().get("study");
        checkUncertain(problem, study);
        List<Configuration> configurations = study.items("configurations").stream()
                .map(word -> Configuration.named(word.text()))
                .distinct()
                .toList();
        if (configurations.isEmpty()) {
            throw study.get("configurations").error("name at least one of " + String.join(", ", Configuration.words()));
        }
        RegionMap.Plan plan = RegionMap.Plan.of(problem);
        CountingWorkers workers = new CountingWorkers(problem, USUAL_PASSES * (1L + plan.sampledSearches()));
        DesignRequirements requirements = requirements(problem, workers);
        RegionMap map = RegionMap.of(problem, plan, configurations, other -> requirements(other, workers));
        List<ConfigurationOptimum> optima = CheapestTrain.rank(requirements, configurations);
        workers.finish();

        Scorecard card = new Scorecard();
        List<Section> sections = new ArrayList<>(List.of(DesignReport.comparison(optima, card)));
        if (!problem.uncertain().isEmpty() && optima.get(0) instanceof ConfigurationOptimum.Found winner) {
            sections.addAll(new UncertaintyReport(problem, winner, configurations).sections(card));
        }
        RegionReport regions = new RegionReport(map);
        sections.add(regions.section());
        return new Designs(
                optima.stream().map(optimum -> design(optimum, problem)).toList(),
                card.metrics(),
                sections,
                Map.of("active_constraints", DesignReport.activeConstraints(optima), "region_map", regions.plain()));
    }

    private static void checkUncertain(DesignProblem problem, Settings study) {
        for (String path : problem.uncertain()) {
            boolean physical = path.startsWith("influent.") || path.startsWith("plant.");
            if (!physical || CHOSEN.stream().anyMatch(path::startsWith)) {
                throw study.get("uncertain")
                        .get(path)
                        .error(
                                "in a design, only the influent and the constants of the plant can be uncertain, and not its sizes, prices or limits");
            }
        }
    }

    private static DesignRequirements requirements(DesignProblem problem, CountingWorkers workers) {
        Settings scenario = problem.nominal().scenario();
        Settings study = scenario.get("study");
        ParticleTrain plant = ParticleTrainType.read(scenario);
        double limit = Limit.upper(scenario, TrainSignals.EFFLUENT.name(), TrainSignals.EFFLUENT.unit())
                .orElse(0);
        if (limit <= 0) {
            throw study.error("a design needs a limit above 0, such as `evaluation: {limits: {effluent.TSS: 0.6}}`");
        }
        return new DesignRequirements(
                sample(problem.nominal()),
                problem.samples().stream().map(TrainSearch::sample).toList(),
                plant.filters(problem.nominal().influent()),
                new Reliability(study.number("reliability")),
                DesignBounds.read(study.get("bounds"), limit * SiUnits.MG_PER_L),
                plant.costing(),
                problem.uncertain().isEmpty() ? DesignRequirements.Workers.NONE : workers);
    }

    private static DesignRequirements.Sample sample(DesignProblem.Case state) {
        return new DesignRequirements.Sample(
                ParticleTrainType.read(state.scenario()).train(), ParticleRawWater.meanOf(state.influent()));
    }

    private static Designs.Design design(ConfigurationOptimum optimum, DesignProblem problem) {
        String name = optimum.configuration().word();
        if (optimum instanceof ConfigurationOptimum.Infeasible infeasible) {
            return Designs.Design.infeasible(name, infeasible.infeasibility());
        }
        DesignEvaluation evaluation = ((ConfigurationOptimum.Found) optimum).evaluation();
        Settings absent = Settings.of(null, problem.nominal().scenario().origin());
        Map<String, Object> settings = new LinkedHashMap<>();
        UnitSizes sizes = evaluation.sizes();
        settings.put("plant.rapid_mix.volume", sizes.mixVolume());
        if (sizes.flocVolume() > 0) {
            settings.put("plant.flocculator.volume", sizes.flocVolume());
            settings.put("plant.flocculator.shear", sizes.flocShear());
        } else {
            settings.put("plant.flocculator", absent);
        }
        if (sizes.settlerArea() > 0) {
            settings.put("plant.settler.area", sizes.settlerArea());
        } else {
            settings.put("plant.settler", absent);
        }
        settings.put("plant.filter.area", sizes.filterArea());
        return new Designs.Design(name, settings, DesignReport.metrics(evaluation), "");
    }

    /** Shares the samples among the study's threads, and counts each pass through them as progress. */
    private static final class CountingWorkers implements DesignRequirements.Workers {
        private final DesignProblem problem;
        private final long expected;
        private final AtomicLong passes = new AtomicLong();

        CountingWorkers(DesignProblem problem, long expected) {
            this.problem = problem;
            this.expected = expected;
        }

        @Override
        public List<List<FilterFeed>> run(int count, IntFunction<List<FilterFeed>> task) {
            List<List<FilterFeed>> results = problem.inParallel(count, task);
            long done = passes.incrementAndGet();
            show(done, Math.max(expected, done + USUAL_PASSES / 10));
            return results;
        }

        void finish() {
            if (passes.get() > 0) {
                show(passes.get(), passes.get());
            }
        }

        private void show(long done, long total) {
            problem.progress(
                    done * problem.samples().size(), total * problem.samples().size());
        }
    }
}
