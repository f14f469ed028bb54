package weir.internal.scenarios.files;

import java.util.List;
import java.util.Optional;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Origin;
import weir.internal.scenarios.format.YamlReader;

/** The built-in scenarios: every {@code examples/NAME.yaml} among the resources. */
public final class Examples {
    /** How an error names an example, before its name. */
    public static final String ORIGIN = "built-in example ";

    private static final String FOLDER = "/examples/";

    private Examples() {}

    /** In alphabetical order. */
    public static List<String> names() {
        return Resources.names(Examples.class, FOLDER, ".yaml");
    }

    /** Quicker than {@link #names}, which reads the whole directory of the jar. */
    public static boolean has(String name) {
        return ships(name, ".yaml");
    }

    public static String text(String name) {
        if (!has(name)) {
            throw new BadInputException(
                    "there is no built-in example '" + name + "'; " + Formatting.suggest(name, names()));
        }
        return Resources.text(Examples.class, FOLDER + name + ".yaml");
    }

    /** The data file NAME.csv of the example NAME; empty if there is none. */
    public static Optional<String> data(String file) {
        return file.endsWith(".csv") && ships(file.substring(0, file.lastIndexOf('.')), ".csv")
                ? Optional.of(Resources.text(Examples.class, FOLDER + file))
                : Optional.empty();
    }

    public static String title(String name) {
        return YamlReader.read(text(name), Origin.of(name)).text("name");
    }

    private static boolean ships(String name, String ending) {
        return name.matches("[a-z0-9-]+") && Examples.class.getResource(FOLDER + name + ending) != null;
    }
}
