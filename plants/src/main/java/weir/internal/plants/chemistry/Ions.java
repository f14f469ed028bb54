package weir.internal.plants.chemistry;

/** The dissolved species that set the pH, in mol/L. The pH is solved for only when it is asked for. */
public final class Ions {
    static final double MIN_PH = 3;
    static final double MAX_PH = 13;

    /** mg of CaCO3 in an equivalent and in a mole. */
    static final double CACO3_PER_EQUIVALENT = 50_045;

    static final double CACO3_PER_MOLE = 100_090;

    /** mg of N, and of Cl2, in a mole. */
    static final double NITROGEN_PER_MOLE = 14_010;

    static final double CHLORINE_PER_MOLE = 70_900;

    /** Newton's error is about the square of its last step, so this leaves less than 1e-10. */
    private static final double STEP_TOLERANCE = 1e-6;

    private final Equilibria constants;
    private final double magnesium;
    private double calcium;
    private double carbon;
    private double ammonia;
    private double freeChlorine;
    private double chloramine;

    /** The net charge of all the ions that are not listed, eq/L. */
    private double charge;

    private double pH;
    private boolean balanced;

    Ions(ChemistryRawWater raw) {
        constants = Equilibria.at(raw.temperature());
        calcium = raw.calciumHardness() / CACO3_PER_MOLE;
        magnesium = (raw.totalHardness() - raw.calciumHardness()) / CACO3_PER_MOLE;
        ammonia = raw.ammonia() / NITROGEN_PER_MOLE;
        pH = raw.pH();
        double h = Equilibria.protons(pH);
        carbon = (raw.alkalinity() / CACO3_PER_EQUIVALENT - constants.hydroxide(h))
                / constants.carbonate().lost(h);
        charge = -imbalance(h);
        balanced = true;
    }

    Ions(Ions other) {
        constants = other.constants;
        magnesium = other.magnesium;
        calcium = other.calcium;
        carbon = other.carbon;
        ammonia = other.ammonia;
        freeChlorine = other.freeChlorine;
        chloramine = other.chloramine;
        charge = other.charge;
        pH = other.pH;
        balanced = other.balanced;
    }

    void addCharge(double equivalents) {
        charge += equivalents;
        balanced = false;
    }

    void addCalcium(double moles) {
        calcium += moles;
        balanced = false;
    }

    void addCarbon(double moles) {
        carbon += moles;
        balanced = false;
    }

    void addAmmonia(double moles) {
        ammonia += moles;
        react();
    }

    void addChlorine(double moles) {
        freeChlorine += moles;
        react();
    }

    /** Chloramine forms, and past the breakpoint is destroyed, so it never stands beside free chlorine. */
    private void react() {
        double formed = Math.min(freeChlorine, ammonia);
        freeChlorine -= formed;
        ammonia -= formed;
        chloramine += formed;
        double spent = Math.min(freeChlorine, chloramine / 2);
        freeChlorine -= spent;
        chloramine -= 2 * spent;
        addCharge(-3 * spent);
    }

    /**
     * Lowers whichever residual there is to {@code residual} mg/L.
     *
     * @param chloride the anions left behind by each mole of free chlorine lost
     */
    void decayTo(double residual, double chloride) {
        double moles = residual / CHLORINE_PER_MOLE;
        if (freeChlorine > 0) {
            addCharge(-chloride * (freeChlorine - moles));
            freeChlorine = moles;
        } else {
            chloramine = moles;
        }
    }

    /** mg/L as Cl2 */
    public double freeChlorine() {
        return freeChlorine * CHLORINE_PER_MOLE;
    }

    /** mg/L as Cl2 */
    double chloramine() {
        return chloramine * CHLORINE_PER_MOLE;
    }

    /** Free chlorine or chloramine, mg/L as Cl2. */
    double residual() {
        return freeChlorine() + chloramine();
    }

    /** mg/L as N */
    double ammonia() {
        return ammonia * NITROGEN_PER_MOLE;
    }

    /** mg/L as CaCO3 */
    double calciumHardness() {
        return calcium * CACO3_PER_MOLE;
    }

    /** mg/L as CaCO3 */
    public double alkalinity() {
        return CACO3_PER_EQUIVALENT * alkalinityAt(Equilibria.protons(pH()));
    }

    /** Cations less anions if the pH were {@code trialPh}, eq/L. It is positive when the true pH is higher. */
    public double imbalanceAt(double trialPh) {
        return imbalance(Equilibria.protons(trialPh));
    }

    /** The calcium hydroxide that gives this pH, mol/L; negative if the pH is above it. */
    double limeFor(double targetPh) {
        double h = Equilibria.protons(targetPh);
        return -imbalance(h) / (2 - constants.calcium().lost(h));
    }

    /** The carbon dioxide that gives this pH, mol/L; negative if the pH is below it. */
    double carbonFor(double targetPh) {
        double h = Equilibria.protons(targetPh);
        return imbalance(h) / constants.carbonate().lost(h);
    }

    double pH() {
        if (!balanced) {
            pH = solve();
            balanced = true;
        }
        return pH;
    }

    /**
     * Newton's method from the last pH, with bisection where a step would leave the bracket. It is written out because
     * the slope is known and the start is close: three or four evaluations, where a bracketing solver takes a dozen.
     */
    private double solve() {
        double low = MIN_PH;
        double high = MAX_PH;
        double trial = pH;
        double lastStep = high - low;
        while (high - low > 1e-11) {
            double h = Equilibria.protons(trial);
            double imbalance = imbalance(h);
            if (imbalance > 0) {
                low = trial;
            } else {
                high = trial;
            }
            double step = imbalance / (Equilibria.LN_10 * buffering(h));
            if (Math.abs(step) < STEP_TOLERANCE) {
                return Math.max(MIN_PH, Math.min(MAX_PH, trial + step));
            }
            boolean converging = trial + step > low && trial + step < high && Math.abs(step) < 0.8 * lastStep;
            double next = converging ? trial + step : (low + high) / 2;
            lastStep = Math.abs(next - trial);
            trial = next;
        }
        return trial;
    }

    private double alkalinityAt(double h) {
        return carbon * constants.carbonate().lost(h) + constants.hydroxide(h);
    }

    private double imbalance(double h) {
        return charge
                + calcium * (2 - constants.calcium().lost(h))
                + magnesium * (2 - constants.magnesium().lost(h))
                + ammonia * constants.ammoniumShare(h)
                - freeChlorine * constants.hypochloriteShare(h)
                - alkalinityAt(h);
    }

    /** The derivative of the imbalance by ln h. */
    private double buffering(double h) {
        double ammonium = constants.ammoniumShare(h);
        double hypochlorite = constants.hypochloriteShare(h);
        return calcium * constants.calcium().buffering(h)
                + magnesium * constants.magnesium().buffering(h)
                + carbon * constants.carbonate().buffering(h)
                + ammonia * ammonium * (1 - ammonium)
                + freeChlorine * hypochlorite * (1 - hypochlorite)
                + constants.water() / h
                + h;
    }
}
