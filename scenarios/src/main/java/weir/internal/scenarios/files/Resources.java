package weir.internal.scenarios.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The text files that ship with a class. Paths start at the root of its jar, with a slash. */
public final class Resources {
    private Resources() {}

    public static String text(Class<?> owner, String path) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Every NAME for which there is a file {@code folder + NAME + ending}, sorted.
     *
     * @param folder such as {@code /examples/}
     */
    public static List<String> names(Class<?> owner, String folder, String ending) {
        return files(owner, folder)
                .filter(file -> file.endsWith(ending) && !file.contains("/"))
                .map(file -> file.substring(0, file.length() - ending.length()))
                .sorted()
                .toList();
    }

    /** Looks beside the owner alone, since a program that uses Weir may have a folder of the same name. */
    private static Stream<String> files(Class<?> owner, String folder) {
        URL self = Objects.requireNonNull(owner.getResource(owner.getSimpleName() + ".class"));
        try {
            if (self.openConnection() instanceof JarURLConnection connection) {
                String prefix = folder.substring(1);
                return connection.getJarFile().stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()));
            }
            File classes = new File(
                    owner.getProtectionDomain().getCodeSource().getLocation().toURI());
            return Stream.of(Objects.requireNonNull(new File(classes, folder).list(), folder));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list " + folder + " beside " + self, e);
        }
    }
}
