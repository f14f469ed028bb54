package weir.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import weir.internal.benchmarks.Harness;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.files.InputFiles;
import weir.internal.scenarios.format.Resolver;
import weir.plugin.Controller;

/**
 * A class loader on the jars of {@code --plugin}. They are programs, so only the command line can name one, never a
 * scenario. Classes are read from it as runs need them, so close it only when the last run has ended.
 */
public final class PlugInJars implements AutoCloseable {
    private static final String SERVICES = "META-INF/services/" + Controller.class.getName();

    private final URLClassLoader loader;
    private final List<Settings> files;

    /** @param files resolved file settings, which become inputs of the scenarios that are loaded */
    private PlugInJars(List<Path> jars, List<Settings> files) {
        this.files = files;
        loader = new URLClassLoader(
                jars.stream().map(PlugInJars::url).toArray(URL[]::new), Controller.class.getClassLoader());
    }

    /** On copies of jars that were checked elsewhere. */
    public static PlugInJars ofCopies(List<Path> jars) {
        return new PlugInJars(jars, List.of());
    }

    /** @throws BadInputException unless all are jars, and some name a controller */
    static PlugInJars open(List<String> jars) {
        List<Settings> files = jars.stream()
                .map(jar -> Resolver.resolve(Settings.of(jar, Origin.of("--plugin")), SettingType.FILE, "the jar"))
                .toList();
        if (files.stream().filter(PlugInJars::namesControllers).count() == 0) {
            throw files.get(0).error("it has no " + SERVICES + ", the file that names its controllers");
        }
        return new PlugInJars(files.stream().map(file -> Path.of(file.text())).toList(), files);
    }

    /** Loads a scenario with the jars' controllers known, and lists the jars among its inputs. */
    ResolvedScenario load(String source, List<Map.Entry<String, Settings>> changes) {
        ResolvedScenario scenario = ResolvedScenario.load(source, changes, catalog(), new InputFiles());
        files.forEach(scenario.files()::readPlugIn);
        return scenario;
    }

    /** With the jars' controllers beside the built-in ones. */
    public Catalog catalog() {
        return Harness.catalog(loader);
    }

    @Override
    public void close() {
        try {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A jar that does not may still be a library that another needs. */
    private static boolean namesControllers(Settings file) {
        try (JarFile jar = new JarFile(file.text())) {
            return jar.getEntry(SERVICES) != null;
        } catch (IOException e) {
            throw file.error(
                    Files.exists(Path.of(file.text())) ? "it cannot be read as a jar" : "there is no such file");
        }
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
