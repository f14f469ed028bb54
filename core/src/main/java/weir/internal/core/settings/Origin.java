package weir.internal.core.settings;

import java.io.Serializable;

/**
 * Where a value was written.
 *
 * @param source a file, a built-in example or a command-line option, as the user knows it
 * @param line counted from 1, or 0 where the source has no lines
 * @param folder what file paths written here are relative to; empty for the working folder
 */
public record Origin(String source, int line, String folder) implements Serializable {
    /** A source without lines, such as {@code --set}. */
    public static Origin of(String source) {
        return new Origin(source, 0, "");
    }

    @Override
    public String toString() {
        return line > 0 ? source + ", line " + line : source;
    }
}
