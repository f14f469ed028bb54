package weir.internal.plants.chemistry;

/** The inactivation credited for a disinfectant residual, by the US Surface Water Treatment Rule. */
final class Disinfection {
    /**
     * The credit so far.
     *
     * @param ct mg·min/L
     * @param chloramineVirusLog kept apart, since what it is worth depends on the {@link Filtration}
     */
    record Credit(double ct, double giardiaLog, double freeVirusLog, double chloramineVirusLog) {
        static final Credit NONE = new Credit(0, 0, 0, 0);

        double virusLog(Filtration filtration) {
            return freeVirusLog + chloramineVirusLog / filtration.chloraminePenalty;
        }
    }

    /** The kind of filtration, which decides how many logs are left for disinfection to achieve. */
    enum Filtration {
        CONVENTIONAL(0.5, 2, 1),
        DIRECT(1, 3, 1.1065),
        NONE(3, 4, 1.16);

        final double giardiaLog;
        final double virusLog;
        private final double chloraminePenalty;

        Filtration(double giardiaLog, double virusLog, double chloraminePenalty) {
            this.giardiaLog = giardiaLog;
            this.virusLog = virusLog;
            this.chloraminePenalty = chloraminePenalty;
        }

        /** Chlorine does nothing to Cryptosporidium, so the filter alone decides. */
        double cryptoRatio() {
            return this == NONE ? 0 : 1;
        }
    }

    /** The CT of free chlorine for 2 logs of viruses, in steps of 5 °C from 0. */
    private static final double[] VIRUS_TO_PH_9 = {6, 4, 3, 2, 1, 1};

    private static final double[] VIRUS_FROM_PH_10 = {45, 30, 22, 15, 11, 7};

    /** The CT of chloramine for half a log of Giardia and for 2 logs of viruses. */
    private static final double[] CELSIUS = {1, 5, 10, 15, 20, 25};

    private static final double[] CHLORAMINE_GIARDIA = {635, 365, 310, 250, 185, 125};
    private static final double[] CHLORAMINE_VIRUS = {1243, 857, 643, 428, 321, 214};

    private Disinfection() {}

    /** Credits a tank with the residual at its outlet, held for its t10. */
    static void apply(ProcessWater water, double inletPh, double minutes) {
        double residual = water.ions.residual();
        double ct = residual * minutes;
        double celsius = water.raw.temperature();
        Credit before = water.credit;
        boolean free = water.ions.freeChlorine() > 0;
        double giardia =
                free ? ct / freeGiardia(residual, inletPh, celsius) : 0.5 * ct / lookUp(CHLORAMINE_GIARDIA, celsius);
        water.credit = new Credit(
                before.ct() + ct,
                before.giardiaLog() + giardia,
                before.freeVirusLog() + (free ? 2 * ct / freeVirus(inletPh, celsius) : 0),
                before.chloramineVirusLog() + (free ? 0 : 2 * ct / lookUp(CHLORAMINE_VIRUS, celsius)));
    }

    /** The CT for one log (Smith et al. 1995). */
    private static double freeGiardia(double residual, double pH, double celsius) {
        double p = Math.max(6, Math.min(9, pH));
        double c = Math.max(residual, 0.4);
        return celsius < 12.5
                ? (12.006 + Math.exp(2.46 - 0.073 * Math.max(celsius, 1) + 0.125 * c + 0.389 * p)) / 2.832
                : (-2.261 + Math.exp(2.69 - 0.065 * celsius + 0.111 * c + 0.361 * p)) / 2.770;
    }

    private static double freeVirus(double pH, double celsius) {
        int step = Math.min((int) (celsius / 5), VIRUS_TO_PH_9.length - 1);
        double share = Math.max(0, Math.min(1, pH - 9));
        return VIRUS_TO_PH_9[step] + share * (VIRUS_FROM_PH_10[step] - VIRUS_TO_PH_9[step]);
    }

    /** Linear, with the first segment extended and the last value held. */
    private static double lookUp(double[] table, double celsius) {
        int upper = 1;
        while (upper < CELSIUS.length - 1 && celsius > CELSIUS[upper]) {
            upper++;
        }
        double share = Math.min(1, (celsius - CELSIUS[upper - 1]) / (CELSIUS[upper] - CELSIUS[upper - 1]));
        return table[upper - 1] + share * (table[upper] - table[upper - 1]);
    }
}
