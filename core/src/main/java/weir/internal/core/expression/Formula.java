package weir.internal.core.expression;

import java.util.function.ToDoubleFunction;
import weir.internal.core.settings.Settings;

/** Arithmetic on named numbers. An undefined operand or result is NaN. */
@FunctionalInterface
public interface Formula {
    /** @param metrics gives the value of each name that the formula uses */
    double value(ToDoubleFunction<String> metrics);

    /** @throws BadInputException if the setting is not a formula */
    static Formula parse(Settings text) {
        return new FormulaParser(text).formula();
    }
}
