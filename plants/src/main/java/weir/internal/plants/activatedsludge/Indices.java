package weir.internal.plants.activatedsludge;

import java.util.List;
import weir.internal.simulator.results.Run;
import weir.internal.simulator.results.Scorecard;

/** BSM1's indices of pollution, energy and cost, as plain means over the samples of the evaluation window. */
record Indices(TankLayout layout, Kinetics kinetics, Edition edition, Run run) {
    static final List<String> NAMES = List.of("IQ", "EQ", "AE", "PE", "ME", "EC", "SP", "SP_total", "OCI");

    /** A tank with a KLa below this, 1/d, must be stirred. */
    private static final double STIRRED_BELOW = 20;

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
        double aeration = 0;
        double mixing = 0;
        double carbon = 0;
        for (TankLayout.Tank tank : layout.tanks()) {
            double[] kla = run.window(tank.name() + ".kla");
            for (double transfer : kla) {
                aeration += aerationEnergy(tank.volume(), transfer) / kla.length;
                mixing += transfer < STIRRED_BELOW ? 24 * 0.005 * tank.volume() / kla.length : 0;
            }
            carbon += run.mean(tank.name() + ".carbon") * layout.carbonCod() / 1000;
        }
        double pumping = pumpingEnergy();
        double sludge =
                load("wastage.Q", "underflow.TSS") + (gain("plant.solids") + gain("settler.solids")) / run.days();
        card.put("IQ", "kg/d", "influent quality: pollution units entering", pollution("influent"));
        card.put("EQ", "kg/d", "effluent quality: pollution units leaving", pollution("effluent"));
        card.put("AE", "kWh/d", "aeration energy", aeration);
        card.put("PE", "kWh/d", "pumping energy", pumping);
        card.put("ME", "kWh/d", "mixing energy", mixing);
        card.put("EC", "kg/d", "external carbon, as COD", carbon);
        card.put("SP", "kg/d", "sludge produced for disposal", sludge);
        card.put(
                "SP_total",
                "kg/d",
                "SP and the solids lost in the effluent",
                sludge + load("effluent.Q", "effluent.TSS"));
        card.put(
                "OCI",
                "",
                "overall cost index: AE + PE + 5 SP + 3 EC + ME",
                aeration + pumping + 5 * sludge + 3 * carbon + mixing);
    }

    private double aerationEnergy(double volume, double kla) {
        return edition == Edition.OF_2002
                ? 24 * volume / 1333 * (0.0007 * kla + 0.3267) * kla
                : layout.oxygenSaturation() * volume * kla / 1800;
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
        double kjeldahl = load(flow, stream + ".TKN");
        return 2 * load(flow, stream + ".TSS")
                + load(flow, stream + ".COD")
                + 2 * load(flow, stream + ".BOD5")
                + edition.kjeldahl * kjeldahl
                + edition.nitrate * (load(flow, stream + ".TN") - kjeldahl);
    }

    /** kg/d. */
    private double load(String flow, String concentration) {
        double[] flows = run.window(flow);
        double[] concentrations = run.window(concentration);
        double sum = 0;
        for (int i = 0; i < flows.length; i++) {
            sum += flows[i] * concentrations[i];
        }
        return sum / flows.length / 1000;
    }

    private double gain(String signal) {
        double[] samples = run.window(signal);
        return samples[samples.length - 1] - samples[0];
    }
}
