package weir.internal.benchmarks.methods.taguchi;

import java.util.stream.DoubleStream;

/** Which way a response should go, and Taguchi's signal-to-noise ratio for it. */
enum SignalToNoise {
    SMALLER(1),
    LARGER(-1);

    /** Times a response, it gives a number to minimise. */
    final int sign;

    SignalToNoise(int sign) {
        this.sign = sign;
    }

    /**
     * The one response that has the same ratio as these several, so that a wide spread counts against a row. Where
     * the ratio is not defined, their mean.
     */
    double pooled(double[] responses) {
        if (responses.length == 1 || DoubleStream.of(responses).anyMatch(y -> y < 0)) {
            return DoubleStream.of(responses).average().orElseThrow();
        }
        double meanSquare = DoubleStream.of(responses)
                .map(y -> Math.pow(y, 2 * sign))
                .average()
                .orElseThrow();
        return Math.pow(meanSquare, 0.5 * sign);
    }

    /** In decibels, higher being better; NaN unless the response is above 0. */
    double signalToNoise(double response) {
        return response > 0 ? -20 * sign * Math.log10(response) : Double.NaN;
    }
}
