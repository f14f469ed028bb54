package weir.internal.plants.activatedsludge;

import java.util.Arrays;
import java.util.List;
import weir.internal.core.report.Chart;
import weir.internal.core.report.Element;
import weir.internal.core.report.Section;
import weir.internal.core.report.Table;
import weir.internal.core.statistics.Statistics;
import weir.internal.plants.activatedsludge.risk.Risk;
import weir.internal.plants.activatedsludge.risk.RiskInputs;
import weir.internal.simulator.Time;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/**
 * Computes the inputs of the fuzzy model of settling problems from a run, and reports its risks. The model does not act
 * on the plant.
 */
record SettlingRisks(TankLayout layout, Kinetics kinetics, Run run) {
    /** Microbial populations follow the sludge age slowly. */
    private static final double AGE_FILTER_DAYS = 3;

    /** The nitrate that a blanket must denitrify before bubbles form, g N/m3. */
    private static final double NITRATE_TO_SATURATE = 8;

    private static final double OXYGEN_PER_NITRATE = 2.86;

    void score(Scorecard card) {
        for (Risk risk : risks()) {
            card.put(metric(risk, ".high_percent", "%", "time at high risk of " + risk.meaning()), risk.highPercent());
            card.put(
                    metric(risk, ".mean", "", "risk of " + risk.meaning() + ", from 0 to 1"),
                    Statistics.mean(risk.values()));
        }
    }

    /** The causes are details, so that only the problems themselves come up among a study's main figures. */
    private static Metrics.Metric metric(Risk risk, String ending, String unit, String meaning) {
        String name = "risk." + risk.name() + ending;
        return risk.name().contains("_")
                ? new Metrics.Metric(name, unit, meaning, Metrics.Role.DETAIL)
                : Metrics.Metric.headline(name, unit, meaning);
    }

    Section report() {
        List<Risk> risks = risks();
        double[] days = Arrays.copyOfRange(run.trace().days(), run.first(), run.first() + run.samples());
        return Section.of(
                "Risk of settling problems",
                Element.paragraph("Expert judgement of how much conditions favour each problem (Comas et al. 2008)."
                        + " The numbers are not probabilities, and the simulated settler does not respond to them."),
                Chart.of(
                                "Risk",
                                Chart.Axis.RUN_TIME,
                                Chart.Axis.linear("0 to 1"),
                                risks.stream()
                                        .limit(3)
                                        .map(risk -> Chart.Series.line(risk.name(), days, risk.values()))
                                        .toList())
                        .withLevel("high", Risk.HIGH),
                new Table(
                        "",
                        List.of("problem", "% of time at high risk", "mean"),
                        risks.stream()
                                .map(risk -> List.<Object>of(
                                        risk.meaning(), risk.highPercent(), Statistics.mean(risk.values())))
                                .toList()));
    }

    private List<Risk> risks() {
        double[] flow = run.window("influent.Q");
        double[] cod = run.window("influent.COD");
        double[] bod = run.window("influent.BOD5");
        double[] nitrogen = run.window("influent.TN");
        double[] ready = window("influent", Kinetics.Composite.SUBSTRATE);
        double[] slow = window("influent", Kinetics.Composite.SLOW_SUBSTRATE);
        double[] outflow = run.window("effluent.Q");
        double[] codOut = run.window("effluent.COD");
        double[] dosed = new double[flow.length];
        layout.tanks().forEach(tank -> add(dosed, 1, tank.name() + ".carbon"));
        double[] biomass = biomass();
        double[] bodToNitrogen = new double[flow.length];
        double[] removed = new double[flow.length];
        double[] fed = new double[flow.length];
        double[] readyToSlow = new double[flow.length];
        for (int k = 0; k < flow.length; k++) {
            // Dosed carbon counts in full as COD, BOD5 and substrate, and is taken not to dilute the rest.
            double carbon = dosed[k] * layout.carbonCod();
            double mixed = flow[k] + dosed[k];
            bodToNitrogen[k] = (flow[k] * bod[k] + carbon) / mixed / nitrogen[k];
            removed[k] = (flow[k] * cod[k] + carbon - outflow[k] * codOut[k]) / biomass[k];
            fed[k] = (flow[k] * bod[k] + carbon) / biomass[k];
            readyToSlow[k] = (flow[k] * ready[k] + carbon) / mixed / slow[k];
        }
        return Risk.all(new RiskInputs(
                bodToNitrogen,
                removed,
                fed,
                window(firstAeratedTank(), Kinetics.Composite.OXYGEN),
                window(layout.tanks().get(0).name(), Kinetics.Composite.SUBSTRATE),
                filteredSludgeAge(),
                readyToSlow,
                window(lastTank(), Kinetics.Composite.NITRATE),
                gasMargin()));
    }

