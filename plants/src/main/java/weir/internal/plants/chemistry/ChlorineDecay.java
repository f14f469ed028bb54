package weir.internal.plants.chemistry;

/** The demand and decay of chlorine in equal mixed cells. */
final class ChlorineDecay {
    /** mg/L; any less counts as none. */
    private static final double MIN_RESIDUAL = 0.1;

    private ChlorineDecay() {}

    /** Lowers the residual, and runs the contact time on for as long as some is left. */
    static void apply(ProcessWater water, int cells, double hours, ChemistryProfile profile) {
        double dose = Math.min(water.chlorination.residual(), 50);
        double uv = Math.max(water.uv, 0.001);
        double toc = Math.max(water.toc, 0.1);
        double afterDemand;
        double rate;
        if (water.ions.freeChlorine() == 0) {
            afterDemand = 0.99 * dose;
            rate = 0.015 * uv;
        } else if (water.coagulated) {
            afterDemand = 0.8408 * dose;
            rate = 0.404 * toc * Math.pow(dose / uv, -0.918);
        } else {
            afterDemand = 0.817 * dose;
            rate = 2.2808 * toc * Math.pow(dose / uv, -1.2971);
        }
        double cellHours = hours / cells;
        double residual = water.ions.residual();
        for (int cell = 0; cell < cells; cell++) {
            double b = afterDemand + rate * cellHours + residual;
            residual = (b - Math.sqrt(Math.max(0, b * b - 4 * afterDemand * residual))) / 2;
            if (residual < MIN_RESIDUAL) {
                residual = 0;
                break;
            }
            water.contactHours += cellHours;
        }
        water.ions.decayTo(residual, profile.chloridePerDecay);
    }
}
