package weir.internal.core;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Other people's data files, which lie beside the checkout and never in it. */
public final class SharedData {
    private SharedData() {}

    /** The root of the checkout. */
    public static Path checkout() {
        return Path.of(System.getProperty("weir.root", "..")).toAbsolutePath().normalize();
    }

    /** Skips the test when the file is absent, or fails it when CI=true. */
    public static Path path(String relative) {
        Path path = checkout().resolveSibling("shared").resolve(relative);
        require(Files.exists(path), path + " is absent");
        return path;
    }

    /** Skips the test for this reason unless what it needs is present; fails it instead when CI=true. */
    public static void require(boolean present, String reason) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(reason);
        }
        Assumptions.assumeTrue(present, reason);
    }
}
