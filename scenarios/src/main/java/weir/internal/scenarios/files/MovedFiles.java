package weir.internal.scenarios.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds a stored result's inputs after its folder was moved or copied. A result does not say where it was written, so
 * the move is inferred: the ends of the old paths are tried under each folder that now holds the result.
 */
final class MovedFiles {
    /** How far above a result a file is taken on its name alone, as from weir-out/DATED to the working folder. */
    private static final int LEVELS_BY_NAME = 2;

    private final Path resultFolder;
    private final Map<Path, String> inputs;
    private final Function<Path, Optional<String>> hasher;
    private final Map<Path, Optional<String>> hashes = new HashMap<>();

    /** The moves that lead to some unchanged input. */
    private final Set<Move> proven = new LinkedHashSet<>();

    private record Move(Path from, Path to) {
        Path of(Path file) {
            return to.resolve(from.relativize(file));
        }
    }

    /**
     * @param file the one to read
     * @param passedOver a changed file that moved with the result, where {@code file} is unchanged and did not
     */
    record Place(Path file, Optional<Path> passedOver) {}

    /**
     * @param inputs the SHA-256 of each input, by its path at the time
     * @param hasher gives that of a file now, or empty if there is no such file
     */
    MovedFiles(Path resultFolder, Map<Path, String> inputs, Function<Path, Optional<String>> hasher) {
        this.resultFolder = resultFolder;
        this.inputs = inputs;
        this.hasher = hasher;
        inputs.keySet().forEach(old -> unchangedCopy(old).ifPresent(proven::add));
    }

    Place find(Path old) {
        Optional<Path> unchanged = unchangedCopy(old).map(move -> move.of(old));
        if (unchanged.isPresent()) {
            return new Place(unchanged.get(), Optional.empty());
        }
        Optional<Path> changed = proven.stream()
                .filter(move -> old.startsWith(move.from()) && exists(move.of(old)))
                .findFirst()
                .map(move -> move.of(old));
        return isAsItWas(old, old)
                ? new Place(old, changed)
                : new Place(changed.or(() -> byName(old)).orElse(old), Optional.empty());
    }

    private Optional<Move> unchangedCopy(Path old) {
        return moves(old).filter(move -> isAsItWas(old, move.of(old))).findFirst();
    }

    /** For when every input has left its place, and none is unchanged to show where they went. */
    private Optional<Path> byName(Path old) {
        if (inputs.keySet().stream().anyMatch(this::exists)) {
            return Optional.empty();
        }
        return moves(old)
                .filter(move -> resultFolder.getNameCount() - move.to().getNameCount() <= LEVELS_BY_NAME)
                .filter(move -> exists(move.of(old)))
                // What lies beside the result may be its own output, such as a state.json.
                .min(Comparator.comparing((Move move) -> move.from().getNameCount())
                        .thenComparing(move -> move.to().equals(resultFolder)))
                .map(move -> move.of(old));
    }

    /** Nearest first. A file that is still there is not looked for in or above a folder that it shares with the result. */
    private Stream<Move> moves(Path old) {
        List<Move> moves = new ArrayList<>();
        for (Path to = resultFolder; to != null && !(old.startsWith(to) && exists(old)); to = to.getParent()) {
            for (Path from = old.getParent(); from != null; from = from.getParent()) {
                moves.add(new Move(from, to));
            }
        }
        return moves.stream();
    }

    private boolean isAsItWas(Path old, Path now) {
        return hash(now).filter(hash -> hash.equals(inputs.get(old))).isPresent();
    }

    private boolean exists(Path file) {
        return hash(file).isPresent();
    }

    private Optional<String> hash(Path file) {
        return hashes.computeIfAbsent(file, hasher);
    }
}
