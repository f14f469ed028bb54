package weir.internal.simulator;

import weir.internal.core.settings.Range;

/**
 * A signal that one controller may move.
 *
 * @param initial its setting, which it keeps if nothing moves it
 * @param range what the equipment can do; the default limits of a loop on it
 */
public record Actuator(Signal signal, int slot, double initial, Range range) {}
