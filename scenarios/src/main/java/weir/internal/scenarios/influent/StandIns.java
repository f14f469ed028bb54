package weir.internal.scenarios.influent;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import weir.internal.core.report.Warning;
import weir.internal.core.report.Warning.Code;
import weir.internal.core.settings.Formatting;
import weir.internal.simulator.Influent;
import weir.internal.simulator.Input;

/** Gives a column the value of its {@link Input#standIn} wherever an influent leaves it out. */
final class StandIns {
    /** A column that never reaches this share of the setting is of something else, or in another unit. */
    private static final double LEAST_SHARE = 0.01;

    private StandIns() {}

    /** @param value of the setting, in the input's unit */
    static Influent fill(Influent influent, Input input, double value) {
        double[] given = influent.column(input.name());
        double highest = Arrays.stream(given).filter(Double::isFinite).max().orElse(Double.NaN);
        boolean tooSmall = influent.rows() > 1 && highest > 0 && highest < LEAST_SHARE * value;
        Map<String, double[]> columns = new LinkedHashMap<>(influent.columns());
        columns.put(
                input.name(),
                Arrays.stream(given)
                        .map(each -> tooSmall || Double.isNaN(each) ? value : each)
                        .toArray());
        Influent.About about = influent.about();
        String setting = "plant." + input.standIn();
        long missing = Arrays.stream(given).filter(Double::isNaN).count();
        if (tooSmall) {
            about = with(
                    about,
                    new Warning(
                            Code.DATA_LEFT_OUT,
                            input.name(),
                            about.label() + ": " + input.name() + " is at most "
                                    + Formatting.quantity(highest, 4, input.unit())
                                    + ", under 1 % of " + setting + ", so every row is judged at " + setting
                                    + " in its place. If the column is in another unit, say so as in `columns: {"
                                    + input.name()
                                    + ": {unit: MGD}}`"));
        } else if (missing > 0 && missing < given.length) {
            about = with(
                    about,
                    new Warning(
                            Code.VALUE_ASSUMED,
                            input.name(),
                            about.label() + " has no " + input.name() + " in or near " + missing + " of its "
                                    + given.length + " rows, which are judged at " + setting));
        }
        return influent.with(columns, about);
    }

    private static Influent.About with(Influent.About about, Warning warning) {
        return new Influent.About(
                about.label(),
                about.start(),
                Stream.concat(about.warnings().stream(), Stream.of(warning)).toList(),
                about.sections(),
                about.unmeasured());
    }
}
