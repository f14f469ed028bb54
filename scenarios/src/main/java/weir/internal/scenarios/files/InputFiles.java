package weir.internal.scenarios.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/** Every file that a scenario reads, read once, and what was made of them. It is thread-safe. */
public final class InputFiles {
    /** The largest data file. */
    public static final long MAX_BYTES = 500_000_000;

    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Set<String> plugIns = new LinkedHashSet<>();
    private final SoftCache made = new SoftCache(256);
    private final boolean sealed;

    /** A file, as result.json lists it. */
    public record Entry(String file, String sha256) {}

    /** A file was asked of a sealed set that lacks it. An error, so that nothing takes it for the failure of a run. */
    public static final class NotSent extends Error {
        private static final long serialVersionUID = 1;

        private NotSent(String file) {
            super(file);
        }
    }

    public InputFiles() {
        sealed = false;
    }

    /**
     * A sealed set, for a machine that was sent these {@link #contents}. It never reads that machine's disk, where a
     * path may name some other file.
     */
    public InputFiles(Map<String, byte[]> sent) {
        contents.putAll(sent);
        sealed = true;
    }

    /** @param file a resolved {@link SettingType#FILE} setting */
    public byte[] read(Settings file) {
        return read(file, MAX_BYTES);
    }

    public synchronized byte[] read(Settings file, long mostBytes) {
        return contents.computeIfAbsent(file.text(), name -> {
            if (name.startsWith(SettingType.EXAMPLE_FILE)) {
                return Examples.data(name.substring(SettingType.EXAMPLE_FILE.length()))
                        .orElseThrow(() -> file.error("no example has such a file"))
                        .getBytes(StandardCharsets.UTF_8);
            }
            if (sealed) {
                throw new NotSent(name);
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

    /** Reads a jar that the scenario's controllers were loaded from. */
    public synchronized void readPlugIn(Settings jar) {
        read(jar);
        plugIns.add(jar.text());
    }

    /** Those of the {@link #contents} that are such jars, in the order of their class path. */
    public synchronized List<String> plugIns() {
        return List.copyOf(plugIns);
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
