package weir.internal.scenarios.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Origin;
import weir.internal.core.settings.SettingType;
import weir.internal.core.settings.Settings;

/** The scenario in a result.json, made to read its inputs from where they are now. */
public final class StoredResult {
    /** Where each input is, by where it was. */
    private final Map<Path, Path> places = new HashMap<>();

    /** What a relative path may have been relative to, the likeliest first. */
    private final Set<Path> folders = new LinkedHashSet<>();

    /**
     * What a stored result says of a file.
     *
     * @param result that result's name, as the user knows it
     * @param old the file's path at the time
     */
    record Expected(String result, Path old, String sha256, MovedFiles.Place place) {
        /** @param found the SHA-256 of what was read */
        Optional<Warning> check(String found) {
            Path file = place.file();
            if (!found.equals(sha256)) {
                return Optional.of(new Warning(
                        Code.INPUT_CHANGED,
                        file.toString(),
                        file + (file.equals(old) ? "" : ", which stands for " + old + ",") + " has changed since "
                                + result + " was made, so this run does not repeat that one."));
            }
            return place.passedOver()
                    .map(copy -> new Warning(
                            Code.INPUT_CHANGED,
                            copy.toString(),
                            copy + " has changed since " + result + " was made, and is not used. This run reads " + file
                                    + ", which is as it was."));
        }
    }

    private StoredResult() {}

    /**
     * @param path where the result is
     * @param files told what each input should hold; see {@link InputFiles#changes}
     */
    public static Settings scenario(Settings result, Path path, InputFiles files) {
        Map<Path, String> inputs = inputs(result);
        MovedFiles moved = new MovedFiles(Objects.requireNonNull(path.getParent()), inputs, files::peekHash);
        StoredResult stored = new StoredResult();
        inputs.forEach((old, sha256) -> {
            MovedFiles.Place place = old.toString().startsWith(SettingType.EXAMPLE_FILE)
                    ? new MovedFiles.Place(old, Optional.empty())
                    : moved.find(old);
            stored.places.put(old, place.file());
            files.expect(new Expected(result.origin().source(), old, sha256, place));
            for (Path folder = old.getParent(); folder != null; folder = folder.getParent()) {
                stored.folders.add(folder);
            }
        });
        return stored.relocated(result.get("scenario"), false);
    }

    /** The list only serves to find and check files, so an entry that makes no sense is passed over. */
    private static Map<Path, String> inputs(Settings result) {
        Map<Path, String> inputs = new LinkedHashMap<>();
        for (Settings input : result.find("inputs")
                .filter(Settings::isList)
                .map(Settings::items)
                .orElse(List.of())) {
            input.find("file").flatMap(StoredResult::path).ifPresent(file -> input.find("sha256")
                    .ifPresent(hash -> inputs.put(file, hash.toString())));
        }
        return inputs;
    }

    private static Optional<Path> path(Settings value) {
        try {
            // The result may have been made on Windows.
            return Optional.of(value)
                    .filter(Settings::isText)
                    .map(text -> Path.of(text.text().replace('\\', '/')));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Settings relocated(Settings tree, boolean inStudy) {
        if (tree.isMap()) {
            Map<String, Settings> entries = new LinkedHashMap<>();
            tree.entries().forEach((key, value) -> entries.put(key, relocated(value, inStudy || key.equals("study"))));
            return Settings.of(entries, tree.origin());
        }
        if (tree.isList()) {
            return Settings.of(
                    tree.items().stream().map(item -> relocated(item, inStudy)).toList(), tree.origin());
        }
        return path(tree)
                .flatMap(path -> Optional.ofNullable(places.get(path))
                        .map(now -> Settings.of(now.toString(), tree.origin()))
                        .or(() -> inStudy ? relative(path, tree) : Optional.empty()))
                .orElse(tree);
    }

    /**
     * A study keeps its conditions and values as they were written, with paths relative to a scenario file. They name
     * its options, so where it can, this changes what they are relative to and not their text.
     */
    private Optional<Settings> relative(Path written, Settings value) {
        Path path = written.normalize();
        Origin origin = value.origin();
        return folders.stream()
                .map(folder -> places.get(folder.resolve(path).normalize()))
                .filter(Objects::nonNull)
                .findFirst()
                .map(now -> now.endsWith(path)
                        ? Settings.of(value.text(), new Origin(origin.source(), origin.line(), above(now, path)))
                        : Settings.of(now.toString(), origin));
    }

    private static String above(Path file, Path ending) {
        return file.resolve("../".repeat(ending.getNameCount())).normalize().toString();
    }
}
