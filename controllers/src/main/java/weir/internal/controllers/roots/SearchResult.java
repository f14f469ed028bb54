package weir.internal.controllers.roots;

/**
 * What a {@link SetpointSearch} found.
 *
 * @param setting the answer or, when the goal was not reached, the setting that came nearest
 * @param result the function's value at {@code setting}
 */
public record SearchResult(double setting, double result, boolean reached) {}
