package weir.internal.simulator;

/**
 * A stretch of one signal's samples in single precision, which is seven digits where the solver gives four or five. A
 * stretch that never changes, as many do, is one exact number.
 */
final class PackedSamples {
    private final float[] samples;
    private final double constant;

    PackedSamples(double[] values) {
        constant = values[0];
        boolean varies = false;
        for (int i = 1; i < values.length && !varies; i++) {
            varies = Double.compare(values[i], constant) != 0;
        }
        samples = new float[varies ? values.length : 0];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) values[i];
        }
    }

    double get(int sample) {
        return samples.length == 0 ? constant : samples[sample];
    }
}
