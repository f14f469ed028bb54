package weir.internal.simulator;

/**
 * The part of a phase that is scored, and over which its {@link Integrals} are taken.
 *
 * @param from in milliseconds, as is {@code to}
 * @param timed whether the influent's rows stand for time. If not, they are storms or laboratory samples, and each
 *     counts the same however long it is until the next.
 */
public record Window(long from, long to, boolean timed) {
    public static final Window NONE = new Window(Time.NEVER, Time.NEVER, true);

    /** What is left of it at an instant. */
    Window after(long millis) {
        return millis >= to ? NONE : new Window(Math.max(from, millis), to, timed);
    }
}
