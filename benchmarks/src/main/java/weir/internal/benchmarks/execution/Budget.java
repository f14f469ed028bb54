package weir.internal.benchmarks.execution;

/**
 * What one run or study may take of this process. A caller that has several under way divides the machine among them.
 * It changes no number.
 *
 * @param seriesBytes for the time series of a study's runs in progress, on all threads together. Each thread holds at
 *     least one run, whatever its size.
 */
public record Budget(int threads, long seriesBytes) {
    public Budget {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + "; it must be at least 1");
        }
    }

    /** For a process that does nothing else: a quarter of the heap. */
    public static Budget wholeProcess(int threads) {
        return new Budget(threads, Runtime.getRuntime().maxMemory() / 4);
    }
}
