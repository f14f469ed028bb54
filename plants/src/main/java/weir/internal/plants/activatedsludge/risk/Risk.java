package weir.internal.plants.activatedsludge.risk;

import java.util.List;

/**
 * How much conditions favour one settling problem, from 0 to 1. It is expert judgement, not a probability.
 *
 * @param name as in the metric {@code risk.NAME.mean}
 * @param values one for each sample
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Risk(String name, String meaning, double[] values) {
    /** Values above this count as high risk. */
    public static final double HIGH = 0.8;

    /** The three problems, the worst of them, and then their causes. */
    public static List<Risk> all(RiskInputs in) {
        double[] nitrogen = RiskRules.N_DEFICIENCY.risks(in.bodToNitrogen(), in.bodToNitrogen());
        double[] oxygen = RiskRules.LOW_DO.risks(in.removedLoading(), in.oxygen());
        double[] starved = worse(
                RiskRules.LOW_SUBSTRATE.risks(in.substrate(), in.sludgeAge()),
                RiskRules.LOW_FM.risks(in.fedLoading(), in.sludgeAge()));
        double[] starvedFoam = RiskRules.FOAM_LOW_FM.risks(in.fedLoading(), in.sludgeAge());
        double[] readyFoam = worse(
                RiskRules.FOAM_RATIO_FM.risks(in.fedLoading(), in.readyToSlow()),
                RiskRules.FOAM_RATIO_SRT.risks(in.sludgeAge(), in.readyToSlow()));
        double[] rising = RiskRules.RISING.risks(in.nitrate(), in.gasMargin());
        double[] bulking = worse(nitrogen, worse(oxygen, starved));
        double[] foaming = worse(starvedFoam, readyFoam);
        return List.of(
                new Risk("bulking", "filamentous bulking", bulking),
                new Risk("foaming", "foaming", foaming),
                new Risk("rising", "rising sludge", rising),
                new Risk("overall", "any settling problem", worse(bulking, worse(foaming, rising))),
                new Risk("bulking_n_deficiency", "bulking from lack of nitrogen", nitrogen),
                new Risk("bulking_low_do", "bulking from low oxygen", oxygen),
                new Risk("bulking_low_fm", "bulking from low loading", starved),
                new Risk("foaming_low_fm", "foaming from low loading", starvedFoam),
                new Risk("foaming_ss_xs", "foaming from readily biodegradable influent", readyFoam));
    }

    /** The share of samples at high risk, %. */
    public double highPercent() {
        int high = 0;
        for (double value : values) {
            high += value > HIGH ? 1 : 0;
        }
        return 100.0 * high / values.length;
    }

    private static double[] worse(double[] one, double[] other) {
        double[] worse = new double[one.length];
        for (int k = 0; k < worse.length; k++) {
            worse[k] = Math.max(one[k], other[k]);
        }
        return worse;
    }
}
