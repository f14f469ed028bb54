package weir.internal.plants.activatedsludge.risk;

/**
 * What the rules read, one value for each sample of a run.
 *
 * @param bodToNitrogen influent BOD5 over total nitrogen
 * @param removedLoading COD removed per biomass, 1/d
 * @param fedLoading BOD5 fed per biomass, 1/d
 * @param oxygen in the first aerated tank, mg/L
 * @param substrate readily biodegradable, in the first tank, mg/L
 * @param sludgeAge filtered, d
 * @param readyToSlow influent SS over XS
 * @param nitrate in the last tank, mg/L
 * @param gasMargin the time that the blanket needs to form nitrogen bubbles, less the time it stays, d
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record RiskInputs(
        double[] bodToNitrogen,
        double[] removedLoading,
        double[] fedLoading,
        double[] oxygen,
        double[] substrate,
        double[] sludgeAge,
        double[] readyToSlow,
        double[] nitrate,
        double[] gasMargin) {}
