package weir.internal.core.settings;

import java.io.Serializable;

/**
 * Where a value was written.
 *
 * @param source a file, a built-in example or a command-line option, as the user knows it
 * @param line counted from 1, or 0 where the source has no lines
 * @param folder what file paths written here are relative to; empty for the working folder
 * @param layer how late it was laid over the rest: 0 in a scenario that extends none, one more in each that extends it, or else {@link #DEFAULT} or {@link #CHANGE}
 */
public record Origin(String source, int line, String folder, int layer) implements Serializable {
    /** The layer of a default, also where a scenario that extends none writes it out. */
    public static final int DEFAULT = -1;

    /** The layer of a value given by its path: with a flag, by a study or through the library. */
    public static final int CHANGE = Integer.MAX_VALUE;

    public Origin(String source, int line, String folder) {
        this(source, line, folder, 0);
    }

    /** A source without lines, such as {@code --set}. */
    public static Origin of(String source) {
        return new Origin(source, 0, "");
    }

    public Origin inLayer(int other) {
        return new Origin(source, line, folder, other);
    }

    @Override
    public String toString() {
        return line > 0 ? source + ", line " + line : source;
    }
}
