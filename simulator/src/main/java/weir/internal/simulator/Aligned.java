package weir.internal.simulator;

import java.util.stream.IntStream;

/**
 * Arrays for vector code that start on a cache line, so that no vector straddles two: a batch is an eighth faster for
 * it. Java cannot ask for such an array, so arrays are made until one happens to be. The launcher has Java take a new
 * object's identity hash code from its address, which is how this class can tell. Without that option, or if the
 * collector moves the array, only speed is lost.
 *
 * <p>{@code -XX:ObjectAlignmentInBytes=64} would align every array, but it pads all small objects too. That was measured
 * to slow the studies of the other plants by 15 to 20 %.
 */
public final class Aligned {
    private static final int LINE_BYTES = 64;

    /** Before the first element of an array, where references are compressed. */
    private static final int HEADER_BYTES = 16;

    private static final int MAX_ATTEMPTS = 24;

    /** Addresses are multiples of 8, and of the usual random hash codes only one in eight is. */
    private static final boolean HASH_IS_ADDRESS =
            IntStream.range(0, 16).allMatch(length -> System.identityHashCode(new long[length]) % 8 == 0);

    private Aligned() {}

    /** An array of zeros; an ordinary one if it is for a single run. */
    public static double[] doubles(int vectors, int lanes) {
        double[] array = new double[vectors * lanes];
        for (int attempt = 0; lanes > 1 && HASH_IS_ADDRESS && attempt < MAX_ATTEMPTS; attempt++) {
            if ((System.identityHashCode(array) + HEADER_BYTES) % LINE_BYTES == 0) {
                break;
            }
            // Objects are made one after another, so padding of another size puts the next array elsewhere in a line.
            // Asking for its hash code keeps the compiler from leaving it out.
            var unused = System.identityHashCode(new long[attempt % 3]);
            array = new double[vectors * lanes];
        }
        return array;
    }
}
