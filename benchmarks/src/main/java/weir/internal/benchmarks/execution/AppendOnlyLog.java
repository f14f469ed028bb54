package weir.internal.benchmarks.execution;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import weir.internal.core.settings.BadInputException;

/**
 * A file of keyed entries that only grows. After the line {@code weir journal 2}, each entry is a length, a CRC-32 and
 * that many bytes: a key (its length, then UTF-8) and a value. Integers are 32 bits, high byte first. An entry that a
 * crash cut short or damaged is dropped with all after it. Values stay on disk until they are asked for.
 *
 * <p>A later format only adds kinds of entry, so a file of an earlier one gets the new heading at its first append.
 */
final class AppendOnlyLog implements Closeable {
    private static final String KIND = "weir journal ";
    private static final int FORMAT = 2;
    private static final byte[] HEADING = (KIND + FORMAT + "\n").getBytes(StandardCharsets.US_ASCII);
    private static final int FRAME = 2 * Integer.BYTES;

    private final Path file;
    private final FileChannel channel;
    private final Map<String, Span> earlier = new LinkedHashMap<>();

    private boolean oldHeading;

    private record Span(long from, int length) {}

    /** @param keep whether to go on from what the file holds, or empty it */
    AppendOnlyLog(Path file, boolean keep) throws IOException {
        this.file = file;
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            lock();
            long end = keep && channel.size() >= HEADING.length ? scan() : 0;
            channel.truncate(end).position(end);
            if (end == 0) {
                write(ByteBuffer.wrap(HEADING));
            }
        } catch (IOException | BadInputException e) {
            channel.close();
            throw e;
        }
    }

    /** The keys that the file held when it was opened, oldest first. */
    Set<String> earlierKeys() {
        return Collections.unmodifiableSet(earlier.keySet());
    }

    /** A value that the file held when it was opened. */
    Optional<byte[]> earlier(String key) throws IOException {
        Span span = earlier.get(key);
        return span == null ? Optional.empty() : Optional.of(read(span.from(), span.length()));
    }

    /** The entry is with the operating system on return, so it outlives this process. */
    void append(String key, byte[] value) throws IOException {
        if (oldHeading) {
            long end = channel.position();
            channel.position(0);
            write(ByteBuffer.wrap(HEADING));
            channel.position(end);
            oldHeading = false;
        }
        byte[] name = key.getBytes(StandardCharsets.UTF_8);
        int length = Integer.BYTES + name.length + value.length;
        ByteBuffer entry = ByteBuffer.allocate(FRAME + length);
        entry.putInt(length).putInt(0).putInt(name.length).put(name).put(value);
        write(entry.putInt(Integer.BYTES, checksum(entry.array(), FRAME)).flip());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void lock() throws IOException {
        String busy = file + " is being written by a study that is still running";
        try {
            if (channel.tryLock() == null) {
                throw new BadInputException(busy);
            }
        } catch (OverlappingFileLockException e) {
            throw new BadInputException(busy, e);
        }
    }

    /** Returns where the last whole entry ends. */
    private long scan() throws IOException {
        long size = channel.size();
        checkHeading(new String(read(0, (int) Math.min(size, 32)), StandardCharsets.ISO_8859_1));
        long end = HEADING.length;
        while (end + FRAME <= size) {
            ByteBuffer frame = ByteBuffer.wrap(read(end, FRAME));
            int length = frame.getInt();
            if (length < Integer.BYTES || length > size - end - FRAME) {
                break;
            }
            byte[] body = read(end + FRAME, length);
            if (checksum(body, 0) != frame.getInt()) {
                break;
            }
            int nameLength = ByteBuffer.wrap(body).getInt();
            int skipped = Integer.BYTES + nameLength;
            earlier.put(
                    new String(body, Integer.BYTES, nameLength, StandardCharsets.UTF_8),
                    new Span(end + FRAME + skipped, length - skipped));
            end += FRAME + length;
        }
        return end;
    }

    private void checkHeading(String start) {
        Matcher heading = Pattern.compile(KIND + "(\\d+)\n").matcher(start);
        if (!heading.lookingAt()) {
            throw new BadInputException(file + " is not the journal of a study");
        }
        oldHeading = heading.group(1).equals("1");
        if (!oldHeading && !heading.group(1).equals(Integer.toString(FORMAT))) {
            throw new BadInputException(file + " is a journal of format " + heading.group(1)
                    + ", from a newer Weir; this one reads format " + FORMAT);
        }
    }

    private static int checksum(byte[] bytes, int from) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, bytes.length - from);
        return (int) crc.getValue();
    }

    private byte[] read(long from, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, from + buffer.position()) < 0) {
                throw new IOException("the file has been shortened");
            }
        }
        return buffer.array();
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }
}
