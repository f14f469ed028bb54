package weir.internal.core.report;

import weir.internal.core.settings.BadInputException;

/** Takes the warnings of whatever reads an input. */
@FunctionalInterface
public interface WarningSink {
    void warn(Warning warning);

    /** An input that can be read in two ways is refused. If this returns, the likelier way is taken. */
    default void ambiguous(BadInputException refusal) {
        throw refusal;
    }
}
