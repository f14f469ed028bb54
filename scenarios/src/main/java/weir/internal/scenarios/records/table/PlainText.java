package weir.internal.scenarios.records.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The text of a small file, in whatever encoding it was saved. */
public final class PlainText {
    private PlainText() {}

    public static String decode(String name, byte[] bytes) {
        StringWriter text = new StringWriter();
        try (Reader reader = Encoding.of(name, bytes, "").open(bytes)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
