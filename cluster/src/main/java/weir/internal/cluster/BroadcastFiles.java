package weir.internal.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkEnv;
import org.jspecify.annotations.Nullable;
import weir.internal.benchmarks.execution.Budget;
import weir.internal.benchmarks.execution.Worker;
import weir.internal.cli.PlugInJars;
import weir.internal.scenarios.Catalog;
import weir.internal.scenarios.files.InputFiles;

/**
 * A study's files and plug-ins, to be broadcast. Spark keeps one copy in each executor, so that is also where the
 * executor's tasks keep what they share: parsed records, steady states and warm-ups.
 */
final class BroadcastFiles implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Cleaner CLEANER = Cleaner.create();

    private final Map<String, byte[]> contents;
    private final List<String> plugIns;
    private transient @Nullable ExecutorState state;

    /** What one executor has made of these files. */
    record ExecutorState(Catalog catalog, InputFiles files, Worker worker) {}

    BroadcastFiles(InputFiles files) {
        contents = files.contents();
        plugIns = files.plugIns();
    }

    boolean holds(InputFiles files) {
        return contents.equals(files.contents());
    }

    synchronized ExecutorState state() {
        if (state == null) {
            // As on the driver: the reason for a failed run may be a library's message, with numbers in it.
            Locale.setDefault(Locale.ROOT);
            int threads = SparkEnv.get()
                    .conf()
                    .getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
            PlugInJars jars =
                    PlugInJars.ofCopies(plugIns.stream().map(this::save).toList());
            Catalog catalog = jars.catalog();
            // Spark does not say when it drops a broadcast. Every run refers to the catalog, so it goes last.
            CLEANER.register(catalog, jars::close);
            state = new ExecutorState(catalog, new InputFiles(contents), new Worker(Budget.wholeProcess(threads)));
        }
        return state;
    }

    private Path save(String jar) {
        try {
            Path copy = Files.createTempFile("weir-plugin-", ".jar");
            copy.toFile().deleteOnExit();
            return Files.write(copy, Objects.requireNonNull(contents.get(jar)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
