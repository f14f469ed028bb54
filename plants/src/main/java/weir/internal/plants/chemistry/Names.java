package weir.internal.plants.chemistry;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import weir.internal.simulator.settings.Shape;

/** The constants of an enum as scenario files spell them. */
final class Names {
    private Names() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static Shape choice(Enum<?>[] constants) {
        return new Shape.Choice(Arrays.stream(constants).map(Names::of).toList());
    }

    static <E extends Enum<E>> Optional<E> find(E[] constants, String word) {
        return Arrays.stream(constants).filter(one -> of(one).equals(word)).findFirst();
    }
}
