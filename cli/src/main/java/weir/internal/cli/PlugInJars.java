package weir.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ResolvedScenario;
import weir.internal.scenarios.format.Resolver;
import weir.plugin.Controller;

/** Loads the jars of {@code --plugin}. They are programs, so only the command line can name one, never a scenario. */
public final class PlugInJars {
    private static final String SERVICES = "META-INF/services/" + Controller.class.getName();

    private PlugInJars() {}

    /** Loads a scenario with the jars' controllers known, and lists the jars among its inputs. */
    static ResolvedScenario with(List<String> jars, Supplier<ResolvedScenario> load) {
        if (jars.isEmpty()) {
            return load.get();
        }
        List<Settings> files = jars.stream()
                .map(jar -> Resolver.resolve(Settings.of(jar, Origin.of("--plugin")), SettingType.FILE, "the jar"))
                .toList();
        if (files.stream().filter(PlugInJars::namesControllers).count() == 0) {
            throw files.get(0).error("it has no " + SERVICES + ", the file that names its controllers");
        }
        ResolvedScenario scenario =
                loaded(files.stream().map(file -> Path.of(file.text())).toList(), load);
        files.forEach(scenario.files()::readPlugIn);
        return scenario;
    }

    /** Does some work on this thread, with the jars' controllers among those that a new catalog finds. */
    public static <T> T loaded(List<Path> jars, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        // Never closed: classes are read from it for as long as runs go on.
        thread.setContextClassLoader(new URLClassLoader(
                jars.stream().map(PlugInJars::url).toArray(URL[]::new), Controller.class.getClassLoader()));
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(usual);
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
