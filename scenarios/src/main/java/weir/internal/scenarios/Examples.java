package weir.internal.scenarios;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import weir.internal.scenarios.format.YamlReader;
import weir.internal.simulator.settings.BadInputException;
import weir.internal.simulator.settings.Origin;
import weir.internal.simulator.settings.Words;

/** The built-in scenarios. Each is {@code examples/NAME.yaml} among the resources, listed in {@code examples/index}. */
public final class Examples {
    /** How an error names an example, before its name. */
    static final String ORIGIN = "built-in example ";

    /** What comes before the name of a data file that ships with an example. */
    public static final String DATA = "example:";

    private static final List<String> NAMES =
            resource("index").lines().filter(line -> !line.isBlank()).toList();

    private Examples() {}

    public static List<String> names() {
        return NAMES;
    }

    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new BadInputException("there is no built-in example '" + name + "'; " + Words.suggest(name, NAMES));
        }
        return resource(name + ".yaml");
    }

    /** The data file NAME.csv of the example NAME; empty if there is none. */
    public static Optional<String> data(String file) {
        boolean named = NAMES.stream().anyMatch(name -> file.equals(name + ".csv"));
        return named && Examples.class.getResource("/examples/" + file) != null
                ? Optional.of(resource(file))
                : Optional.empty();
    }

    public static String title(String name) {
        return YamlReader.read(text(name), Origin.of(name)).text("name");
    }

    private static String resource(String name) {
        return resource(Examples.class, "/examples/" + name);
    }

    /** A text file that ships with {@code owner}. */
    public static String resource(Class<?> owner, String path) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
