package weir.internal.core.expression;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.internal.core.settings.BadInputException;
import weir.internal.core.settings.Formatting;
import weir.internal.core.settings.Settings;

/**
 * Reads a formula by recursive descent. Expression libraries take the dot of a metric's name for member access, or
 * compute in decimals that cannot hold an undefined metric.
 */
final class FormulaParser {
    /** This also bounds the depth of the recursion. */
    private static final int MAX_CHARACTERS = 1000;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");
    private static final Pattern QUOTED_NAME = Pattern.compile("'[^']+'|\"[^\"]+\"");

    // StrictMath, so that every machine of a cluster gives the same bits.
    private static final Map<String, DoubleUnaryOperator> UNARY = Map.of(
            "abs", Math::abs,
            "sqrt", Math::sqrt,
            "exp", StrictMath::exp,
            "sin", StrictMath::sin,
            "cos", StrictMath::cos,
            "ln", StrictMath::log,
            "log10", StrictMath::log10);
    private static final Map<String, DoubleBinaryOperator> VARIADIC = Map.of("min", Math::min, "max", Math::max);

    private final Settings source;
    private final String text;
    private int position;

    FormulaParser(Settings source) {
        this.source = source;
        text = source.toString();
    }

    Formula formula() {
        if (text.length() > MAX_CHARACTERS) {
            throw new BadInputException(
                    source.origin(),
                    source.path() + " has " + text.length() + " characters; a formula may have " + MAX_CHARACTERS);
        }
        Formula formula = sum();
        if (position < text.length()) {
            throw expected("one of + - * / ^");
        }
        return formula;
    }

    private Formula sum() {
        Formula sum = product();
        while (true) {
            if (take('+')) {
                sum = join(sum, Double::sum, product());
            } else if (take('-')) {
                sum = join(sum, (a, b) -> a - b, product());
            } else {
                return sum;
            }
        }
    }

    private Formula product() {
        Formula product = signed();
        while (true) {
            if (take('*')) {
                product = join(product, (a, b) -> a * b, signed());
            } else if (take('/')) {
                product = join(product, (a, b) -> a / b, signed());
            } else {
                return product;
            }
        }
    }

    /** A power binds tighter than the sign before it, and powers group from the right. */
    private Formula signed() {
        if (take('-')) {
            Formula operand = signed();
            return metrics -> -operand.value(metrics);
        }
        if (take('+')) {
            return signed();
        }
        Formula base = operand();
        return take('^') ? join(base, StrictMath::pow, signed()) : base;
    }

    private Formula operand() {
        if (take('(')) {
            return closed(sum());
        }
        String number = take(NUMBER);
        if (number != null) {
            double value = Double.parseDouble(number);
            return metrics -> value;
        }
        String quoted = take(QUOTED_NAME);
        String name = quoted == null ? take(NAME) : quoted.substring(1, quoted.length() - 1);
        if (name == null) {
            throw expected("a number, a metric or (");
        }
        return quoted == null && take('(') ? closed(call(name)) : metrics -> metrics.applyAsDouble(name);
    }

    private Formula call(String name) {
        DoubleUnaryOperator unary = UNARY.get(name);
        DoubleBinaryOperator variadic = VARIADIC.get(name);
        if (unary != null) {
            Formula argument = sum();
            return metrics -> unary.applyAsDouble(argument.value(metrics));
        }
        if (variadic == null) {
            Set<String> functions = new TreeSet<>(UNARY.keySet());
            functions.addAll(VARIADIC.keySet());
            throw source.error("there is no function '" + name + "'; " + Formatting.suggest(name, functions));
        }
        Formula result = sum();
        while (take(',')) {
            result = join(result, variadic, sum());
        }
        return result;
    }

    private Formula closed(Formula inside) {
        if (!take(')')) {
            throw expected(")");
        }
        return inside;
    }

    private static Formula join(Formula left, DoubleBinaryOperator operator, Formula right) {
        return metrics -> operator.applyAsDouble(left.value(metrics), right.value(metrics));
    }

    private boolean take(char symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = position < text.length() && text.charAt(position) == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private @Nullable String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private BadInputException expected(String what) {
        return source.error(
                "expected " + what + (position < text.length() ? " at character " + (position + 1) : " at the end"));
    }
}
