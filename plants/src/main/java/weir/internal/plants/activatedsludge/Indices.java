package weir.internal.plants.activatedsludge;

import java.util.List;
import weir.internal.core.statistics.Statistics;
import weir.internal.simulator.results.Metrics;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** BSM1's indices over the evaluation window. Those of pollution are means of samples, and the rest integrals. */
record Indices(TankLayout layout, Kinetics kinetics, Edition edition, Run run) {
    static final List<String> NAMES = List.of("IQ", "EQ", "AE", "PE", "ME", "EC", "SP", "SP_total", "OCI");

    /** Copp (2002) and Alex et al. (2008), with the pollution units of a gram of Kjeldahl and of nitrate nitrogen. */
    enum Edition {
        OF_2002(2002, 20, 20),
        OF_2008(2008, 30, 10);

        private final int year;
        private final double kjeldahl;
        private final double nitrate;

        Edition(int year, double kjeldahl, double nitrate) {
            this.year = year;
            this.kjeldahl = kjeldahl;
            this.nitrate = nitrate;
        }

        int year() {
            return year;
        }
    }

    void score(Scorecard card) {
        double aeration = run.mean(Consumption.AERATION);
        double mixing = run.mean(Consumption.MIXING);
        double carbon = layout.tanks().stream()
                        .mapToDouble(tank -> run.mean(tank.name() + ".carbon"))
                        .sum()
                * layout.carbonCod()
                / 1000;
        double pumping = pumpingEnergy();
        double wasted = run.mean(Consumption.WASTED) / 1000;
        double lost = run.mean(Consumption.LOST) / 1000;
        double gained = run.integrals().change("plant.solids") + run.integrals().change("settler.solids");
        double sludge = wasted + gained / run.days();
        // A ratio of means, since the mean of the ratio is ruled by the hours in which nothing is wasted.
        card.put(
                Metrics.Metric.statistic("plant.sludge_age.mean", "d"),
                Math.min(
                        PlantWiring.MAX_SLUDGE_AGE,
                        card.get("plant.solids.mean") / (wasted + lost + ReproducibleMath.TINY)));
        card.put("IQ", "kg/d", "influent quality index: the pollution that enters", pollution("influent"));
        card.put(
                "EQ",
                "kg/d",
                "effluent quality index: the pollution that leaves; lower is better",
                pollution("effluent"));
        card.put("AE", "kWh/d", "aeration energy", aeration);
        card.put("PE", "kWh/d", "pumping energy", pumping);
        card.put("ME", "kWh/d", "mixing energy", mixing);
        card.put("EC", "kg/d", "external carbon, as COD", carbon);
        card.put("SP", "kg/d", "sludge produced for disposal", sludge);
        card.put("SP_total", "kg/d", "all sludge produced: SP and the solids lost in the effluent", sludge + lost);
        card.put(
                "OCI",
                "",
                "overall cost index: AE + PE + 5 SP + 3 EC + ME; lower is better",
                aeration + pumping + 5 * sludge + 3 * carbon + mixing);
    }

    private double pumpingEnergy() {
        double recycled = layout.recycles().stream()
                .mapToDouble(recycle -> run.mean(recycle.name() + ".flow"))
                .sum();
        double returned = run.mean("settler.return_flow");
        double wasted = run.mean("wastage.Q");
        return edition == Edition.OF_2002
                ? 0.04 * (recycled + returned + wasted)
                : 0.004 * recycled + 0.008 * returned + 0.05 * wasted;
    }

    private double pollution(String stream) {
        String flow = stream + ".Q";
        double[] weights = run.weights();
        double kjeldahl = load(flow, stream + ".TKN", weights);
        return 2 * load(flow, stream + ".TSS", weights)
                + load(flow, stream + ".COD", weights)
                + 2 * load(flow, stream + ".BOD5", weights)
                + edition.kjeldahl * kjeldahl
                + edition.nitrate * (load(flow, stream + ".TN", weights) - kjeldahl);
    }

    /** kg/d. */
    private double load(String flow, String concentration, double[] weights) {
        double[] loads = run.window(flow);
        double[] concentrations = run.window(concentration);
        for (int i = 0; i < loads.length; i++) {
            loads[i] *= concentrations[i];
        }
        return Statistics.mean(loads, weights) / 1000;
    }
}
