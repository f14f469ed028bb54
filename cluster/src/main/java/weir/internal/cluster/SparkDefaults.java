package weir.internal.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;

/** What Weir adds to the settings that Spark was given. */
final class SparkDefaults {
    static final String JAVA_OPTIONS = "spark.executor.defaultJavaOptions";

    private SparkDefaults() {}

    static SparkConf addTo(SparkConf given) {
        String name = given.get("spark.app.name", ClusterMain.class.getName());
        return given.clone()
                .setAppName(name.equals(ClusterMain.class.getName()) ? "Weir" : name)
                // Of two options that disagree the later wins, so the user's come last.
                .set(JAVA_OPTIONS, launcherOptions() + " " + given.get(JAVA_OPTIONS, ""))
                // Without it, an executor in a bare container cannot name a file that has an accent in its path.
                .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8")
                .set("spark.ui.showConsoleProgress", "false")
                .set("spark.serializer", JavaSerializer.class.getName());
    }

    /** Those that {@code weir} starts Java with. The build copies their file from the {@code cli} module. */
    private static String launcherOptions() {
        try (InputStream file = Objects.requireNonNull(SparkDefaults.class.getResourceAsStream("jvm.options"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .collect(Collectors.joining(" "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
