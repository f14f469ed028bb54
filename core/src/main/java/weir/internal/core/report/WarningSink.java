package weir.internal.core.report;

import weir.internal.core.settings.BadInputException;

/** Takes the warnings of whatever reads an input. */
@FunctionalInterface
public interface WarningSink {
    void warn(Warning warning);

    /** Refuses an input that can be read in two ways. If an override returns, the likelier reading is taken. */
    default void ambiguous(BadInputException refusal) {
        throw refusal;
    }
}
