package weir.internal.plants.chemistry;

import weir.internal.core.statistics.Statistics;

/**
 * The least-squares multiplier that takes predictions to observations.
 *
 * @param before how the predictions agree as they are; {@code after}, once multiplied
 */
record BiasFit(int count, double bias, double standardError, Agreement before, Agreement after) {
    static final int MIN_PAIRS = 3;

    /** @param rSquared NaN when the observations are all the same */
    record Agreement(double rmse, double rSquared) {}

    static BiasFit of(double[] predicted, double[] observed) {
        int count = predicted.length;
        double products = 0;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            products += observed[i] * predicted[i];
            squares += predicted[i] * predicted[i];
        }
        double bias = products / squares;
        Agreement after = agreement(bias, predicted, observed);
        double standardError = after.rmse() * Math.sqrt(count / ((count - 1) * squares));
        return new BiasFit(count, bias, standardError, agreement(1, predicted, observed), after);
    }

    private static Agreement agreement(double factor, double[] predicted, double[] observed) {
        double mean = Statistics.mean(observed);
        double residual = 0;
        double total = 0;
        for (int i = 0; i < observed.length; i++) {
            residual += Math.pow(observed[i] - factor * predicted[i], 2);
            total += Math.pow(observed[i] - mean, 2);
        }
        return new Agreement(Math.sqrt(residual / observed.length), total > 0 ? 1 - residual / total : Double.NaN);
    }
}
