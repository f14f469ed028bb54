package weir.internal.cli.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import tools.jackson.core.exc.JacksonIOException;
import weir.internal.core.settings.BadInputException;

/** The folder that results go to. It is not made until there is something to put in it. */
public final class ResultFolder {
    /** What an earlier result may have left, which must not be taken for part of a later one. */
    private static final List<String> USUAL = List.of("series.csv", "options.csv");

    private Path path;
    private boolean claimed;

    @FunctionalInterface
    public interface Content {
        void writeTo(Writer to) throws IOException;
    }

    private ResultFolder(Path path, boolean claimed) {
        this.path = path;
        this.claimed = claimed;
        Path nearest = path.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isDirectory(nearest)) {
            throw new BadInputException("cannot write to " + path + ": " + nearest + " is not a folder");
        }
        try {
            Files.delete(Files.write(
                    nearest.resolve(".weir-" + ProcessHandle.current().pid() + "-" + System.nanoTime()), new byte[1]));
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** A new folder under weir-out, named for the time and the scenario. */
    public static ResultFolder dated(String scenario) {
        String stem = scenario.replaceFirst(".*[/\\\\]", "")
                .replaceFirst("\\.(ya?ml|json)$", "")
                .replaceAll("[^\\w.-]", "_");
        String now = LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyy-MM-dd_HHmmss", Locale.ROOT));
        return new ResultFolder(Path.of("weir-out", now + "_" + stem), false);
    }

    /** @param reuse whether it may hold files already */
    public static ResultFolder at(Path path, boolean reuse) {
        if (!reuse && Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                if (files.findAny().isPresent()) {
                    throw new BadInputException("--out " + path
                            + " is not empty; choose another folder, or add --force to replace its results");
                }
            } catch (IOException e) {
                throw unwritable(path, e);
            }
        }
        return new ResultFolder(path, true);
    }

    /** The folder, which is made now if it is not there. */
    public Path path() {
        try {
            String first = path.toString();
            for (int attempt = 2; !claimed; attempt++) {
                Files.createDirectories(path.getParent());
                try {
                    Files.createDirectory(path);
                    claimed = true;
                } catch (FileAlreadyExistsException e) {
                    path = Path.of(first + "-" + attempt);
                }
            }
            return Files.isDirectory(path) ? path : Files.createDirectories(path);
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** Writes all the files beside their places, and only then moves them in: a failure spoils no earlier result. */
    public void write(Map<String, Content> files) {
        Path folder = path();
        try {
            writeDrafts(files);
            for (String name : files.keySet()) {
                Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            for (String name : USUAL) {
                if (!files.containsKey(name)) {
                    Files.deleteIfExists(folder.resolve(name));
                }
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        } catch (JacksonIOException | UncheckedIOException e) {
            throw unwritable(folder, (IOException) Objects.requireNonNull(e.getCause()));
        } finally {
            files.keySet().forEach(name -> draft(name).toFile().delete());
        }
    }

    /** The first file, which is the report and takes longest, is written beside the rest. */
    private void writeDrafts(Map<String, Content> files) {
        List<Map.Entry<String, Content>> all = List.copyOf(files.entrySet());
        CompletableFuture<Void> rest = CompletableFuture.runAsync(
                () -> all.stream().skip(1).forEach(this::writeDraft), task -> new Thread(task, "weir-files").start());
        try {
            all.stream().limit(1).forEach(this::writeDraft);
        } finally {
            rest.exceptionally(failure -> null).join(); // no draft may appear after they are deleted
        }
        try {
            rest.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }

    private void writeDraft(Map.Entry<String, Content> file) {
        try (Writer to = new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(draft(file.getKey())), StandardCharsets.UTF_8), 1 << 16)) {
            file.getValue().writeTo(to);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path draft(String name) {
        return path.resolve("." + name + ".part");
    }

    public static BadInputException unwritable(Path path, IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof NoSuchFileException
                        ? "its folder does not exist or takes no new files"
                        : cause instanceof FileSystemException refused && refused.getReason() != null
                                ? refused.getReason()
                                : cause.getMessage();
        return new BadInputException("cannot write to " + path + ": " + reason, cause);
    }
}