    /** Living solids in the tanks, g. */
    private double[] biomass() {
        double[] solids = kinetics.weights(Kinetics.Composite.TSS);
        double[] biomass = new double[run.samples()];
        for (int i = 0; i < solids.length; i++) {
            String species = kinetics.species().get(i).name();
            if (kinetics.populations().containsKey(species)) {
                for (TankLayout.Tank tank : layout.tanks()) {
                    add(biomass, solids[i] * tank.volume(), tank.name() + "." + species);
                }
            }
        }
        return biomass;
    }

    private double[] filteredSludgeAge() {
        double[] age = run.window("plant.sludge_age");
        for (int k = 1; k < age.length; k++) {
            double step =
                    Time.days(run.trace().millis(run.first() + k) - run.trace().millis(run.first() + k - 1));
            age[k] = age[k - 1] + (age[k] - age[k - 1]) * Math.min(1, step / AGE_FILTER_DAYS);
        }
        return age;
    }

    /** The blanket has the last tank's water, without its oxygen, and the underflow's solids. */
    private double[] gasMargin() {
        double[][] blanket = kinetics.species().stream()
                .map(one -> run.window((one.particulate() ? "underflow" : lastTank()) + "." + one.name()))
                .toArray(double[][]::new);
        int oxygen = kinetics.position(Kinetics.Composite.OXYGEN);
        double[] celsius = run.window("plant.temperature");
        double[] held = run.window("settler.solids");
        double[] thickness = run.window("underflow.TSS");
        double[] returned = run.window("settler.return_flow");
        double[] concentrations = new double[blanket.length];
        double[] margin = new double[held.length];
        for (int k = 0; k < margin.length; k++) {
            for (int i = 0; i < blanket.length; i++) {
                concentrations[i] = i == oxygen ? 0 : blanket[i][k];
            }
            double rate = kinetics.nitrogenGas(concentrations, celsius[k]);
            // The model adds 1 m3/d so that a stopped pump does not divide by zero.
            double stay = 1000 * held[k] / (thickness[k] * (returned[k] + 1));
            margin[k] = rate > 0
                    ? (NITRATE_TO_SATURATE + blanket[oxygen][k] / OXYGEN_PER_NITRATE) / rate - stay
                    : Double.POSITIVE_INFINITY;
        }
        return margin;
    }

    /** Tank 3 in BSM1; the last tank if none is aerated. */
    private String firstAeratedTank() {
        return layout.tanks().stream()
                .map(TankLayout.Tank::name)
                .filter(tank -> run.mean(tank + ".kla") > 0)
                .findFirst()
                .orElse(lastTank());
    }

    private String lastTank() {
        return layout.tanks().get(layout.tanks().size() - 1).name();
    }

    private double[] window(String place, Kinetics.Composite composite) {
        return run.window(place + "."
                + kinetics.species().get(kinetics.position(composite)).name());
    }

    private void add(double[] sums, double weight, String signal) {
        double[] samples = run.window(signal);
        for (int k = 0; k < sums.length; k++) {
            sums[k] += weight * samples[k];
        }
    }
}
