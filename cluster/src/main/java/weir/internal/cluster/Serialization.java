package weir.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import weir.internal.core.settings.Origin;

/** What passes between the driver and the executors, as bytes that Spark need not look into. */
final class Serialization {
    private Serialization() {}

    static byte[] pack(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new AbsolutePathStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> T unpack(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("cannot read a " + type.getSimpleName() + ": " + e, e);
        }
    }

    /** A setting may name a file relative to this process's working folder, which the receiver does not share. */
    private static final class AbsolutePathStream extends ObjectOutputStream {
        private final String workingFolder = Path.of("").toAbsolutePath().toString();

        AbsolutePathStream(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Origin origin && origin.folder().isEmpty()
                    ? new Origin(origin.source(), origin.line(), workingFolder, origin.layer())
                    : value;
        }
    }
}
