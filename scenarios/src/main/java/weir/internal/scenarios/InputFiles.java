package weir.internal.scenarios;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import weir.internal.simulator.settings.Settings;
import weir.internal.simulator.settings.Shape;

/** Every file that a scenario reads, read once, and what was made of them. It is thread-safe. */
public final class InputFiles {
    /** The largest data file. */
    public static final long MOST_BYTES = 1L << 29;

    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Memo made = new Memo(256);

    /** A file, as result.json lists it. */
    public record Entry(String file, String sha256) {}

    public InputFiles() {}

    /** With files already read, by absolute path, as on a machine that does not have them. */
    public InputFiles(Map<String, byte[]> preloaded) {
        contents.putAll(preloaded);
    }

    /** @param file a resolved {@link Shape#FILE} setting */
    public byte[] read(Settings file) {
        return read(file, MOST_BYTES);
    }

    synchronized byte[] read(Settings file, long mostBytes) {
        return contents.computeIfAbsent(file.text(), name -> {
            if (name.startsWith(Examples.DATA)) {
                return Examples.data(name.substring(Examples.DATA.length()))
                        .orElseThrow(() -> file.error("no example has such a file"))
                        .getBytes(StandardCharsets.UTF_8);
            }
            Path path = Path.of(name);
            try {
                if (!Files.isRegularFile(path)) {
                    throw file.error(Files.exists(path) ? "that is not a file" : "there is no such file");
                }
                if (Files.size(path) > mostBytes) {
                    throw file.error("it has " + Files.size(path) + " bytes, and may have at most " + mostBytes);
                }
                return Files.readAllBytes(path);
            } catch (IOException e) {
                throw file.error("it cannot be read: "
                        + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
            }
        });
    }

    /** What {@code make} gave for an equal key, if that was recent. */
    public <T> T remember(Object key, Class<T> type, Supplier<T> make) {
        return made.get(key, type, make);
    }

    public synchronized Map<String, byte[]> contents() {
        return new LinkedHashMap<>(contents);
    }

    public List<Entry> entries() {
        return contents().entrySet().stream()
                .map(file -> new Entry(file.getKey(), sha256(file.getValue())))
                .toList();
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
