package weir;

import org.jspecify.annotations.Nullable;

/** A mistake in a scenario, a data file or a name. The message says where it is and what is allowed. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInputException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
