package weir.internal.cli.units;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.internal.core.settings.QuantityKind;
import weir.internal.core.settings.Settings;
import weir.internal.scenarios.ReportUnits;

/** Finds the conversion for a quantity from its unit and its name. */
final class Conversions {
    /** The names of metrics and columns that are differences. It matters only to temperatures. */
    private static final Pattern DIFFERENCE = Pattern.compile(
            "(?i)(?:^|[ ._])(?:sd|error|rmse|bias|travels?|shortfall|feedforward|range|difference|change|less that)(?![a-z])");

    /** The units of a loop's integrals and of variances: {@code (m3/d)2 d}, {@code (m3/d)2} and {@code m3/d d}. */
    private static final Pattern SQUARE = Pattern.compile("\\((.+)\\)2( d)?");

    private static final Pattern INTEGRAL = Pattern.compile("(.+) d");

    /** A quantity's label: the unit alone, or a name, a comma and the unit, and perhaps more words. */
    private static final Pattern LABEL = Pattern.compile("(?<=^|, )[^,;]+");

    /** A label with its unit replaced, and the conversion of the numbers that it stands over. */
    record Label(String text, Conversion conversion) {}

    private final ReportUnits units;
    private final Settings scenario;

    Conversions(ReportUnits units, Settings scenario) {
        this.units = units;
        this.scenario = scenario;
    }

    boolean any() {
        return !units.byKind().isEmpty();
    }

    /** Empty if it keeps its unit. */
    Optional<Conversion> find(String unit, String name) {
        if (isVaried(name)) {
            return Optional.empty();
        }
        Matcher square = SQUARE.matcher(unit);
        if (square.matches()) {
            return find(square.group(1), name)
                    .map(root -> new Conversion(
                            "(" + root.unit() + ")2" + Objects.toString(square.group(2), ""),
                            root.factor() * root.factor(),
                            0));
        }
        Matcher integral = INTEGRAL.matcher(unit);
        if (integral.matches()) {
            return find(integral.group(1), name).map(rate -> new Conversion(rate.unit() + " d", rate.factor(), 0));
        }
        return ofKind(unit, name);
    }

    Optional<Conversion> ofKind(String unit, String name) {
        return QuantityKind.of(unit, name)
                .map(units.byKind()::get)
                .map(shown -> Conversion.between(unit, shown))
                .map(conversion -> isDifference(name) ? conversion.ofDifferences() : conversion);
    }

    Conversion of(String unit, String name) {
        return find(unit, name).orElse(Conversion.none(unit));
    }

    static boolean isDifference(String name) {
        return DIFFERENCE.matcher(name).find();
    }

    /**
     * Empty unless the label has a unit to convert, or is the path of a setting whose bare numbers need their unit.
     *
     * @param about names the quantity if the label is only a unit
     */
    Optional<Label> label(String label, String about) {
        Optional<String> own = unitOf(label);
        if (own.isPresent()) {
            Conversion conversion = of(own.get(), label);
            return Optional.of(new Label(label + ", " + conversion.unit(), conversion));
        }
        for (Matcher part = LABEL.matcher(label); part.find(); ) {
            String name = part.start() == 0 ? about : label.substring(0, part.start() - 2);
            Optional<Conversion> found = find(part.group(), name);
            if (found.isPresent()) {
                return Optional.of(new Label(
                        label.substring(0, part.start()) + found.get().unit() + label.substring(part.end()),
                        found.get()));
            }
        }
        return Optional.empty();
    }

    /** Weir's own unit for the setting at a path, if the report gives that kind in another. */
    Optional<String> unitOf(String path) {
        return scenario.at(path).filter(Settings::isNumber).map(Settings::unit).filter(unit -> QuantityKind.of(
                        unit, path)
                .filter(units.byKind()::containsKey)
                .isPresent());
    }

    /** The columns of a comparison are named after its strategies. */
    boolean isStrategy(String name) {
        return scenario.find("study")
                .flatMap(study -> study.find("strategies"))
                .filter(all -> all.children().containsKey(name))
                .isPresent();
    }

    /** A study gives what it varies in the unit that its range was written in. */
    private boolean isVaried(String path) {
        return scenario.find("study")
                .flatMap(study -> study.find("vary"))
                .filter(vary -> vary.has(path))
                .isPresent();
    }
}
