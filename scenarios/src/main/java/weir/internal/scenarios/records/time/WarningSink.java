package weir.internal.scenarios.records.time;

import weir.internal.core.settings.BadInputException;

/** Hears what is uncertain about a file. */
@FunctionalInterface
public interface WarningSink {
    void warn(String warning);

    /** A file that can be read in two ways is refused. If this returns, the likelier way is taken. */
    default void ambiguous(BadInputException refusal) {
        throw refusal;
    }
}
