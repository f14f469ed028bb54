package weir.internal.core.settings;

/** A mistake in what the user gave. Its message is shown as it is, and the program exits with status 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    public BadInputException(Origin origin, String message) {
        super(origin + ": " + message);
    }
}
