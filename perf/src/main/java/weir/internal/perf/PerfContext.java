package weir.internal.perf;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import weir.internal.core.settings.Formatting;
import weir.internal.core.statistics.Statistics;

/**
 * What a measurement works with.
 *
 * @param baselineSeconds the C baseline's CPU time for one BSM1 protocol, measured in this run
 * @param scratch a folder that is deleted afterwards
 */
public record PerfContext(Baseline baseline, double baselineSeconds, Path scratch) {
    /** Prints one figure beside its target. */
    public void report(String what, double value, String unit, String target) {
        System.out.printf(Locale.ROOT, "  %-66s %9s %-12s %s%n", what, Formatting.number(value, 3), unit, target);
    }

    /** The median CPU time of this thread for one call, after calling it for {@code warmSeconds} unmeasured. */
    public static double warmSeconds(double warmSeconds, int repeats, Supplier<?> work) {
        return warmSeconds(warmSeconds, repeats, work, ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
    }

    /** As {@link #warmSeconds}, with the collector's and the compiler's time. This clock ticks only every 10 ms. */
    public static double warmProcessSeconds(double warmSeconds, int repeats, Supplier<?> work) {
        return warmSeconds(
                warmSeconds,
                repeats,
                work,
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)::getProcessCpuTime);
    }

    private static double warmSeconds(double warmSeconds, int repeats, Supplier<?> work, LongSupplier nanos) {
        for (long end = System.nanoTime() + (long) (warmSeconds * 1e9); System.nanoTime() < end; ) {
            Objects.requireNonNull(work.get());
        }
        double[] times = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            long start = nanos.getAsLong();
            Objects.requireNonNull(work.get());
            times[i] = (nanos.getAsLong() - start) / 1e9;
        }
        return Statistics.spread(times).p50();
    }

    /** The most heap that is in use after a full collection, of which there is one every half second during the work. */
    public static long maxLiveBytes(Runnable work) {
        CompletableFuture<Void> running = CompletableFuture.runAsync(work);
        long most = 0;
        while (!running.isDone()) {
            System.gc();
            most = Math.max(
                    most,
                    ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getType() == MemoryType.HEAP)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum());
            LockSupport.parkNanos(500_000_000);
        }
        running.join();
        return most;
    }

    /** The bytes that this thread allocates in one call. */
    public static long allocatedBytes(Runnable work) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
