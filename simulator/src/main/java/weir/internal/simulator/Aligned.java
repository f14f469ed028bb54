package weir.internal.simulator;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Optional;

/**
 * Arrays for vector code that start on a cache line, so that no vector straddles two: steps are a quarter faster for it.
 * Java cannot ask for such an array, so arrays are made until one happens to be. That takes a look at an address, which
 * only {@code sun.misc.Unsafe} gives. Nothing is written through it, and if the address is misread, or the collector
 * moves the array, only speed is lost.
 */
public final class Aligned {
    private static final int LINE_BYTES = 64;
    /** Before the first element of an array, where references are compressed. */
    private static final long HEADER_BYTES = 16;

    private static final int ATTEMPTS = 24;
    private static final Optional<Peephole> PEEPHOLE = Peephole.open();

    private Aligned() {}

    /** An array of zeros; an ordinary one if it is for a single run. */
    public static double[] doubles(int vectors, int lanes) {
        if (lanes == 1 || PEEPHOLE.isEmpty()) {
            return new double[vectors * lanes];
        }
        Object[] holder = new Object[1];
        for (int attempt = 0; ; attempt++) {
            // Objects are made one after another, so padding of another size puts the array elsewhere in a line.
            holder[0] = new long[attempt % 3];
            double[] array = new double[vectors * lanes];
            holder[0] = array;
            if (attempt == ATTEMPTS || (PEEPHOLE.get().address(holder) + HEADER_BYTES) % LINE_BYTES == 0) {
                return array;
            }
        }
    }

    /** @param shift by which a compressed reference becomes an address */
    private record Peephole(Object unsafe, Method getInt, int shift) {
        /** Newer Javas print a warning unless this is allowed, as Weir's launcher does. */
        static Optional<Peephole> open() {
            if (!"allow".equals(System.getProperty("sun.misc.unsafe.memory.access"))) {
                return Optional.empty();
            }
            try {
                Field instance = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
                instance.setAccessible(true);
                Method getInt = instance.getType().getMethod("getInt", Object.class, long.class);
                Peephole plain = new Peephole(instance.get(null), getInt, 0);
                // Small heaps have no shift. There, every reference is a multiple of 8.
                long bits = 0;
                for (int i = 0; i < 16; i++) {
                    bits |= plain.address(new Object[] {new long[i]});
                }
                return Optional.of(new Peephole(plain.unsafe, getInt, bits % 8 == 0 ? 0 : 3));
            } catch (ReflectiveOperationException | LinkageError e) {
                return Optional.empty();
            }
        }

        /** Of the first object in the holder. */
        long address(Object[] holder) {
            try {
                return Integer.toUnsignedLong((int) getInt.invoke(unsafe, holder, HEADER_BYTES)) << shift;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("this Java shows no addresses", e);
            }
        }
    }
}
